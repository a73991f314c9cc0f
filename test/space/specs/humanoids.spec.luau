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

test("in first person a character faces where the camera looks", function()
	local ann, root = stage.join()
	ann.player.CameraMode = Enum.CameraMode.LockFirstPerson
	harness.advance(3)
	local camera = ann.game.Workspace.CurrentCamera
	camera.CFrame = CFrame.lookAlong(camera.CFrame.Position, Vector3.xAxis)
	harness.advance(0.2)
	near(root.CFrame.LookVector, Vector3.xAxis, 0.01)
	ann.walkTo(V(0, 0, 20))
	near(root.CFrame.LookVector, Vector3.xAxis, 0.01)
end)

test.each({ 40, 41, 42 })("a character that falls %d studs lands with the speed of that", function(height)
	local ann, root = stage.join()
	local own, speeds = ann.game.Workspace.Ann.Humanoid, {}
	own.StateChanged:Connect(function(_, state)
		if state == Enum.HumanoidStateType.Landed then
			table.insert(speeds, -own.RootPart.AssemblyLinearVelocity.Y)
		end
	end)
	root.CFrame = CFrame.new(20, 3 + height, 0)
	harness.advance(2)
	expect(#speeds).toBe(1)
	near(speeds[1], math.sqrt(2 * 196.2 * height), 4)
end)

test("a script may kill, bounce or remove a character as it lands", function()
	local roots = {}
	for index, act in
		{
			function(humanoid)
				humanoid.Health = 0
			end,
			function(humanoid)
				humanoid:ChangeState(Enum.HumanoidStateType.Jumping)
			end,
			function(humanoid)
				humanoid.Parent:Destroy()
			end,
		}
	do
		local _, root, humanoid = stage.npc(V(20 * index, 13, 0))
		roots[index] = root
		humanoid.StateChanged:Connect(function(_, state)
			if state == Enum.HumanoidStateType.Landed then
				act(humanoid)
			end
		end)
	end
	harness.advance(0.6)
	expect({ roots[1].Parent.Humanoid:GetState().Name, roots[2].Position.Y > 8, roots[3].Parent }).toEqual({
		"Dead",
		true,
		nil,
	})
end)

test("a force field in each of two parts keeps their weld through an explosion", function()
	local first, second = stage.loose(V(20, 1, 0)), stage.loose(V(22, 1, 0))
	local weld = make("WeldConstraint", { Part0 = first, Part1 = second }, first)
	make("ForceField", nil, first)
	make("ForceField", nil, second)
	make("Explosion", { Position = V(21, 1, 0) })
	harness.advance(0.2)
	expect(weld.Parent).toBe(first)
end)

test("a client that comes late finds a track where it has got to, and hears it stop", function()
	local guard, _, humanoid = stage.npc(V(10, 3, 0))
	guard.Name = "Guard"
	local track = humanoid.Animator:LoadAnimation(make("Animation", { AnimationId = "rbxassetid://1" }))
	track.Looped = true
	track:Play(0, 1, 0.1)
	harness.advance(3)
	local own = stage.join().game.Workspace.Guard.Humanoid.Animator:GetPlayingAnimationTracks()
	near(own[1].TimePosition, track.TimePosition, 0.01)
	track:Stop()
	harness.advance(0.1)
	expect({ #own, own[1].IsPlaying }).toEqual({ 1, false })
end)
