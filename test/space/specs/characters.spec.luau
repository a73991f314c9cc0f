local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, block, loose, record = Vector3.new, stage.near, stage.make, stage.block, stage.loose, stage.record

stage.start()

local function statesOf(humanoid)
	local names = {}
	humanoid.StateChanged:Connect(function(_, state)
		table.insert(names, state.Name)
	end)
	return names
end

local function npc(position, rigType)
	return stage.server.run(function(globals)
		local description = globals.Instance.new("HumanoidDescription")
		local model = globals.game.Players:CreateHumanoidModelFromDescriptionAsync(
			description,
			rigType or Enum.HumanoidRigType.R15
		)
		model:PivotTo(CFrame.new(position))
		model.Parent = globals.workspace
		return model.HumanoidRootPart, model.Humanoid
	end)
end

test("players stand side by side at the spawn, and then cost no frames", function()
	local _, first, humanoid = stage.join("Ann")
	local _, second = stage.join("Bob")
	harness.advance(2)
	near(first.Position, V(0, 3, 0), 0.01)
	near(second.Position.Y, 3, 0.01)
	expect((first.Position - second.Position).Magnitude).toBeGreaterThan(3)
	expect(humanoid.FloorMaterial).toBe(Enum.Material.Plastic)
	harness.advance(24 * 3600)
	near(first.Position, V(0, 3, 0), 0.01)
end)

test("a player spawns where their team may, with a force field", function()
	stage.workspace.Spawn.Enabled = false
	make("SpawnLocation", { Anchored = true, Neutral = false, TeamColor = BrickColor.Red(), Position = V(-50, 1, 0) })
	make("SpawnLocation", { Anchored = true, Size = V(8, 2, 8), Position = V(50, 1, 0), Duration = 2 })
	local _, root = stage.join()
	near(root.Position, V(50, 5, 0), 0.01)
	expect(root.Parent:FindFirstChildOfClass("ForceField")).never.toBeNil()
	harness.advance(2)
	expect(root.Parent:FindFirstChildOfClass("ForceField")).toBeNil()
end)

test("a place with no map gets ground", function()
	stage.workspace.Floor:Destroy()
	stage.workspace.Spawn:Destroy()
	local _, root, humanoid = stage.join()
	harness.advance(10)
	near(root.Position, V(0, 3, 0), 0.01)
	expect(humanoid.Health).toBe(100)
end)

