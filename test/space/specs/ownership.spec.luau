local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, loose, record = Vector3.new, stage.near, stage.make, stage.loose, stage.record

stage.start()

test("a copy has no owner, and anchoring forgets one", function()
	local ann = stage.join()
	local crate = loose(V(20, 1, 0))
	crate:SetNetworkOwner(ann.player)
	local copy = crate:Clone()
	copy.Parent = stage.workspace
	expect({ copy:GetNetworkOwnershipAuto(), crate:GetNetworkOwner() }).toEqual({ true, ann.player })
	crate.Anchored = true
	crate.Anchored = false
	expect({ crate:GetNetworkOwnershipAuto(), crate:GetNetworkOwner() }).toEqual({ true, nil })
end)

test.each({ 0, 0.1 })("a character given to a player walks for both sides, with a latency of %d", function(latency)
	local ann = stage.join()
	ann.setNetwork({ latency = latency })
	local pet, root, humanoid = stage.npc(V(10, 3, 0))
	pet.Name = "Pet"
	local finished, running = record(humanoid.MoveToFinished), record(humanoid.Running)
	humanoid:MoveTo(V(40, 0, 0))
	harness.advance(0.5)
	root:SetNetworkOwner(ann.player)
	harness.advance(3)
	near(root.Position, V(40, 3, 0), 1.1)
	expect({ finished, running[#running] }).toEqual({ { { true } }, { 0 } })
	ann.game.Workspace.Pet.Humanoid:MoveTo(V(40, 0, 20))
	ann.walkTo(V(-40, 0, 0))
	near(root.Position, V(40, 3, 20), 1.1)
	root:SetNetworkOwner(nil)
	humanoid:MoveTo(V(20, 0, 20))
	harness.advance(3)
	near(ann.game.Workspace.Pet.HumanoidRootPart.Position, V(20, 3, 20), 1.1)
end)

test("a player drags what is tied to them, until the rope goes", function()
	local ann, root = stage.join()
	local sledge = loose(V(5, 1, 0))
	local properties = { Attachment0 = root.RootAttachment, Attachment1 = make("Attachment", nil, sledge), Length = 6 }
	local rope = make("RopeConstraint", properties, sledge)
	ann.walkTo(V(-40, 0, 0))
	near(sledge.Position.X, -35, 2)
	expect(sledge:GetNetworkOwner()).toBe(ann.player)
	rope:Destroy()
	harness.advance(0.1)
	expect(sledge:GetNetworkOwner()).toBeNil()
end)

test.each({ 0, 0.1 })("a living ragdoll flies whole, and walks on, with a latency of %d", function(latency)
	local ann, root, humanoid = stage.join()
	ann.setNetwork({ latency = latency })
	local sockets = {}
	for _, motor in root.Parent:GetDescendants() do
		if motor:IsA("Motor6D") and motor.Name ~= "Root" and motor.Name ~= "Neck" then
			local name = `{motor.Name}RigAttachment`
			local ends = { Attachment0 = motor.Part0[name], Attachment1 = motor.Part1[name] }
			sockets[motor], motor.Enabled = make("BallSocketConstraint", ends, motor.Parent), false
		end
	end
	humanoid.PlatformStand = true
	harness.advance(0.3)
	root:ApplyImpulse(V(1500, 1000, 0))
	harness.advance(3)
	expect(root.Position.X).toBeGreaterThan(30)
	near(root.Parent.LeftHand.Position, root.Position, 5)
	for motor, socket in sockets do
		socket:Destroy()
		motor.Enabled = true
	end
	humanoid.PlatformStand = false
	harness.advance(1)
	ann.walkTo(V(0, 0, 10))
	near(root.Position, V(0, 3, 10), 1)
end)
