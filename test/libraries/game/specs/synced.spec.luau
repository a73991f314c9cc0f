local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local on = support.on

--- Runs `body` with a synced value, on a client or as the server has it for that client.
local function withValue(side, client, name, body)
	return on(side, function(Shop)
		local value = Shop[name](if side == client then nil else client.player)()
		return (body or Shop.Signals.unwrap)(value)
	end)
end

test("a purchase shows in the buyer's wallet alone, and in everybody's count", function()
	local server, ann, bo, cy = support.start()
	for _, client in { ann, cy, cy, cy, cy } do
		client.click(client.getByText("Buy"))
	end
	harness.advance(2)
	local dee = support.join(server, "Dee", 0.2)
	harness.advance(3)
	for client, gold in { [ann] = 7, [bo] = 10, [cy] = 1, [dee] = 10 } do
		expect(client.queryByText(`Gold {gold}`)).never.toBeNil()
		expect(client.queryByText(`4 sold, last to {if client == dee then "nobody" else "Cy"}`)).never.toBeNil()
	end
end)

test("a write on the side that may not write is undone", function()
	local server, ann = support.start()
	withValue(ann, ann, "useWallet", function(wallet)
		wallet.gold = 999
	end)
	withValue(ann, ann, "useNotes", function(notes)
		notes.text = "mine"
	end)
	harness.advance(1)
	withValue(server, ann, "useNotes", function(notes)
		notes.text = "the server's"
	end)
	harness.advance(1)
	for _, side in { server, ann } do
		expect({ withValue(side, ann, "useWallet").gold, withValue(side, ann, "useNotes").text }).toEqual({ 10, "mine" })
	end
end)

test("writes on both sides under lag all arrive, and the two end equal", function()
	local server, _, _, cy = support.start()
	local random, wanted = Random.new(1), {}
	for step = 1, 40 do
		local side = if random:NextNumber() < 0.5 then server else cy
		wanted[`step {step}`] = true
		withValue(side, cy, "useSettings", function(settings)
			settings.seen[`step {step}`] = true
			settings.volume = step
		end)
		harness.advance(random:NextNumber(0, 0.3))
		expect(withValue(side, cy, "useSettings").seen[`step {step}`]).toBe(true)
	end
	harness.advance(2)
	expect(withValue(cy, cy, "useSettings")).toEqual(withValue(server, cy, "useSettings"))
	expect(withValue(cy, cy, "useSettings").seen).toEqual(wanted)
end)

test("edits that make no sense change nothing", function()
	local server, ann = support.start()
	local remote = ann.game.ReplicatedStorage["SolidEdits:settings"]
	for _, edit in
		{ 5, {}, { id = 1 }, { id = 2, patch = { state = 7 } }, { id = 3, patch = { state = { ["#x"] = 1 } } } }
	do
		remote:FireServer(edit)
	end
	harness.advance(1)
	expect(withValue(server, ann, "useSettings")).toEqual({ volume = 5, seen = {} })
end)

test("what useStore holds follows a player to the next server, and outlasts a shutdown", function()
	local server = harness.startServer()
	local function visit(where, gold)
		local client = support.join(where, "Eve", 0.1, 900)
		harness.advance(3)
		expect(client.queryByText(`Gold {gold}`)).never.toBeNil()
		client.click(client.getByText("Buy"))
		harness.advance(1)
		return client
	end
	visit(server, 10).leave()
	harness.advance(10)
	local second = harness.startServer()
	visit(second, 7)
	expect(second.close()).toBe(true)
	harness.advance(10)
	expect(withValue(server, visit(server, 4), "useWallet").items).toEqual({ "potion", "potion", "potion" })
end)