test.each({ "R15", "R6" })("an %s NPC walks at its speed, faces its way and arrives", function(rigType)
	local root, humanoid = npc(V(20, 3, 0), Enum.HumanoidRigType[rigType])
	local finished, running = record(humanoid.MoveToFinished), record(humanoid.Running)
	humanoid:MoveTo(V(60, 0, 0))
	harness.advance(1)
	near(root.Position, V(36, 3, 0), 0.5)
	near(root.CFrame.LookVector, Vector3.xAxis, 0.01)
	near(root.Parent.Head.Position.X, root.Position.X, 0.01)
	near(humanoid.MoveDirection, Vector3.xAxis)
	expect({ running[#running][1], #finished }).toEqual({ 16, 0 })
	harness.advance(2)
	near(root.Position, V(60, 3, 0), 1)
	expect({ finished, running[#running][1] }).toEqual({ { { true } }, 0 })
end)

test("steps and slopes are climbed, and a wall ends MoveTo after eight seconds", function()
	block(V(30, 0.75, 0), V(10, 1.5, 20))
	local ramp = make("WedgePart", { Anchored = true, Size = V(20, 8, 10) })
	ramp.CFrame = CFrame.new(40, 5.5, 0) * CFrame.Angles(0, math.pi / 2, 0)
	block(V(55, 9, 0), V(20, 1, 20))
	block(V(60, 12, 0), V(2, 5, 20))
	local root, humanoid = npc(V(15, 3, 0))
	local finished = record(humanoid.MoveToFinished)
	humanoid:MoveTo(V(100, 0, 0))
	harness.advance(7.9)
	near(root.Position, V(58.45, 12.5, 0), 0.1)
	expect(finished).toEqual({})
	harness.advance(0.2)
	expect(finished).toEqual({ { false } })
end)

test("a jump has Roblox's height and states, on every side", function()
	local ann, root, humanoid = stage.join("Ann")
	local bob = stage.join("Bob")
	local own, servers, others =
		statesOf(ann.game.Workspace.Ann.Humanoid), statesOf(humanoid), statesOf(bob.game.Workspace.Ann.Humanoid)
	local highest = 0
	ann.jump()
	expect(ann.jump).toThrow("jump is not possible: the character is in the state Freefall")
	for _ = 1, 60 do
		harness.advance(1 / 60)
		highest = math.max(highest, root.Position.Y - 3)
	end
	near(highest, 50 ^ 2 / (2 * 196.2), 0.2)
	near(root.Position.Y, 3, 0.01)
	local states = { "Jumping", "Freefall", "Landed", "Running" }
	expect({ own, servers, others }).toEqual({ states, states, states })
	humanoid.Jump = true
	harness.advance(0.25)
	expect(root.Position.Y).toBeGreaterThan(8)
end)

test("the server's teleports and pushes reach a walking player, under lag too", function()
	local ann, root, humanoid = stage.join()
	ann.setNetwork({ latency = 0.2 })
	humanoid:MoveTo(V(150, 0, 0))
	harness.advance(1)
	root.Parent:PivotTo(CFrame.new(0, 3, 100))
	for _ = 1, 40 do
		harness.advance(1 / 60)
		expect(root.Position.Z).toBeGreaterThan(95)
	end
	root.AssemblyLinearVelocity = V(0, 100, 0)
	harness.advance(0.8)
	expect(root.Position.Y).toBeGreaterThan(20)
end)

test("a wall that only one client has stops only that player", function()
	local ann, first, walker = stage.join("Ann")
	local _, second, other = stage.join("Bob")
	block(V(20, 10, 0), V(2, 20, 100), nil, ann)
	walker:MoveTo(V(40, 0, 0))
	other:MoveTo(V(40, 0, 10))
	harness.advance(4)
	near(first.Position.X, 18.4, 0.1)
	near(second.Position.X, 40, 1)
end)

test("movers, conveyors and trusses move a character, and it shoves what is light", function()
	local _, root, humanoid = stage.join()
	local lift = make("BodyVelocity", { Velocity = V(0, 5, 0), MaxForce = V(0, 1e6, 0) }, root)
	harness.advance(2)
	near(root.Position.Y, 13, 0.5)
	lift:Destroy()
	local belt = block(V(0, 0, 0), V(60, 0.2, 10), { AssemblyLinearVelocity = V(10, 0, 0) })
	harness.advance(1)
	near(root.AssemblyLinearVelocity, V(10, 0, 0), 0.1)
	belt:Destroy()
	local crate = loose(V(20, 2, 0), Vector3.one * 4)
	humanoid:MoveTo(V(40, 0, 0))
	harness.advance(3)
	expect(crate.Position.X).toBeGreaterThan(30)
	crate:Destroy()
	make("TrussPart", { Anchored = true, Size = V(2, 40, 2), Position = V(50, 20, 0) })
	humanoid:MoveTo(V(60, 0, 0))
	harness.advance(2)
	expect({ humanoid:GetState().Name, root.Position.Y > 10 }).toEqual({ "Climbing", true })
end)

test("a fall out of the world kills, and the player comes back", function()
	local ann, root, humanoid = stage.join()
	local deaths, seen = record(humanoid.Died), record(ann.game.Workspace.Ann.Humanoid.Died)
	root.CFrame = CFrame.new(500, 0, 0)
	harness.advance(3)
	expect({ #deaths, #seen }).toEqual({ 1, 1 })
	harness.advance(5)
	near(ann.player.Character.HumanoidRootPart.Position, V(0, 3, 0), 0.01)
	ann.walkTo(V(10, 0, 0))
end)

test("the dead fall apart, and stay on the floor", function()
	local _, root, humanoid = stage.join()
	local head = root.Parent.Head
	humanoid:TakeDamage(100)
	harness.advance(3)
	expect({ head:FindFirstChild("Neck") == nil, head.Position.Y < 4, head.Position.Y > 0 }).toEqual({
		true,
		true,
		true,
	})
end)

test("a seat takes who touches it, until they jump", function()
	local ann, root, humanoid = stage.join()
	local seat = make("Seat", { Anchored = true, Size = V(2, 1, 2), Position = V(15, 0.5, 0) })
	local seated = record(humanoid.Seated)
	ann.walkTo(seat)
	harness.advance(0.2)
	expect({ seat.Occupant, humanoid.SeatPart, humanoid:GetState().Name }).toEqual({ humanoid, seat, "Seated" })
	seat.CFrame += V(0, 0, 10)
	harness.advance(0.1)
	near(root.Position, V(15, 2.5, 10))
	near(ann.game.Workspace.Ann.HumanoidRootPart.Position, V(15, 2.5, 10))
	ann.jump()
	harness.advance(1)
	expect({ seat.Occupant == nil, humanoid.Sit, seated }).toEqual({ true, false, { { true, seat }, { false } } })
	ann.walkTo(V(30, 0, 0))
end)

test("a driver steers a vehicle seat by the keys, and simulates it until they get up", function()
	local ann = stage.join()
	local seat = make("VehicleSeat", { Size = V(4, 1, 4), Position = V(15, 0.5, 0) })
	harness.advance(1)
	ann.walkTo(seat)
	harness.advance(0.2)
	expect(seat:GetNetworkOwner()).toBe(ann.player)
	near(seat.Position, V(15, 0.5, 0), 0.3)
	ann.hold(Enum.KeyCode.W)
	ann.hold(Enum.KeyCode.A)
	harness.advance(0.2)
	expect({ seat.Throttle, seat.SteerFloat }).toEqual({ 1, -1 })
	ann.jump()
	harness.advance(0.2)
	expect({ seat.Throttle, seat.Steer, seat:GetNetworkOwner() == nil }).toEqual({ 0, 0, true })
	ann.release(Enum.KeyCode.W)
	ann.release(Enum.KeyCode.A)
	ann.walkTo(V(30, 0, 20))
end)

test("a driver's client moves a car with its passenger, and all see that", function()
	local ann, annsRoot, driver = stage.join()
	local bob, bobsRoot, passenger = stage.join("Bob")
	local seat = make("VehicleSeat", { Name = "Wheel", Size = V(4, 1, 4), Position = V(30, 0.5, 0) })
	local back = make("Seat", { Size = V(4, 1, 4), Position = V(30, 0.5, 4) })
	make("WeldConstraint", { Part0 = seat, Part1 = back }, seat)
	harness.advance(1)
	seat:Sit(driver)
	back:Sit(passenger)
	harness.advance(0.5)
	near(seat.Position, V(30, 0.5, 0), 0.1)
	local own = ann.game.Workspace.Wheel
	make("BodyVelocity", { MaxForce = V(1e6, 0, 1e6), Velocity = V(10, 0, 0) }, own, ann)
	harness.advance(2)
	near(seat.Position, V(50, 0.5, 0), 1.5)
	near(bobsRoot.Position - annsRoot.Position, V(0, 0, 4), 0.2)
	near(bob.game.Workspace.Bob.HumanoidRootPart.Position, bobsRoot.Position, 0.5)
	bob.jump()
	harness.advance(1)
	expect({ seat:GetNetworkOwner(), bobsRoot:GetNetworkOwner() }).toEqual({ ann.player, bob.player })
end)

test.each({
	{ "stops colliding", "CanCollide", false },
	{ "is removed", "Parent", false },
	{ "is moved", "Position", V(50, 20, 0) },
	{ "shrinks", "Size", V(0.1, 1, 0.1) },
})("a sleeping player and NPC fall when their floor %s", function(_, name, value)
	local _, root = stage.join()
	local floor = block(V(0, 20, 0), V(12, 1, 12))
	root.CFrame = CFrame.new(3, 24, 0)
	local other = npc(V(-3, 24, 0))
	harness.advance(5)
	near(V(root.Position.Y, other.Position.Y), V(23.5, 23.5), 0.1)
	floor[name] = if name == "Parent" then nil else value
	harness.advance(2)
	near(V(root.Position.Y, other.Position.Y), V(3, 3), 0.1)
end)

test("a player pushes a large ball, and does not climb it", function()
	local _, root, humanoid = stage.join()
	local ball = loose(V(10, 2, 0), V(4, 4, 4), { Shape = "Ball" })
	harness.advance(1)
	humanoid:MoveTo(V(30, 0, 0))
	harness.advance(2)
	expect(ball.Position.X).toBeGreaterThan(root.Position.X)
end)

test("a character follows its Humanoid's scales, with its feet on the floor", function()
	local ann, root, humanoid = stage.join()
	local own = ann.game.Workspace.Ann
	humanoid.BodyHeightScale.Value, humanoid.BodyWidthScale.Value, humanoid.HeadScale.Value = 3, 2, 2
	harness.advance(0.5)
	near(root.Position, V(0, 9, 0), 0.05)
	near(own.UpperTorso.Size, V(4, 4.8, 1))
	near(own.LeftFoot.Position, V(-1, 0.45, 0), 0.05)
	near(own.Head.Position, V(0, 13.2, 0), 0.05)
	humanoid.BodyHeightScale.Value = 1
	ann.walkTo(V(20, 0, 0))
	near(root.Position.Y, 3, 0.05)
	humanoid.AutomaticScalingEnabled = false
	humanoid.BodyDepthScale.Value = 2
	near(root.Size, V(4, 2, 1))
end)

test.each({ "R15", "R6" })("a player of rig %s holds a tool out in front", function(rig)
	local model = npc(V(0, 3, 0), Enum.HumanoidRigType[rig]).Parent
	model.Name, model.Parent = "StarterCharacter", stage.server.game.StarterPlayer
	local ann, root, humanoid = stage.join()
	local tool = make("Tool", {}, ann.player.Backpack)
	local handle = make("Part", { Name = "Handle" }, tool)
	harness.advance(0.1)
	ann.equip(tool)
	near(handle.CFrame.LookVector, root.CFrame.LookVector)
	near(ann.game.Workspace.Ann.Tool.Handle.Position - root.Position, V(1.5, 0.6, -1.6), 0.3)
	local hand = tool.Parent:FindFirstChild("RightGrip", true).Part0
	humanoid:UnequipTools()
	near(hand.Position.Z, root.Position.Z)
end)

test("a track plays on every side, unless a client plays it on what is not its own", function()
	local ann, _, humanoid = stage.join()
	local bob = stage.join("Bob")
	local function playing(machine)
		return machine.game.Workspace.Ann.Humanoid.Animator:GetPlayingAnimationTracks()
	end
	local function counts()
		harness.advance(0.5)
		return { #playing(stage.server), #playing(ann), #playing(bob) }
	end
	local function play(machine)
		local animation = make("Animation", { AnimationId = "rbxassetid://7" }, nil, machine)
		local track = machine.game.Workspace.Ann.Humanoid.Animator:LoadAnimation(animation)
		track.Looped = true
		track:Play(0, 1, 2)
		return track
	end
	local heard = record(humanoid.Animator.AnimationPlayed)
	local own = play(ann)
	expect(counts()).toEqual({ 1, 1, 1 })
	local copy = heard[1][1]
	expect({ copy.Animation.AnimationId, copy.Looped, copy.Speed }).toEqual({ "rbxassetid://7", true, 2 })
	copy:Stop()
	expect({ counts(), own.IsPlaying }).toEqual({ { 0, 0, 0 }, false })
	play(stage.server)
	play(bob)
	expect(counts()).toEqual({ 1, 1, 2 })
end)

test("a conveyor that starts moves what sleeps on it", function()
	local _, root = stage.join()
	local belt = block(V(0, 0.5, 0), V(60, 1, 20))
	local crate = loose(V(0, 2, 6))
	harness.advance(4)
	belt.AssemblyLinearVelocity = V(10, 0, 0)
	harness.advance(1)
	near(V(root.Position.X, crate.Position.X), V(10, 9), 1.5)
end)

test.each({ 1, 4 })("a character put in the middle of a pad %d thick comes up on top", function(thickness)
	local _, root = stage.join()
	for index, each in { root, (npc(V(0, 3, 20))) } do
		local pad = block(V(50, 30, index * 20), V(12, thickness, 12))
		each.CFrame = pad.CFrame
		harness.advance(1)
		near(each.Position, pad.Position + V(0, thickness / 2 + 3, 0), 0.1)
	end
end)

test("a player comes back on their feet, though the world is never still", function()
	local ann, _, humanoid = stage.join()
	local spinner = loose(V(0, 30, 0), nil, nil, ann)
	make("BodyPosition", { Position = V(0, 30, 0), MaxForce = Vector3.one * 1e6 }, spinner, ann)
	make("BodyAngularVelocity", { AngularVelocity = V(0, 3, 0) }, spinner, ann)
	humanoid.Health = 0
	harness.advance(7)
	near(ann.player.Character:GetPivot().Position.Y, 3, 0.05)
	ann.walkTo(V(20, 0, 0))
end)

test("an anchored turntable carries a player and a crate round", function()
	local _, root = stage.join()
	block(V(20, 0.5, 0), V(30, 1, 30), { AssemblyAngularVelocity = V(0, 1, 0) })
	root.CFrame = CFrame.new(30, 4, 0)
	local crate = loose(V(10, 2, 0))
	harness.advance(math.pi / 2)
	near(root.Position, V(20, 4, -10), 1.5)
	near(crate.Position, V(20, 2, 10), 1.5)
end)
