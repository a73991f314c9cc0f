local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local accounts = harness.accounts
local Players = game:GetService("Players")

local player
Jest.beforeEach(function()
	accounts.reset()
	player = harness.addPlayer({ name = "Ann", userId = 7 })
end)
Jest.afterEach(function()
	harness.removePlayer(player)
	harness.cleanup()
end)

test("a user whom nobody described is plausible", function()
	expect(Players:GetNameFromUserIdAsync(55)).toBe("Player55")
	expect(Players:GetUserIdFromNameAsync("ANN")).toBe(7)
	expect({ Players:GetUserThumbnailAsync(55, "HeadShot", "Size48x48") }).toEqual({
		"rbxthumb://type=AvatarHeadShot&id=55&w=48&h=48",
		true,
	})
	accounts.setUser(56, { exists = false })
	expect(game:GetService("UserService"):GetUserInfosByUserIdsAsync({ 56, 7 })).toEqual({
		{ Id = 7, Username = "Ann", DisplayName = "Ann", HasVerifiedBadge = false },
	})
end)

test("a player takes after the account", function()
	accounts.setUser(
		8,
		{ name = "Eva", isPremium = true, localeId = "es-es", country = "ES", policy = { AreAdsAllowed = false } }
	)
	local server = harness.startServer()
	local eva = server.join({ userId = 8 })
	local own = eva.game.Players.LocalPlayer
	expect({ own.Name, own.MembershipType.Name, own.LocaleId, own.AccountAge }).toEqual({
		"Eva",
		"Premium",
		"es-es",
		365,
	})
	server.run(function(globals)
		local policy = globals.game:GetService("PolicyService"):GetPolicyInfoForPlayerAsync(eva.player)
		expect(policy).toMatchObject({ AreAdsAllowed = false, IsPaidItemTradingAllowed = true })
		expect(globals.game.LocalizationService:GetCountryRegionForPlayerAsync(eva.player)).toBe("ES")
	end)
end)

test("friends come in pages, and those on any server are online", function()
	for id = 101, 160 do
		accounts.setFriends(id, player)
	end
	local other = harness.startServer()
	other.join({ userId = 120 })
	expect({ player:IsFriendsWith(101), player:IsFriendsWithAsync(99) }).toEqual({ true, false })
	local pages = Players:GetFriendsAsync(7)
	pages:AdvanceToNextPageAsync()
	expect({ #pages:GetCurrentPage(), pages.IsFinished }).toEqual({ 10, true })
	expect(player:GetFriendsOnline()[1]).toMatchObject({ VisitorId = 120, GameId = other.game.JobId })
	expect(player:GetFriendsWhoPlayedAsync()).toEqual({ 120 })
end)

test("a server remembers a rank until the player rejoins", function()
	local groups = game:GetService("GroupService")
	accounts.setGroup(3, { name = "Guild", ownerId = 1, allies = { 4 } })
	expect({ player:IsInGroup(3), player:GetRoleInGroup(3) }).toEqual({ false, "Guest" })
	accounts.setRank(player, 3, 254)
	expect(player:GetRankInGroup(3)).toBe(0)
	expect(groups:GetGroupsAsync(7)[1]).toMatchObject({ Name = "Guild", Rank = 254, Role = "Admin" })
	harness.removePlayer(player)
	player = harness.addPlayer({ userId = 7 })
	expect(player:GetRankInGroupAsync(3)).toBe(254)
	expect(groups:GetGroupInfoAsync(3).Owner.Id).toBe(1)
	expect(groups:GetAlliesAsync(3):GetCurrentPage()[1].Name).toBe("Group 4")
end)

test("a badge is awarded once, to a player who is here, if it is enabled", function()
	local badges = game:GetService("BadgeService")
	accounts.setBadge(2, { isEnabled = false })
	expect({ badges:AwardBadge(7, 1), badges:AwardBadge(7, 1), badges:AwardBadge(8, 1), badges:AwardBadgeAsync(7, 2) }).toEqual({
		true,
		false,
		false,
		false,
	})
	expect(accounts.badges(player)).toEqual({ 1 })
	expect(badges:CheckUserBadgesAsync(7, { 1, 2 })).toEqual({ 1 })
	accounts.fail({ method = "UserHasBadgeAsync" })
	expect((pcall(badges.UserHasBadgeAsync, badges, 7, 1))).toBe(false)
	expect(badges:UserHasBadgeAsync(7, 1)).toBe(true)
end)

test("a ban removes a user from every server, until it ends", function()
	local server = harness.startServer()
	server.join({ name = "Bob", userId = 9 })
	Players:BanAsync({ UserIds = { 9 }, Duration = 60, DisplayReason = "Spam", PrivateReason = "" })
	harness.advance(2)
	expect(server.game.Players:GetPlayers()).toEqual({})
	expect(function()
		server.join({ name = "Bob", userId = 9 })
	end).toThrow("is banned: Spam")
	Players:UnbanAsync({ UserIds = { 9 }, ApplyToUniverse = false })
	expect(accounts.isBanned(9)).toBe(true)
	harness.advance(60)
	expect(server.join({ name = "Bob", userId = 9 }).player.UserId).toBe(9)
	expect(Players:GetBanHistoryAsync(9):GetCurrentPage()[2]).toMatchObject({ Ban = true, Duration = 60, PlaceId = -1 })
end)

test("a description dresses a character, which keeps a copy of it", function()
	accounts.setUser(7, { avatar = { Shirt = 11, HatAccessory = "21, 22" } })
	harness.advance(0.1)
	local character, description = player.Character, Players:GetHumanoidDescriptionFromUserId(7)
	description.HeadColor = Color3.new(1, 0, 0)
	description:AddEmote("Wave", 5)
	character.Humanoid:ApplyDescription(description)
	description.Shirt = 0
	expect(character.Shirt.ShirtTemplate).toBe("rbxassetid://11")
	expect(character.Head.Color).toBe(Color3.new(1, 0, 0))
	expect(character["Accessory (22)"].AccessoryType).toBe(Enum.AccessoryType.Hat)
	local applied = character.Humanoid:GetAppliedDescription()
	expect({ applied.Shirt, applied.HatAccessory, applied:GetEmotes() }).toEqual({ 11, "21,22", { Wave = { 5 } } })
	player:ClearCharacterAppearance()
	expect(character:FindFirstChildOfClass("Shirt")).toBeNil()
	expect(Players:CreateHumanoidModelFromUserId(7).Shirt).toBeDefined()
end)

test("layered accessories are kept apart from rigid ones", function()
	local description = Instance.new("HumanoidDescription")
	description.HairAccessory = "1"
	description:SetAccessories({ { AssetId = 2, AccessoryType = Enum.AccessoryType.Jacket, Order = 1 } }, false)
	expect({ #description:GetAccessories(false), #description:GetAccessories(true) }).toEqual({ 1, 2 })
	description:SetAccessories({}, true)
	expect(description.HairAccessory).toBe("")
end)

test("the oldest way to save still keeps values", function()
	player:SaveNumber("coins", 3)
	expect({ player:LoadNumber("coins"), player:LoadString("coins") }).toEqual({ 3, "" })
end)
