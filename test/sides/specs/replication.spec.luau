local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local make, names = support.make, support.names

local server, ann, storage, seen
Jest.beforeEach(function()
	server = harness.startServer()
	ann = server.join("Ann")
	storage, seen = server.game.ReplicatedStorage, ann.game.ReplicatedStorage
end)
Jest.afterEach(harness.cleanup)

test("moves in one frame arrive one by one, and writes merge", function()
	local heard, listen = support.recorder()
	listen(seen.Stock.B.ChildAdded, "added")
	listen(seen.Stock.B.ChildRemoved, "removed")
	listen(seen.Stock.C.Changed, "value")
	listen(seen.Stock.A.A1.Changed, "undone")
	local item, other = storage.Stock.C, storage.Stock.A.A1
	item.Parent = storage.Stock.B
	item.Value = 1
	item.Parent = storage.Stock
	item.Value = 2
	other.Value = 9
	other.Value = 1
	harness.advanceFrames(1)
	expect(heard).toEqual({ "added C", "value 2", "removed C" })
	expect(names(seen.Stock:GetChildren())).toEqual({ "A", "B", "C" })
end)

test("what goes to the server's storage and returns is the same object, with what changed", function()
	local before, folder = seen.Stock.A, storage.Stock.A
	folder.Parent = server.game.ServerStorage
	harness.advanceFrames(1)
	folder.A1.Value = 7
	folder.A2:Destroy()
	harness.advanceFrames(1)
	expect({ before.Parent, before.A1.Value, #before:GetChildren() }).toEqual({ nil, 1, 2 })
	folder.Parent = storage
	harness.advanceFrames(1)
	expect(seen.A).toBe(before)
	expect({ before.A1.Value, #before:GetChildren() }).toEqual({ 7, 1 })
end)

test("a destroyed instance is destroyed on the client", function()
	local heard, listen = support.recorder()
	local own = seen.Stock.C
	listen(own.Destroying, "destroying")
	listen(seen.Stock.ChildRemoved, "removed")
	storage.Stock.C:Destroy()
	harness.advanceFrames(1)
	expect(heard).toEqual({ "destroying", "removed C" })
	expect(function()
		own.Parent = seen
	end).toThrow("locked")
end)

test("a client's write lasts until the server next writes, and reaches nobody", function()
	local bob = server.join("Bob")
	seen.Stock.A.A1.Value = 5
	seen.Stock.B:Destroy()
	harness.advanceFrames(2)
	expect({ storage.Stock.A.A1.Value, bob.game.ReplicatedStorage.Stock.A.A1.Value }).toEqual({ 1, 1 })
	storage.Stock.A.A1.Value = 6
	storage.Stock.B.Parent = storage
	harness.advanceFrames(1)
	expect(seen.Stock.A.A1.Value).toBe(6)
	expect(seen:FindFirstChild("B")).toBeNil()
end)

test("a reference is nil until its target arrives", function()
	local target = make(server, "Folder", server.game.ServerStorage, { Name = "Target" })
	storage.Stock.A.A2.Value = target
	harness.advanceFrames(1)
	expect(seen.Stock.A.A2.Value).toBeNil()
	target.Parent = storage
	harness.advanceFrames(1)
	expect(seen.Stock.A.A2.Value).toBe(seen.Target)
end)

test("CollectionService hears of a tag on what the client has not touched", function()
	local heard, listen = support.recorder()
	listen(ann.game:GetService("CollectionService"):GetInstanceAddedSignal("Lava"), "tagged")
	storage.Stock.B.B1.B2:AddTag("Lava")
	harness.advanceFrames(1)
	expect(heard).toEqual({ "tagged B2" })
end)

test("a PlayerGui reaches only its player, and cameras and PlayerScripts stay where they are", function()
	local bob = server.join("Bob")
	make(server, "Camera", storage)
	harness.advanceFrames(1)
	expect(names(bob.game.Players.Ann:GetChildren())).toEqual({ "StarterGear", "Backpack" })
	expect(names(ann.player:GetChildren())).toEqual({ "StarterGear", "PlayerGui", "Backpack" })
	expect(ann.game.Players.Ann.PlayerScripts.ClassName).toBe("PlayerScripts")
	expect(seen:FindFirstChild("Camera")).toBeNil()
	expect(ann.game:GetService("ServerStorage"):GetChildren()).toEqual({})
end)

test("ReplicatedFirst is sent once", function()
	make(server, "Folder", server.game.ReplicatedFirst, { Name = "Late" })
	harness.advance(1)
	expect(ann.game.ReplicatedFirst:FindFirstChild("Late")).toBeNil()
	expect(server.join().game.ReplicatedFirst:FindFirstChild("Late")).never.toBeNil()
end)

test("a link that is down holds changes, and drops the player after 30 seconds", function()
	ann.setNetwork("down")
	storage:SetAttribute("Round", 2)
	harness.advance(10)
	expect(seen:GetAttribute("Round")).toBeNil()
	ann.setNetwork({})
	harness.advanceFrames(1)
	expect(seen:GetAttribute("Round")).toBe(2)
	ann.setNetwork("down")
	harness.advance(31)
	expect(server.game.Players:GetPlayers()).toEqual({})
end)

test("an instance of one side is refused by another", function()
	expect(function()
		seen.Stock.A.A2.Value = storage.Stock
	end).toThrow("ReplicatedStorage.Stock belongs to Server, and cannot be used by Client Ann")
end)

test("one instance may change any number of attributes in a frame", function()
	for index = 1, 25000 do
		storage.Stock:SetAttribute(`A{index}`, index)
	end
	storage.Stock:SetAttribute("A1", "last")
	harness.advanceFrames(1)
	expect({ seen.Stock:GetAttribute("A1"), seen.Stock:GetAttribute("A25000") }).toEqual({ "last", 25000 })
end)
