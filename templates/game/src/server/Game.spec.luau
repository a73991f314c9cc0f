local Jest = require("@studless/jest")
local harness = require("@studless/harness")

Jest.afterEach(harness.cleanup)

-- This plays the whole game: the server's scripts run, and so do each player's.
Jest.test("players see each other's coins, and click their own counters", function()
	local server = harness.startServer()
	local ann = server.join("Ann")
	local bob = server.join("Bob")

	ann.click(ann.getByText("Clicks: 0"))

	Jest.expect(bob.game.Players.Ann.leaderstats.Coins.Value).toBe(100)
	Jest.expect(ann.queryByText("Clicks: 1")).never.toBeNil()
	Jest.expect(bob.queryByText("Clicks: 0")).never.toBeNil()
end)
