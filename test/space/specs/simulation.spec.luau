local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, block, loose, record = Vector3.new, stage.near, stage.make, stage.block, stage.loose, stage.record

stage.start()

test("a part falls as in Studio, fires no Changed, comes to rest and sleeps", function()
	local crate = loose(V(0, 100, 0))
	local changes = record(crate.Changed)
	harness.advance(37 / 60)
	near(100 - crate.Position.Y, 37.56, 0.05)
	near(crate.AssemblyLinearVelocity.Y, -196.2 * 37 / 60, 0.05)
	expect(stage.workspace:GetNumAwakeParts()).toBe(1)
	harness.advance(6)
	near(crate.Position.Y, 1, 0.05)
	expect(crate.AssemblyLinearVelocity).toBe(Vector3.zero)
	expect(stage.workspace:GetNumAwakeParts()).toBe(0)
	expect(changes).toEqual({})
end)

test("a sleeper wakes when its support goes, moves or stops colliding", function()
	for _, remove in
		{
			stage.workspace.Destroy,
			function(shelf)
				shelf.Position += V(0, 0, 30)
			end,
			function(shelf)
				shelf.CanCollide = false
			end,
		}
	do
		local shelf, crate = block(V(50, 10, 0), V(6, 1, 6)), loose(V(50, 11.5, 0))
		harness.advance(2)
		near(crate.Position.Y, 11.5, 0.05)
		remove(shelf)
		harness.advance(3)
		near(crate.Position.Y, 1, 0.05)
		crate:Destroy()
	end
end)

test("impulses, friction, spin and conveyors", function()
	local crate, ice = loose(V(0, 1, 0)), loose(V(0, 1, 10), nil, { Material = Enum.Material.Ice })
	crate:ApplyImpulse(V(30 * crate.Mass, 0, 0))
	ice.AssemblyLinearVelocity = V(30, 0, 0)
	near(crate.AssemblyLinearVelocity, V(30, 0, 0))
	block(V(0, 0.5, 50), V(100, 1, 10), { AssemblyLinearVelocity = V(10, 0, 0) })
	local parcel = loose(V(0, 2, 50))
	harness.advance(3)
	near(crate.Position.X, 30 ^ 2 / (2 * 0.3 * 196.2), 0.8)
	expect(ice.Position.X).toBeGreaterThan(20)
	near(parcel.AssemblyLinearVelocity, V(10, 0, 0), 0.2)

	stage.workspace.Gravity = 0
	local top = loose(V(0, 50, 0))
	top:ApplyAngularImpulse(top:AngularAccelerationToTorque(V(0, 10, 0)))
	harness.advance(1)
	near(top.AssemblyAngularVelocity, V(0, 9.48, 0), 0.02)
end)

test("welded parts fall as one, and part ways when the weld goes", function()
	local low, high = loose(V(0, 20, 0)), loose(V(0, 22, 0))
	local weld = make("WeldConstraint", { Part0 = low, Part1 = high })
	harness.advance(0.2)
	near(high.Position - low.Position, V(0, 2, 0))
	local speed = high.AssemblyLinearVelocity
	weld:Destroy()
	near(high.AssemblyLinearVelocity, speed)
	near(low.AssemblyLinearVelocity, speed)
end)

test("groups and NoCollisionConstraint let parts through", function()
	local physics = stage.server.game:GetService("PhysicsService")
	physics:RegisterCollisionGroup("Ghosts")
	local shelf = block(V(0, 10, 0), V(30, 1, 6))
	local ghost, exempt, plain =
		loose(V(-5, 11.5, 0), nil, { CollisionGroup = "Ghosts" }), loose(V(0, 11.5, 0)), loose(V(5, 11.5, 0))
	harness.advance(2)
	physics:RegisterCollisionGroup("Shelves")
	shelf.CollisionGroup = "Shelves"
	physics:CollisionGroupSetCollidable("Ghosts", "Shelves", false)
	make("NoCollisionConstraint", { Part0 = shelf, Part1 = exempt })
	harness.advance(3)
	near(V(ghost.Position.Y, exempt.Position.Y, plain.Position.Y), V(1, 1, 11.5), 0.1)
	expect({ shelf:CanCollideWith(ghost), shelf:CanCollideWith(exempt), shelf:CanCollideWith(plain) }).toEqual({
		false,
		false,
		true,
	})
end)

test("Touched and TouchEnded fire on both parts, on the server and on clients", function()
	local ann = stage.join()
	local gate = block(V(50, 40, 0), V(10, 1, 10), { CanCollide = false, Name = "Gate" })
	local numb = block(V(50, 30, 0), V(10, 1, 10), { CanCollide = false, CanTouch = false })
	harness.advance(0.1)
	local began, ended, seen, unfelt =
		record(gate.Touched), record(gate.TouchEnded), record(ann.game.Workspace.Gate.Touched), record(numb.Touched)
	local stone = loose(V(50, 45, 0), nil, { Name = "Stone" })
	local felt = record(stone.Touched)
	harness.advance(0.8)
	expect({ began, ended, unfelt }).toEqual({ { { stone } }, { { stone } }, {} })
	expect(seen).toEqual({ { ann.game.Workspace.Stone } })
	expect({ felt[1][1], felt[2][1] }).toEqual({ gate, stage.workspace.Floor })
	expect(gate.TouchInterest.ClassName).toBe("TouchTransmitter")
end)

