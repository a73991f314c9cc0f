local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local harness = require("@studless/harness")
local Library = require(game.ReplicatedStorage.Depot)
local support = require("./support")
local Depot, receive, replicate = Library.Depot, Library.receive, Library.replicate

local everything = support.everything

local me = harness.addPlayer("Local")
local remote

Jest.beforeEach(function()
	remote = Instance.new("RemoteEvent", game:GetService("ReplicatedStorage"))
	remote.Parent = game.ReplicatedStorage
end)

Jest.afterEach(harness.restoreStubs)

local function settle()
	harness.advanceFrames(4)
end

local function holding(state)
	return Depot.new({ initialState = state, mutator = {} })
end

local function linked(state, options)
	local server, client = holding(state), holding({})
	local replicator = replicate(server, remote, options or everything)
	receive(client, remote)
	settle()
	return server, client, replicator
end

--- Only the local player has a client, so the messages to all are collected here.
local function intercept()
	local sent = {}
	harness.stub(remote, "FireClient", function(_, player, _, kind, patch)
		table.insert(sent, { player = player.Name, kind = kind, patch = patch })
	end)
	return sent
end

local function ask(player, ...)
	harness.fire(remote.OnServerEvent, player, "depot/1", ...)
	harness.flush()
end

test("a late joiner gets the present state, past its own middleware", function()
	local server, client = support.counter(), support.counter()
	replicate(server, remote, everything)
	server:dispatch("add", 5)
	settle()
	client:addMiddleware(function()
		return false
	end)
	local heard, receiver = support.record(client), receive(client, remote)
	expect(receiver:isReady()).toBe(false)
	settle()
	expect(receiver:isReady()).toBe(true)
	expect(heard).toEqual({ { "__REPLICATE__", { count = 5 }, { count = 0 } } })
	receiver:destroy()
	server:dispatch("add")
	settle()
	expect(heard).toHaveLength(1)
end)

test("a client may come before the server, and follows the next server", function()
	local client = holding(0)
	receive(client, remote)
	for round = 1, 2 do
		settle()
		local replicator = replicate(holding(round), remote, everything)
		settle()
		expect(client:getState()).toBe(round)
		replicator:destroy()
	end
end)

test("sends only differences, once per interval, and nothing for an equal state", function()
	local server = linked({ big = { 1, 2, 3 }, n = 0 }, { filter = everything.filter, interval = 1 })
	local sent = intercept()
	server:flush()
	for _, n in { 1, 2, 2 } do
		server:setState({ big = { 1, 2, 3 }, n = n })
		harness.advance(0.6)
	end
	harness.advance(2)
	expect(sent).toEqual({ { player = "Local", kind = "patch", patch = { state = { n = 2 } } } })
end)

test("untouched tables keep their identity, and a hidden Instance leaves no stale value", function()
	local server, client = linked({ kept = { 1 }, target = workspace })
	local kept = client:getState().kept
	server:setState({ kept = { 1 }, target = Instance.new("Folder", game:GetService("ServerStorage")) })
	settle()
	expect(client:getState()).toEqual({ kept = { 1 } })
	expect(client:getState().kept).toBe(kept)
end)

test("each player gets only their view, and none after leaving", function()
	local other, sent = harness.addPlayer("Other"), intercept()
	local server = holding({ Local = 1, Other = 2 })
	local replicator = replicate(server, remote, {
		filter = function(player, state)
			return state[player.Name]
		end,
	})
	ask(me)
	ask(other)
	server:setState({ Local = 1, Other = 3 })
	replicator:flush()
	harness.removePlayer(other)
	harness.flush()
	ask(other)
	server:setState({ Local = 1, Other = 4 })
	harness.advance(2)
	expect(sent).toEqual({
		{ player = "Local", kind = "snapshot", patch = { state = 1 } },
		{ player = "Other", kind = "snapshot", patch = { state = 2 } },
		{ player = "Other", kind = "patch", patch = { state = 3 } },
	})
end)

test("a client cannot change the state, and gets at most a snapshot a second", function()
	local server, sent = support.counter(), intercept()
	replicate(server, remote, everything)
	harness.fire(remote.OnServerEvent, me, "add", 5)
	expect(sent).toEqual({})
	for _ = 1, 50 do
		ask(me, "patch", { state = { count = 99 } })
	end
	expect(sent).toHaveLength(1)
	harness.advance(5)
	expect(sent).toHaveLength(2)
	expect(server:getState()).toEqual({ count = 0 })
end)

test("a client keeps its own parts, and resets one that is withdrawn", function()
	local server, client, visible = support.shop(), support.shop(), true
	local replicator = replicate(server, remote, {
		filter = function(_, state)
			return { Money = if visible then state.Money else nil }
		end,
	})
	receive(client, remote)
	client:dispatch("add", 7)
	server:dispatch("earn", 3)
	settle()
	expect(client:getState()).toEqual({ Counter = { count = 7 }, Money = { gold = 3 } })
	visible = false
	replicator:flush()
	settle()
	expect(client:getState()).toEqual({ Counter = { count = 7 }, Money = { gold = 0 } })
end)

