local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, block, record = Vector3.new, stage.near, stage.make, stage.block, stage.record
local failure = stage.failure

stage.start()

local ann, root, humanoid
Jest.beforeEach(function()
	ann, root, humanoid = stage.join()
end)

local function pen(centre, height)
	for _, side in { V(8, 0, 0), V(-8, 0, 0), V(0, 0, 8), V(0, 0, -8) } do
		block(
			centre + side + V(0, height / 2, 0),
			V(17 - 2 * math.abs(side.X), height, 17 - 2 * math.abs(side.Z)),
			{ Name = "Fence" }
		)
	end
end

test("walkTo goes round a wall and another player, and all see it arrive", function()
	local bob, other = stage.join("Bob")
	other.CFrame = CFrame.new(8, 3, 0)
	block(V(20, 10, 0), V(2, 20, 60))
	ann.walkTo(V(40, 0, 0))
	near(root.Position, V(40, 3, 0), 0.5)
	near(bob.game.Workspace.Ann.Head.Position, V(40, 4.6, 0), 0.5)
end)

test("walkTo jumps a fence, a gap and a ledge", function()
	pen(V(30, 0, 0), 4)
	ann.walkTo(V(30, 0, 0))
	near(root.Position, V(30, 3, 0), 0.5)
	block(V(208, -1, 0), V(8, 2, 20))
	block(V(218, 2, 0), V(12, 4, 20))
	ann.walkTo(V(220, 4, 0))
	near(root.Position, V(220, 7, 0), 0.5)
end)

test("walkTo a part ends by touching it", function()
	for _, part in
		{
			block(V(20, 3, 0), nil, { CanCollide = false }),
			block(V(-20, 0.25, 0), V(6, 0.5, 6)),
			block(V(0, 10, 30), V(20, 20, 2)),
			block(V(0, 9, -20), nil, { CanCollide = false }),
		}
	do
		local toucher
		part.Touched:Once(function(limb)
			toucher = limb.Parent
			part:Destroy()
		end)
		ann.walkTo(part)
		expect(toucher).toBe(root.Parent)
	end
end)

test("walkTo says why it cannot arrive", function()
	pen(V(30, 0, 0), 30)
	expect(failure(ann.walkTo, V(30, 0, 0))).toContain("walkTo cannot reach (30, 0, 0): Workspace.Fence is in the way")
	expect(failure(ann.walkTo, V(0, 0, 300))).toContain("there is no ground under it")
	expect(failure(ann.walkTo, V(0, 25, 20))).toContain("there is no ground under it")
	expect(failure(ann.walkTo, "home")).toContain("walkTo takes a BasePart or a Vector3, not string")
	humanoid.WalkSpeed = 0
	expect(failure(ann.walkTo, V(0, 0, 9))).toContain("its WalkSpeed is 0")
	humanoid.WalkSpeed = 100
	ann.walkTo(V(0, 0, 9))
	block(V(0, 0, 30), V(300, 0.2, 4)).Touched:Connect(function()
		humanoid.Health = 0
	end)
	expect(failure(ann.walkTo, V(0, 0, 90))).toContain("the character died at")
end)