test("anchored parts never touch each other", function()
	local touches = record(block(V(0, 50, 0)).Touched)
	block(V(9, 50, 0)).Position = V(1, 50, 0)
	harness.advance(1)
	expect(touches).toEqual({})
end)

test("a fast part neither passes a thin wall nor misses a thin trigger", function()
	stage.workspace.Gravity = 0
	local wall = record(block(V(95, 50, 0), V(0.2, 20, 20)).Touched)
	local trigger = record(block(V(45, 50, 0), V(0.2, 20, 20), { CanCollide = false }).Touched)
	local bullet = loose(V(0, 50, 0), Vector3.one / 2, { AssemblyLinearVelocity = V(1000, 0, 0) })
	harness.advance(0.3)
	expect({ #trigger >= 1, #wall, bullet.Position.X < 95 }).toEqual({ true, 1, true })
end)

test("what falls out of the world is removed, with its model", function()
	local model = make("Model")
	local part = make("Part", { Position = V(900, 0, 0) }, model)
	harness.advance(2)
	expect(part.Parent).toBe(model)
	harness.advance(0.5)
	expect({ part.Parent == nil, model.Parent == nil }).toEqual({ true, true })
end)

test("an explosion breaks joints, throws parts and kills, but for a force field", function()
	local _, _, exposed = stage.join("Ann")
	local _, _, shielded = stage.join("Bob")
	make("ForceField", nil, shielded.Parent)
	local post, sign = block(V(8, 1, 0)), loose(V(8, 3, 0))
	local weld = make("WeldConstraint", { Part0 = post, Part1 = sign }, post)
	local blast = make("Explosion", { Position = V(3, 0, 0), BlastRadius = 12 })
	local hits = record(blast.Hit)
	harness.advance(0.3)
	expect({ weld.Parent == nil, exposed.Health, shielded.Health }).toEqual({ true, 0, 100 })
	expect(sign.Position.X).toBeGreaterThan(15)
	expect(hits).toContainEqual({ stage.workspace.Floor, V(3, 1, 0).Magnitude })
	harness.advance(3)
	expect(blast.Parent).toBeNil()
end)

test("a client simulates its own parts against the server's, and nobody else sees them", function()
	local ann = stage.join()
	block(V(80, 5, 0), V(10, 10, 10))
	harness.advance(0.1)
	local own = loose(V(80, 30, 0), nil, { Name = "Own" }, ann)
	harness.advance(3)
	near(own.Position.Y, 11, 0.05)
	expect(stage.workspace:FindFirstChild("Own")).toBeNil()
end)

test("a client moves what it owns, and the server takes that back when it leaves", function()
	local ann = stage.join()
	local ball = loose(V(50, 1, 0), nil, { Name = "Ball" })
	expect({ ball:GetNetworkOwnershipAuto(), ball:CanSetNetworkOwnership() }).toEqual({ true, true })
	harness.advance(1)
	ann.game.Workspace.Ball:ApplyImpulse(V(0, 900, 0))
	harness.advance(0.2)
	near(ball.Position.Y, 1, 0.05)
	ball:SetNetworkOwner(ann.player)
	expect({ ball:GetNetworkOwner(), ball:GetNetworkOwnershipAuto() }).toEqual({ ann.player, false })
	harness.advance(0.2)
	ann.game.Workspace.Ball.AssemblyLinearVelocity = V(0, 100, 0)
	harness.advance(0.4)
	expect(ball.Position.Y).toBeGreaterThan(20)
	ann.leave()
	harness.advance(5)
	near(ball.Position.Y, 1, 0.05)
	expect(function()
		stage.workspace.Floor:SetNetworkOwner(nil)
	end).toThrow("cannot be called on Anchored parts")
end)

test("numbers that are not finite spoil no other body", function()
	local witness = loose(V(0, 1, 0))
	for index, bad in { 0 / 0, math.huge, 1e30 } do
		local odd = V(bad, bad, bad)
		local lost = loose(odd)
		loose(V(20 * index, 1, 0), nil, { AssemblyLinearVelocity = odd, AssemblyAngularVelocity = odd })
		loose(V(20 * index, 1, 20)):ApplyImpulseAtPosition(odd, odd)
		make("BodyVelocity", { Velocity = odd, MaxForce = odd }, loose(V(20 * index, 1, 40)))
		make("BodyForce", { Force = odd }, loose(V(20 * index, 1, 60)))
		make("BodyGyro", { CFrame = CFrame.Angles(bad, 0, 0), P = bad }, loose(V(20 * index, 1, 80)))
		make("Weld", { Part0 = loose(V(20 * index, 1, 100)), Part1 = loose(V(0, 9, 100)), C0 = CFrame.new(odd) })
		stage.workspace.Gravity = bad
		harness.advance(0.1)
		expect(lost.Parent).toBeNil()
		witness.CFrame, witness.AssemblyLinearVelocity = CFrame.new(0, 1, 0), Vector3.zero
		stage.workspace.Gravity = 196.2
		harness.advance(1)
		near(witness.Position, V(0, 1, 0), 0.1)
	end
end)