test("what cannot be sent is named, and replication recovers", function()
	local server, client = linked({ n = 0 }, {
		filter = function(_, state)
			assert(not state.secret, "broken filter")
			return state
		end,
	})
	local loop = {}
	loop.again = loop
	for text, state in
		{
			["state.a.run is a function"] = { a = { run = print } },
			["state.loop.again is a table inside itself"] = { loop = loop },
			["state has a table as a key"] = { [{}] = 1 },
			["broken filter"] = { secret = 1 },
		}
	do
		expect(support.warningsOf(function()
			server:setState(state)
			settle()
		end)).toContain(text)
		expect(client:getState()).toEqual({ n = 0 })
	end
	server:setState({ n = 1 })
	settle()
	expect(client:getState()).toEqual({ n = 1 })
end)

test("a filter's false is nothing and its true is refused, unless the state is a boolean", function()
	local answer = false
	local server, client, replicator = linked({ gold = 5 }, {
		filter = function()
			return answer
		end,
	})
	expect(client:getState()).toEqual({})
	answer = true
	expect(support.warningsOf(function()
		server:setState({ gold = 6 })
		settle()
	end)).toContain("the filter returned true")
	expect(client:getState()).toEqual({})
	replicator:destroy()

	server, client = linked(true)
	server:setState(false)
	settle()
	expect(client:getState()).toBe(false)
end)

test("a filter may reuse a table, at any depth", function()
	local other, sent, scratch = harness.addPlayer("Reused"), intercept(), { private = {} }
	local server = holding({ Local = "mine", Reused = "theirs" })
	local replicator = replicate(server, remote, {
		filter = function(player, state)
			scratch.private.code = state[player.Name]
			return scratch
		end,
	})
	ask(other)
	ask(me)
	server:setState({ Local = "mine", Reused = "new" })
	replicator:flush()
	harness.removePlayer(other)
	expect(sent).toEqual({
		{ player = "Reused", kind = "snapshot", patch = { state = { private = { code = "theirs" } } } },
		{ player = "Local", kind = "snapshot", patch = { state = { private = { code = "mine" } } } },
		{ player = "Reused", kind = "patch", patch = { state = { private = { code = "new" } } } },
	})
end)

test("a table or a buffer that was changed in place replicates, even inside a frozen table", function()
	local items, bytes = {}, buffer.create(1)
	local server, client = linked({ bag = table.freeze({ items = items, bytes = bytes }) })
	table.insert(items, "sword")
	buffer.writeu8(bytes, 0, 7)
	server:setState(server:getState())
	settle()
	local bag = client:getState().bag
	expect({ bag.items, buffer.readu8(bag.bytes, 0) }).toEqual({ { "sword" }, 7 })
end)

test("an Instance arrives once the client can see it, as a value or a key, and leaves as a key", function()
	local pet = Instance.new("Model", game:GetService("ServerStorage"))
	local server, client = linked({ pet = pet, [pet] = { age = 1, name = "Rex" } })
	local heard = support.record(client)
	harness.advance(3)
	expect({ client:getState(), heard }).toEqual({ {}, {} })
	pet.Parent = workspace
	server:setState({ pet = pet, [pet] = { age = 2, name = "Rex" } })
	harness.advance(1.5)
	expect(heard[1][2]).toEqual({ pet = pet, [pet] = { age = 2, name = "Rex" } })
	pet:Destroy()
	server:setState({})
	settle()
	expect(client:getState()).toEqual({})
end)

local KEYS = { 1, 2, 3, 0, -4, 0.1, 2 ^ 53, math.huge, "1", "#1", "$", "@", "!", "value", "", true, false, workspace }
local VALUES = { 0, 1.5, "", "text", true, false, Vector3.one, Color3.new(1, 0, 0), Enum.KeyCode.E, workspace }

local function edited(random, old, depth)
	local state = if type(old) == "table" then table.clone(old) else {}
	for _ = 1, random:NextInteger(0, 5) do
		local key, roll = KEYS[random:NextInteger(1, #KEYS)], random:NextNumber()
		state[key] = if roll < 0.3
			then nil
			elseif roll < 0.6 and depth < 3 then edited(random, state[key], depth + 1)
			else VALUES[random:NextInteger(1, #VALUES)]
	end
	return state
end

local function equal(left, right)
	if type(left) ~= "table" or type(right) ~= "table" then
		return left == right
	end
	for _, side in { left, right } do
		for key in side do
			if not equal(left[key], right[key]) then
				return false
			end
		end
	end
	return true
end

test("random edits with sparse, numeric, removed and odd keys arrive whole", function()
	local random, server, client = Random.new(6), linked({})
	for step = 1, 150 do
		server:setState(edited(random, server:getState(), 1))
		settle()
		expect({ step, equal(client:getState(), server:getState()) }).toEqual({ step, true })
	end
end)
