local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test

local server, storage
Jest.beforeEach(function()
	server = harness.startServer()
	storage = server.game.ReplicatedStorage
end)
Jest.afterEach(harness.cleanup)

local function ticker(parent)
	local copy = server.game.ServerStorage.Scripts.Ticker:Clone()
	copy.Parent = parent
	harness.advanceFrames(2)
	return copy
end

local function isTicking()
	local before = storage:GetAttributes()
	harness.advanceFrames(2)
	return { storage:GetAttribute("Beats") ~= before.Beats, storage:GetAttribute("Waits") ~= before.Waits }
end

test("a client runs ReplicatedFirst, then PlayerScripts, then what a spawn brings", function()
	local ann = server.join("Ann")
	expect(support.started(ann)).toEqual({ "first false", "player true", "tool", "character" })
	expect(support.started(server)).toEqual({ "tool", "character" })
	server.join("Bob")
	expect(#support.started(ann)).toBe(4)
end)

test("a Script runs only in the containers that run one", function()
	ticker(storage)
	ticker(server.game.ServerStorage)
	expect(storage:GetAttribute("Starts")).toBeNil()
	ticker(server.game.Workspace).Parent = server.game.ServerScriptService
	expect(isTicking()).toEqual({ true, true })
	expect(storage:GetAttribute("Starts")).toBe(1)
end)

for way, stop in
	{
		destroyed = function(running)
			running:Destroy()
		end,
		disabled = function(running)
			running.Enabled = false
		end,
		["moved to storage"] = function(running)
			running.Parent = storage
		end,
	}
do
	test(`a Script that is {way} loses its threads and handlers, and its modules keep theirs`, function()
		stop(ticker(server.game.Workspace))
		local heart = server.run(function(globals)
			return globals.require(globals.game.ServerStorage.Scripts.Heart)
		end)
		local beats = heart.beats
		expect(isTicking()).toEqual({ false, false })
		expect(heart.beats).toBe(beats + 2)
	end)
end

test("a Script that is enabled again starts afresh", function()
	local running = ticker(server.game.Workspace)
	running.Enabled = false
	running.Enabled = true
	expect(isTicking()).toEqual({ true, true })
	expect(storage:GetAttribute("Starts")).toBe(2)
end)

test("nothing runs after a crash, and the game can still be read", function()
	ticker(server.game.Workspace)
	server.crash()
	expect(isTicking()).toEqual({ false, false })
	expect(harness.servers()).toEqual({})
	expect(server.join).toThrow("Nobody can join Server: it has ended")
end)

test("closing runs only that server's closers, for up to 30 seconds", function()
	local other, heard = harness.startServer(), {}
	for name, each in { first = server, second = other } do
		each.game:BindToClose(function(reason)
			table.insert(heard, `{name} {reason.Name}`)
			task.wait(if name == "first" then 29 else 31)
		end)
	end
	expect(server.close(Enum.CloseReason.RobloxMaintenance)).toBe(true)
	expect(heard).toEqual({ "first RobloxMaintenance" })
	expect(other.close()).toBe(false)
end)

test("each side has its own log, and each server its own id", function()
	local ann = server.join("Ann")
	local heard, listen = support.recorder()
	listen(ann.game:GetService("LogService").MessageOut, "client")
	server.run(function(globals)
		globals.game:GetService("LogService"):Info("on the server")
	end)
	harness.advanceFrames(1)
	expect(heard).toEqual({})
	expect(server.game.JobId).toBe(ann.game.JobId)
	expect(server.game.JobId).never.toBe(harness.startServer().game.JobId)
end)

test("a mock replaces a module on a server and its clients, and a wrong path is refused", function()
	local prices = { sword = 1 }
	local mocked = harness.startServer({ mocks = { ["ReplicatedStorage.Prices"] = prices } })
	local function pricesOn(machine)
		return machine.run(function(globals)
			return globals.require(globals.game.ReplicatedStorage.Prices)
		end)
	end
	expect(pricesOn(mocked.join())).toBe(prices)
	expect(pricesOn(server).sword).toBe(50)
	expect(function()
		harness.startServer({ mocks = { ["ReplicatedStorage.Price"] = prices } })
	end).toThrow('Cannot mock "ReplicatedStorage.Price"')
	expect(#harness.servers()).toBe(2)
end)

test("a side's stub stays on it, and the harness's reaches every side", function()
	local ann = server.join("Ann")
	server.stub("Workspace", "Gravity", 1)
	expect({ server.game.Workspace.Gravity, ann.game.Workspace.Gravity > 1 }).toEqual({ 1, true })
	harness.stub("Workspace", "Gravity", 2)
	expect(harness.startServer().game.Workspace.Gravity).toBe(2)
	harness.restoreStubs()
	expect(server.game.Workspace.Gravity).toBeGreaterThan(2)
end)

test("servers share data stores, and each has a cache of its own", function()
	local function storeOn(machine)
		return machine.game:GetService("DataStoreService"):GetDataStore("Coins")
	end
	local here, there = storeOn(server), storeOn(harness.startServer())
	here:SetAsync("key", 1)
	expect((there:GetAsync("key"))).toBe(1)
	here:SetAsync("key", 2)
	expect((there:GetAsync("key"))).toBe(1)
	expect(harness.dataStores.get(there, "key")).toBe(2)
end)

test("a request that is under way is dropped with its server", function()
	harness.dataStores.setLatency(1)
	local store = server.game:GetService("DataStoreService"):GetDataStore("Late")
	task.spawn(store.SetAsync, store, "key", 1)
	harness.cleanup()
	harness.advance(2)
	expect(harness.dataStores.get("Late", "key")).toBeNil()
	harness.dataStores.reset()
end)
