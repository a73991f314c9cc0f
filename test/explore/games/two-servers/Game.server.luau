-- A gift for each player, once. Two servers can both read that it is still there.
local Kit = require(game.ReplicatedStorage.Kit)

local store = game:GetService("DataStoreService"):GetDataStore("Gifts")
local busy = {}

local function claim(key)
	local isMine = not store:GetAsync(key) -- planted
	store:SetAsync(key, true) -- planted
	-- mended: local isMine
	-- mended: store:UpdateAsync(key, function(isTaken) isMine = not isTaken return true end)
	return isMine
end

Kit.remote("Claim").OnServerEvent:Connect(function(player)
	local key = tostring(player.UserId)
	if busy[key] then
		return
	end
	busy[key] = true
	local ok, isMine = pcall(claim, key)
	busy[key] = nil
	if ok and isMine then
		game:GetService("AnalyticsService"):LogCustomEvent(player, "Claimed")
	end
end)
