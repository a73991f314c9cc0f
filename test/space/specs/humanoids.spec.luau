local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, record = Vector3.new, stage.near, stage.make, stage.record

stage.start()

test("a force field anywhere above a humanoid stops TakeDamage, both ways", function()
	local guard, _, humanoid = stage.npc(V(10, 3, 0))
	guard.Parent = make("Folder")
	make("ForceField")
	humanoid:TakeDamage(30)
	make("ForceField", nil, guard.Parent)
	humanoid:TakeDamage(30)
	humanoid:TakeDamage(-10)
	expect(humanoid.Health).toBe(70)
end)

test("a humanoid with no health dies once it may", function()
	local _, _, humanoid = stage.npc(V(10, 3, 0))
	local died = record(humanoid.Died)
	humanoid:SetStateEnabled(Enum.HumanoidStateType.Dead, false)
	humanoid.MaxHealth = 0 / 0
	humanoid.Health = 0
	harness.advance(1)
	expect(#died).toBe(0)
	humanoid:SetStateEnabled(Enum.HumanoidStateType.Dead, true)
	harness.advance(0.1)
	expect(#died).toBe(1)
end)

test("a player who was given another character comes back when it dies", function()
	local ann = stage.join()
	local morph, _, humanoid = stage.npc(V(10, 3, 0))
	ann.player.Character = morph
	ann.walkTo(V(30, 0, 0))
	humanoid.Health = 0
	harness.advance(6)
	expect(ann.player.Character.Humanoid.Health).toBe(100)
end)

test("placing a character calls its MoveTo off", function()
	local guard, root, humanoid = stage.npc(V(10, 3, 0))
	local finished = record(humanoid.MoveToFinished)
	humanoid:MoveTo(V(60, 0, 0))
	harness.advance(0.5)
	guard:PivotTo(CFrame.new(10, 3, 30))
	harness.advance(8)
	near(root.Position, V(10, 3, 30), 0.5)
	expect(finished).toEqual({ { false } })
end)

test("a client seats its own character", function()
	local ann, _, humanoid = stage.join()
	local seat = make("Seat", { Anchored = true, Position = V(20, 1, 0) })
	harness.advance(0.1)
	ann.game.Workspace.Seat:Sit(ann.game.Workspace.Ann.Humanoid)
	harness.advance(0.2)
	expect(seat.Occupant).toBe(humanoid)
end)

test("the camera follows StarterPlayer's settings and CameraOffset", function()
	local starter = stage.server.game.StarterPlayer
	starter.CameraMode, starter.EnableMouseLockOption = Enum.CameraMode.LockFirstPerson, false
	local ann, _, humanoid = stage.join()
	humanoid.CameraOffset = V(2, 1, 0)
	harness.advance(0.1)
	near(ann.game.Workspace.CurrentCamera.CFrame.Position, V(2, 5.5, 0), 0.01)
	expect(ann.player.DevEnableMouseLock).toBe(false)
end)
