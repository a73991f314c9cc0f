local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, near, make, record = Vector3.new, stage.near, stage.make, stage.record

stage.start()

local ann, root, humanoid
Jest.beforeEach(function()
	ann, root, humanoid = stage.join()
end)

local function tool(name, parent)
	local made = make("Tool", { Name = name }, parent or ann.player.Backpack)
	make("Part", { Name = "Handle", Size = Vector3.one }, made)
	harness.advance(0.1)
	return made
end

test.each({ 0, 0.2 })("a quick change of tools equips each once, with a latency of %d", function(latency)
	local axe, bow = tool("Axe"), tool("Bow")
	ann.setNetwork({ latency = latency })
	local events = {}
	for _, own in ann.game.Players.Ann.Backpack:GetChildren() do
		for _, name in { "Equipped", "Unequipped" } do
			own[name]:Connect(function()
				table.insert(events, `{own} {name}`)
			end)
		end
	end
	ann.press(Enum.KeyCode.One)
	ann.press(Enum.KeyCode.Two)
	harness.advance(2)
	expect(events).toEqual({ "Axe Equipped", "Axe Unequipped", "Bow Equipped" })
	expect({ axe.Parent, bow.Parent }).toEqual({ ann.player.Backpack, root.Parent })
	humanoid:EquipTool(axe)
	harness.advance(1)
	expect(ann.game.Workspace.Ann:FindFirstChildOfClass("Tool").Name).toBe("Axe")
end)

test.each({ 0, 0.2 })("the server may put a tool straight back, with a latency of %d", function(latency)
	local axe = tool("Axe")
	ann.setNetwork({ latency = latency })
	axe.Equipped:Connect(function()
		stage.server.run(function(globals)
			globals.task.defer(humanoid.UnequipTools, humanoid)
		end)
	end)
	ann.press(Enum.KeyCode.One)
	harness.advance(1)
	expect(axe.Parent).toBe(ann.player.Backpack)
	expect(ann.game.Workspace.Ann:FindFirstChild("Axe")).toBeNil()
end)

test("only a tool that is held and enabled is used", function()
	local axe = tool("Axe")
	local uses, ends = record(axe.Activated), record(axe.Deactivated)
	axe:Activate()
	ann.equip(axe)
	axe.Enabled = false
	axe:Activate()
	axe:Deactivate()
	axe.Enabled = true
	ann.hold(Enum.KeyCode.LeftControl)
	ann.click(Vector2.new(300, 300))
	ann.release(Enum.KeyCode.LeftControl)
	harness.advance(0.1)
	expect({ #uses, #ends }).toEqual({ 0, 0 })
	ann.click(Vector2.new(300, 300))
	harness.advance(0.1)
	expect({ #uses, #ends }).toEqual({ 1, 1 })
end)

test("the digits equip nothing once the game has hidden the backpack", function()
	local axe = tool("Axe")
	ann.game.StarterGui:SetCoreGuiEnabled(Enum.CoreGuiType.Backpack, false)
	ann.press(Enum.KeyCode.One)
	harness.advance(0.1)
	expect(axe.Parent).toBe(ann.player.Backpack)
end)

test("a tool that a script drops lies on the floor ahead", function()
	local axe = tool("Axe")
	ann.equip(axe)
	axe.Parent = stage.workspace
	harness.advance(2)
	expect(axe.Parent).toBe(stage.workspace)
	near(axe.Handle.Position, V(0, 0.5, -5), 0.5)
end)

test("a copy of a character holds its tool by one weld, uses it and lets it go", function()
	local guard = stage.npc(V(20, 3, 0))
	tool("Axe", guard)
	local copy = guard:Clone()
	guard:Destroy()
	copy.Parent = stage.workspace
	local axe, equipped = copy.Axe, record(copy.Axe.Equipped)
	harness.advance(0.1)
	copy.Humanoid:UnequipTools()
	expect({ #equipped, #axe.Handle:GetJoints(), axe.Parent }).toEqual({ 1, 1, copy })
	axe.Parent = stage.workspace
	expect(#axe.Handle:GetJoints()).toBe(0)
end)

test("an accessory is put on when its handle comes", function()
	local handle = make("Part", { Name = "Handle" })
	make("Attachment", { Name = "HatAttachment" }, handle)
	handle.Parent = make("Accessory", nil, root.Parent)
	near(handle.Position, root.Parent.Head.HatAttachment.WorldPosition)
end)

test("a client that came late hears a tool put away", function()
	ann.equip(tool("Axe"))
	local stowed = record(stage.join("Bob").game.Workspace.Ann.Axe.Unequipped)
	humanoid:UnequipTools()
	harness.advance(0.1)
	expect(#stowed).toBe(1)
end)