test("the keys walk away from the camera and jump, unless an action sinks them", function()
	ann.hold(Enum.KeyCode.W)
	harness.advance(1)
	ann.release(Enum.KeyCode.W)
	harness.advance(0.2)
	near(root.Position, V(0, 3, -16), 1)
	near(ann.game.Workspace.CurrentCamera.Focus.Position, root.Position + V(0, 1.5, 0), 0.01)
	local requests = record(ann.game:GetService("UserInputService").JumpRequest)
	ann.press(Enum.KeyCode.Space)
	harness.advance(0.2)
	expect(#requests).toBeGreaterThan(0)
	expect(root.Position.Y).toBeGreaterThan(7)
	harness.advance(1)
	ann.game:GetService("ContextActionService"):BindAction("Freeze", function() end, false, Enum.KeyCode.D)
	ann.hold(Enum.KeyCode.D)
	harness.advance(1)
	near(root.Position.X, 0, 0.01)
end)

test("a tool is equipped, used, put away, dropped and picked up", function()
	local tool = make("Tool", { Name = "Sword" }, ann.player.Backpack)
	expect(failure(ann.equip, tool)).toContain("no part named Handle")
	local handle = make("Part", { Name = "Handle", Size = Vector3.one }, tool)
	harness.advance(0.1)
	local own = ann.game.Players.Ann.Backpack.Sword
	local equipped, used, ownUses, stowed =
		record(own.Equipped), record(tool.Activated), record(own.Activated), record(tool.Unequipped)
	ann.equip(tool)
	expect({ tool.Parent, equipped[1][1].ClassName, handle.AssemblyRootPart }).toEqual({
		root.Parent,
		"PlayerMouse",
		root,
	})
	near(own.Handle.Position, V(1.5, 3.76, -1.76), 0.01)
	ann.click(Vector2.new(300, 300))
	harness.advance(0.1)
	expect({ #used, #ownUses }).toEqual({ 1, 1 })
	ann.press(Enum.KeyCode.One)
	harness.advance(0.1)
	expect({ tool.Parent, #stowed, #equipped }).toEqual({ ann.player.Backpack, 1, 1 })
	ann.press(Enum.KeyCode.One)
	ann.press(Enum.KeyCode.Backspace)
	harness.advance(1)
	expect(failure(ann.equip, tool)).toContain("it is not in the player's Backpack")
	ann.walkTo(handle)
	expect(tool.Parent).toBe(root.Parent)
end)

test("a prompt needs reach, sight and its whole hold", function()
	local prompt = make("ProximityPrompt", { HoldDuration = 1 }, block(V(20, 2, 0), nil, { Name = "Chest" }))
	local triggered, began = record(prompt.Triggered), record(prompt.PromptButtonHoldBegan)
	local shown = record(ann.game:GetService("ProximityPromptService").PromptShown)
	expect(failure(ann.trigger, prompt)).toContain("it is 20.0 studs away, and its MaxActivationDistance is 10")
	ann.walkTo(V(13, 0, 0))
	expect(shown[1][1]).toBe(ann.game.Workspace.Chest.ProximityPrompt)
	local wall = block(V(17, 20, 0), V(1, 40, 60), { Name = "Wall" })
	expect(failure(ann.trigger, prompt)).toContain("Workspace.Wall is in its line of sight")
	wall:Destroy()
	harness.advance(0.1)
	ann.press(Enum.KeyCode.E)
	harness.advance(2)
	expect({ #began, #triggered }).toEqual({ 1, 0 })
	ann.trigger(prompt)
	expect(triggered).toEqual({ { ann.player } })
	make("ProximityPrompt", nil, block(V(13, 2, 4), nil, { Name = "Lever" }))
	expect(failure(ann.trigger, prompt)).toContain("Workspace.Lever.ProximityPrompt is nearer")
end)

test("a click detector is clicked through the mouse", function()
	local button = block(V(0, 3, 40), nil, { Name = "Button" })
	local detector = make("ClickDetector", nil, button)
	local clicks, hovers = record(detector.MouseClick), record(detector.MouseHoverEnter)
	local mouse = ann.game.Players.LocalPlayer:GetMouse()
	expect(failure(ann.trigger, detector)).toContain("its MaxActivationDistance is 32")
	ann.walkTo(V(0, 0, 20))
	local wall = block(V(0, 20, 30), V(60, 40, 1), { Name = "Wall" })
	expect(failure(ann.trigger, detector)).toContain("Workspace.Wall is in the way")
	wall:Destroy()
	ann.trigger(detector)
	expect({ clicks, hovers }).toEqual({ { { ann.player } }, { { ann.player } } })
	expect({ mouse.Target, mouse.TargetSurface }).toEqual({ ann.game.Workspace.Button, Enum.NormalId.Front })
	near(mouse.Hit.Z, 39)
end)

test("a click reaches a part, a SurfaceGui and a BillboardGui, unless something hides them", function()
	local board = block(V(0, 5, 30), V(10, 6, 1), { Name = "Board" })
	local surface = make("SurfaceGui", nil, board)
	make("TextButton", { Text = "Buy", Size = UDim2.fromScale(0.25, 0.25) }, surface)
	harness.advance(0.1)
	local own, playerGui = ann.game.Workspace.Board, ann.game.Players.Ann.PlayerGui
	local mouse = ann.game.Players.Ann:GetMouse()
	local bought, downs = record(own.SurfaceGui.TextButton.Activated), record(mouse.Button1Down)
	ann.click(own.SurfaceGui.TextButton)
	near(mouse.Hit.Position, V(3.75, 7.25, 29.5), 0.1)
	ann.click(own)
	expect({ #bought, #downs, mouse.Target }).toEqual({ 1, 1, own })

	local billboard = make(
		"BillboardGui",
		{ Adornee = own, Size = UDim2.fromOffset(200, 50), StudsOffset = V(0, 6, 0) },
		playerGui,
		ann
	)
	local button = make("TextButton", { Size = UDim2.fromScale(1, 1) }, billboard, ann)
	local pressed = record(button.Activated)
	expect(failure(ann.click, button)).toContain("has Active = false")
	billboard.Active = true
	ann.click(button)
	expect(#pressed).toBe(1)
	root.CFrame = CFrame.new(0, 3, 60)
	harness.advance(0.1)
	block(V(0, 20, 45), V(200, 40, 1), { Name = "Wall" })
	harness.advance(0.1)
	expect(failure(ann.click, button)).toContain("cannot reach")
	expect(failure(ann.click, own.SurfaceGui.TextButton)).toContain("cannot reach")
	expect(ann.game.Workspace.CurrentCamera:GetPartsObscuringTarget({ own.Position }, { own, ann.game.Workspace.Ann })).toContain(
		ann.game.Workspace.Wall
	)
end)

test("a script can turn the controls off", function()
	ann.run(function(globals)
		globals.require(globals.game.Players.Ann.PlayerScripts.PlayerModule):GetControls():Disable()
	end)
	expect(failure(ann.walkTo, V(9, 0, 0))).toContain("turned the default controls off")
	expect(failure(ann.jump)).toContain("turned the default controls off")
end)

test.each({ { 3, 5 }, { 5, 2 }, { 6, 4 }, { 8, 0 }, { 8, -3 } })(
	"walkTo crosses platforms %d apart that rise by %d",
	function(gap, rise)
		block(V(0, 50, 0), V(8, 1, 8))
		for index = 1, 4 do
			block(V(2 + index * (gap + 4), 50 + index * rise, 0), V(4, 1, 4))
		end
		root.CFrame = CFrame.new(0, 54, 0)
		ann.walkTo(V(2 + 4 * (gap + 4), 50.5 + 4 * rise, 0))
		near(root.Position.Y, 53.5 + 4 * rise, 0.2)
	end
)

test("walkTo climbs a truss, and so does a path whose agent may", function()
	make("TrussPart", { Anchored = true, Size = V(2, 20, 2), Position = V(10, 10, 0) })
	block(V(16, 10, 0), V(10, 20, 10))
	local function statusFor(agent)
		return stage.server.run(function(globals)
			local path = globals.game:GetService("PathfindingService"):CreatePath(agent)
			path:ComputeAsync(V(0, 0, 0), V(16, 20, 0))
			return path.Status.Name
		end)
	end
	expect({ statusFor({}), statusFor({ AgentCanClimb = true }) }).toEqual({ "NoPath", "Success" })
	ann.walkTo(V(16, 20, 0))
	near(root.Position, V(16, 23, 0), 0.5)
end)
