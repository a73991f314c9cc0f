local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test

local server, ann, here, there
Jest.beforeEach(function()
	server = harness.startServer()
	ann = server.join("Ann")
	here, there = server.game.ReplicatedStorage, ann.game.ReplicatedStorage
end)
Jest.afterEach(harness.cleanup)

local function toServer(remote, ...)
	local received
	local connection = here[remote].OnServerEvent:Connect(function(_, ...)
		received = table.pack(...)
	end)
	there[remote]:FireServer(...)
	harness.advanceFrames(1)
	connection:Disconnect()
	return received
end

test("values cross as Roblox sends them", function()
	local own = support.make(ann, "Folder", there)
	local got = toServer("Event", there.Stock, own, print, { [Rect.new()] = 1 }, OverlapParams.new(), nil)
	expect(got.n).toBe(6)
	expect(got[1]).toBe(here.Stock)
	expect({ got[2], got[3], got[5] }).toEqual({})
	expect(got[4]).toEqual({ ["<Rect2D> (0, 0, 0, 0)"] = 1 })
end)

test("a rotation is quantised, and a position is not", function()
	local sent = CFrame.new(1.1, 2, 3) * CFrame.Angles(0.1, 0.2, 0.3)
	local got = toServer("Event", sent)[1]
	expect(got == sent).toBe(false)
	expect(got.Position).toBe(sent.Position)
	expect(got:FuzzyEq(sent, 1e-3)).toBe(true)
end)

test("an instance that the server has just made arrives with the event that names it", function()
	local heard, listen = support.recorder()
	listen(there.Event.OnClientEvent, "event")
	here.Event:FireAllClients(support.make(server, "Folder", here, { Name = "Fresh" }), server.game.ServerStorage)
	harness.advanceFrames(1)
	expect(heard).toEqual({ "event Fresh nil" })
end)

test("256 events wait for a first listener", function()
	for number = 1, 300 do
		here.Event:FireClient(ann.player, number)
	end
	harness.advanceFrames(1)
	local heard, listen = support.recorder()
	listen(there.Event.OnClientEvent, "event")
	harness.advanceFrames(1)
	expect({ #heard, heard[256] }).toEqual({ 256, "event 256" })
end)

test("an unreliable event may be lost, or too large", function()
	expect(toServer("Unreliable", string.rep("x", 900))).never.toBeNil()
	expect(toServer("Unreliable", string.rep("x", 1100))).toBeNil()
	expect(toServer("Unreliable", buffer.create(100_000))).never.toBeNil()
	ann.setNetwork({ loss = 1 })
	expect(toServer("Unreliable", 1)).toBeNil()
	expect(toServer("Event", 1)).never.toBeNil()
end)

test("a client's events are held to 500 a second", function()
	local heard, listen = support.recorder()
	listen(here.Event.OnServerEvent, "event")
	for _ = 1, 1500 do
		there.Event:FireServer()
	end
	harness.advanceFrames(1)
	expect(#heard).toBe(500)
	harness.advance(2.1)
	expect(#heard).toBe(1500)
end)

test("an invocation takes the latency each way", function()
	here.Function.OnServerInvoke = function(player, number)
		return player, number + 1
	end
	ann.setNetwork({ latency = 0.25 })
	local start = time()
	local player, number = ann.run(function()
		return there.Function:InvokeServer(1)
	end)
	expect(player).toBe(ann.game.Players.LocalPlayer)
	expect(number).toBe(2)
	expect(time() - start).toBeCloseTo(0.5, 1)
end)

test("the caller gets a callback's error as text, and nothing of a table", function()
	here.Function.OnServerInvoke = function(_, thrown)
		task.wait()
		error(thrown, 0)
	end
	expect({ pcall(there.Function.InvokeServer, there.Function, "refused") }).toEqual({ false, "refused" })
	expect({ pcall(there.Function.InvokeServer, there.Function, {}) }).toEqual({ false, "" })
end)

test("a call to a client that leaves raises, and what it sent first still arrives", function()
	local heard, listen = support.recorder()
	listen(here.Event.OnServerEvent, "event")
	listen(server.game.Players.PlayerRemoving, "left")
	task.spawn(function()
		table.insert(heard, (select(2, pcall(here.Function.InvokeClient, here.Function, ann.player))))
	end)
	ann.setNetwork({ latency = 0.2 })
	there.Event:FireServer("last")
	ann.leave()
	expect(heard).toContain("Player Ann disconnected during remote call to ReplicatedStorage.Function")
	expect(heard).toContain("event Ann last")
	expect(#heard).toBe(3)
end)

test("a call is checked in Roblox's order", function()
	local ring = {}
	ring.self = ring
	local function problem(remote, method, ...)
		return (select(2, pcall(remote[method], remote, ...)))
	end
	expect(problem(here.Event, "FireServer", ring)).toBe("tables cannot be cyclic")
	expect(problem(there.Function, "InvokeClient")).toBe("Argument 1 missing or nil")
	expect(problem(support.make(server, "RemoteEvent"), "FireServer")).toBeNil()
	expect(problem(here.Event, "FireServer")).toBe("FireServer can only be called from the client")
	expect(problem(there.Event, "FireClient")).toBe("FireClient can only be called from the server")
	expect(problem(here.Event, "FireClient")).toBe("FireClient: player argument must be a Player object")
end)
