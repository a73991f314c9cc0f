local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local Coins = require(script.Parent.Coins)

Jest.test("a new player starts with 100 coins", function()
	local player = harness.addPlayer()

	Coins.setUp(player)

	Jest.expect(player.leaderstats.Coins.Value).toBe(100)
end)
