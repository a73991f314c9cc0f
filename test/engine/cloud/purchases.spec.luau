local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local purchases = harness.purchases
local GRANTED = Enum.ProductPurchaseDecision.PurchaseGranted
local LATER = Enum.ProductPurchaseDecision.NotProcessedYet

local server, ann, market, seen

local function shopOf(machine)
	return machine.game:GetService("MarketplaceService")
end

local function process(machine, decide)
	shopOf(machine).ProcessReceipt = function(receipt)
		table.insert(seen, receipt)
		return if type(decide) == "function" then decide() else decide
	end
end

local function buy(productId)
	shopOf(ann.server):PromptProductPurchase(ann.player, productId)
	ann.confirmPurchase()
	harness.advance(0.5)
end

local function statuses()
	local list = {}
	for _, receipt in purchases.receipts() do
		table.insert(list, receipt.status)
	end
	return list
end

local function record(signal)
	local heard = {}
	signal:Connect(function(...)
		table.insert(heard, { ... })
	end)
	return heard
end

local function ask(machine, method, ...)
	local args = { ... }
	return machine.run(function()
		return shopOf(machine)[method](shopOf(machine), unpack(args))
	end)
end

Jest.beforeEach(function()
	purchases.reset()
	server, seen = harness.startServer({ placeId = 40 }), {}
	ann, market = server.join({ name = "Ann", userId = 7 }), shopOf(server)
end)
Jest.afterEach(harness.cleanup)

test("a granted receipt tells what was bought, and never comes again", function()
	purchases.setItem("Product", 5, { price = 25 })
	process(server, GRANTED)
	local onServer = record(market.PromptProductPurchaseFinished)
	local onClient = record(shopOf(ann).PromptProductPurchaseFinished)
	buy(5)
	ann.leave()
	server.join({ name = "Ann", userId = 7 })
	expect(seen).toEqual({
		{
			PurchaseId = purchases.receipts(7)[1].purchaseId,
			PlayerId = 7,
			ProductId = 5,
			CurrencySpent = 25,
			CurrencyType = Enum.CurrencyType.Robux,
			PlaceIdWherePurchased = 40,
			ProductPurchaseChannel = Enum.ProductPurchaseChannel.InExperience,
		},
	})
	expect({ onServer, onClient }).toEqual({ { { 7, 5, true } }, { { 7, 5, true } } })
	expect(statuses()).toEqual({ "granted" })
end)

test("a receipt that waits comes with the next purchase, and not with time", function()
	process(server, LATER)
	buy(5)
	harness.advance(600)
	expect(#seen).toBe(1)
	process(server, GRANTED)
	buy(6)
	expect(#seen).toBe(3)
	expect(statuses()).toEqual({ "granted", "granted" })
end)

test("a grant that was not recorded comes again", function()
	process(server, GRANTED)
	purchases.fail({ method = "ProcessReceipt", when = "after" })
	buy(5)
	expect(statuses()).toEqual({ "pending" })
	ann.leave()
	server.join({ name = "Ann", userId = 7 })
	harness.advance(1)
	expect(purchases.receipts()[1]).toMatchObject({ status = "granted", deliveries = 2 })
end)

test("one receipt runs on two servers at once, and counts after its player has left", function()
	process(server, function()
		task.wait(20)
		return GRANTED
	end)
	buy(5)
	ann.leave()
	local other = harness.startServer()
	process(other, LATER)
	other.join({ name = "Ann", userId = 7 })
	expect({ #seen, seen[2].PurchaseId }).toEqual({ 2, seen[1].PurchaseId })
	harness.advance(20)
	expect(statuses()).toEqual({ "granted" })
end)

test("a server that crashes loses its answer", function()
	process(server, function()
		task.wait(2)
		return GRANTED
	end)
	buy(5)
	server.crash()
	harness.advance(5)
	expect(statuses()).toEqual({ "pending" })
end)

test("a server with no callback closes the receipt, and warns", function()
	buy(5)
	expect(statuses()).toEqual({ "unhandled" })
	local history = server.game:GetService("LogService"):GetLogHistory()
	expect(history[#history].message).toContain("paid for the product 5 and got nothing")
end)

test("the receipts of a player who joins wait for a server that is still starting", function()
	purchases.buy(99, 5)
	server.join({ userId = 99 })
	harness.advance(3)
	process(server, GRANTED)
	harness.advance(1)
	expect(statuses()).toEqual({ "granted" })
end)

test("a purchase outside the game waits for its player", function()
	process(server, GRANTED)
	purchases.buy(99, 5)
	harness.advance(5)
	expect(seen).toEqual({})
	server.join({ userId = 99 })
	expect(seen[1].ProductPurchaseChannel).toBe(Enum.ProductPurchaseChannel.ExperienceDetailsPage)
end)

test("a cancelled or failed purchase makes no receipt", function()
	local closed = record(market.PromptProductPurchaseFinished)
	market:PromptProductPurchase(ann.player, 5)
	expect(purchases.prompt(ann.player)).toEqual({ kind = "Product", id = 5 })
	ann.cancelPurchase()
	purchases.fail({ method = "Purchase" })
	buy(6)
	expect(closed).toEqual({ { 7, 5, false }, { 7, 6, false } })
	expect(statuses()).toEqual({})
	expect(ann.confirmPurchase).toThrow("found no purchase prompt before Ann")
end)

test("bound handlers come before ProcessReceipt, the filtered one first", function()
	process(server, GRANTED)
	local order = {}
	local function bind(label, filter)
		return market:BindReceiptHandler(Enum.ReceiptType.DeveloperProduct, function()
			table.insert(order, label)
			return Enum.ReceiptDecision.Processed
		end, filter)
	end
	local any = bind("any")
	bind("five", { 5 })
	expect(function()
		bind("again", { 4, 5 })
	end).toThrow("already bound")
	buy(5)
	buy(6)
	any:Disconnect()
	buy(6)
	expect({ order, #seen }).toEqual({ { "five", "any" }, 1 })
end)

test("a pass is owned once bought, but one from outside is noticed late", function()
	expect(ask(server, "UserOwnsGamePassAsync", 7, 1)).toBe(false)
	local closed = record(market.PromptGamePassPurchaseFinished)
	for _ = 1, 2 do
		shopOf(ann):PromptGamePassPurchase(ann.game.Players.LocalPlayer, 1)
		ann.confirmPurchase()
		harness.advance(0.5)
	end
	expect(closed).toEqual({ { ann.player, 1, true }, { ann.player, 1, false } })
	expect(ask(server, "UserOwnsGamePassAsync", 7, 1)).toBe(true)

	expect(ask(ann, "UserOwnsGamePassAsync", 7, 2)).toBe(false)
	purchases.setOwned(7, "GamePass", 2)
	expect(ask(ann, "UserOwnsGamePassAsync", 7, 2)).toBe(false)
	harness.advance(301)
	expect(ask(ann, "UserOwnsGamePassAsync", 7, 2)).toBe(true)
end)

test("items have plausible defaults until a test describes them", function()
	expect(ask(server, "GetProductInfo", 3, Enum.InfoType.GamePass)).toMatchObject({
		Name = "GamePass 3",
		PriceInRobux = 100,
		IsForSale = true,
	})
	purchases.setItem("Product", 3, { name = "Gems" })
	purchases.setItem("Asset", 3, { exists = false })
	expect(ask(server, "GetDeveloperProductsAsync"):GetCurrentPage()[1].Name).toBe("Gems")
	expect(function()
		ask(server, "GetProductInfoAsync", 3)
	end).toThrow("HTTP 400")
	purchases.fail({ id = 4, code = 429 })
	expect(function()
		ask(server, "GetProductInfoAsync", 4)
	end).toThrow("HTTP 429")
end)

test("a subscription that is cancelled lasts until its month ends", function()
	local changes = record(server.game.Players.UserSubscriptionStatusChanged)
	for _, prompt in { market.PromptSubscriptionPurchase, market.PromptCancelSubscription } do
		prompt(market, ann.player, "EXP-1")
		ann.confirmPurchase()
		harness.advance(0.5)
	end
	expect(#changes).toBe(2)
	expect(ask(server, "GetUserSubscriptionStatusAsync", ann.player, "EXP-1")).toEqual({
		IsSubscribed = true,
		IsRenewing = false,
	})
	expect(#ask(server, "GetUserSubscriptionPaymentHistoryAsync", ann.player, "EXP-1")).toBe(1)
	ann.leave()
	harness.advance(31 * 24 * 3600)
	expect(purchases.owns(7, "Subscription", "EXP-1")).toBe(false)
end)

test("bulk purchases, Premium and transfers", function()
	purchases.setItem("Bundle", 2, { isForSale = false })
	local closed = record(market.PromptBulkPurchaseFinished)
	market:PromptBulkPurchase(ann.player, {
		{ Type = Enum.MarketplaceProductType.AvatarAsset, Id = "1" },
		{ Type = Enum.MarketplaceProductType.AvatarBundle, Id = "2" },
	}, {})
	ann.confirmPurchase()
	market:PromptPremiumPurchase(ann.player)
	ann.confirmPurchase()
	local id = ask(server, "PromptRobuxTransferAsync", ann.player, 8, 30)
	ann.confirmPurchase()
	harness.advance(1)
	expect(closed[1][3].RobuxSpent).toBe(100)
	expect(ask(server, "PlayerOwnsAssetAsync", ann.player, 1)).toBe(true)
	expect(ann.game.Players.LocalPlayer.MembershipType).toBe(Enum.MembershipType.Premium)
	expect(purchases.receipts(8)[1]).toMatchObject({ transferId = id, price = 30, status = "pending" })
end)

test("a client neither processes receipts nor prompts others", function()
	server.join("Bob")
	expect(function()
		shopOf(ann).ProcessReceipt = print
	end).toThrow("on server")
	expect(function()
		shopOf(ann):PromptProductPurchase(ann.game.Players.Bob, 1)
	end).toThrow("its own player")
end)

test("the spec's own world buys too, and a cleanup keeps only descriptions", function()
	local player, own = harness.addPlayer(), game:GetService("MarketplaceService")
	local closed = record(own.PromptGamePassPurchaseFinished)
	purchases.setItem("GamePass", 1, { name = "VIP" })
	own:PromptGamePassPurchase(player, 1)
	harness.confirmPurchase()
	harness.advance(1)
	expect(closed).toEqual({ { player, 1, true } })
	harness.cleanup()
	expect(own:UserOwnsGamePassAsync(player.UserId, 1)).toBe(false)
	expect(own:GetProductInfoAsync(1, Enum.InfoType.GamePass).Name).toBe("VIP")
	harness.removePlayer(player)
end)
