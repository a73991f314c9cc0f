local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local stage = require(script.Parent.stage)

local expect, test = Jest.expect, Jest.test
local V, make, block, record, failure = Vector3.new, stage.make, stage.block, stage.record, stage.failure

stage.start()

local ann, root, service
Jest.beforeEach(function()
	ann, root = stage.join()
	service = ann.game:GetService("ProximityPromptService")
end)

-- The server's, and Ann's.
local function prompt(name, position, properties)
	local made = make("ProximityPrompt", properties, block(position, nil, { Name = name }))
	harness.advance(0.1)
	return made, ann.game.Workspace[name].ProximityPrompt
end

test("a prompt that only one client has enabled triggers on the server", function()
	local servers, own = prompt("Door", V(4, 2, 0), { Enabled = false })
	local triggered = record(servers.Triggered)
	expect(failure(ann.trigger, servers)).toContain("it has Enabled = false")
	own.Enabled = true
	ann.trigger(servers)
	expect(triggered).toEqual({ { ann.player } })
end)

test.each({ 0, 0.5 })("a prompt held for %d may hide itself when it triggers", function(seconds)
	local servers, own = prompt("Door", V(4, 2, 0), { HoldDuration = seconds })
	local ended = record(servers.TriggerEnded)
	own.Triggered:Connect(function()
		own.Enabled = false
	end)
	ann.trigger(servers)
	expect(#ended).toBe(1)
end)

test("a hold ends when the player leaves, though they come back in time", function()
	local servers, own = prompt("Door", V(4, 2, 0), { HoldDuration = 2 })
	local triggered, ended = record(servers.Triggered), record(servers.PromptButtonHoldEnded)
	own:InputHoldBegin()
	root.CFrame = CFrame.new(-30, 3, 0)
	harness.advance(0.2)
	expect(#ended).toBe(1)
	root.CFrame = CFrame.new(0, 3, 0)
	harness.advance(3)
	expect({ #triggered, #ended }).toEqual({ 0, 1 })
end)

test("an indicator shows between the two distances", function()
	local _, own = prompt("Door", V(40, 2, 0), { MaxIndicatorDistance = 25 })
	local events = {}
	for _, name in { "IndicatorShown", "IndicatorHidden", "PromptShown", "PromptHidden" } do
		service[name]:Connect(function(which)
			table.insert(events, which == own and name)
		end)
	end
	ann.walkTo(V(35, 0, 0))
	expect(events).toEqual({ "IndicatorShown", "IndicatorHidden", "PromptShown" })
end)

test("no more prompts show than MaxPromptsVisible", function()
	service.MaxPromptsVisible = 1
	local shown = record(service.PromptShown)
	prompt("Near", V(4, 2, 0), { Exclusivity = "AlwaysShow" })
	local far = prompt("Far", V(-7, 2, 0), { Exclusivity = "AlwaysShow" })
	expect(failure(ann.trigger, far)).toContain("MaxPromptsVisible")
	expect(#shown).toBe(1)
end)

test("pressing on a DragDetector says that it is not emulated", function()
	local refused = stage.refusals(ann)
	ann.trigger(make("DragDetector", nil, block(V(0, 2, -8))))
	expect(refused).toEqual({ "DragDetector" })
end)

test("a billboard sized in studs is clicked on an attachment, unless it hides from the player", function()
	local own = ann.game.Players.Ann
	local place = make("Attachment", { Position = V(0, 4, -10) }, ann.game.Workspace.Terrain, ann)
	local properties = { Adornee = place, Active = true, Size = UDim2.fromScale(4, 2), SizeOffset = Vector2.new(1, 0) }
	local billboard = make("BillboardGui", properties, own.PlayerGui, ann)
	local button = make("TextButton", { Size = UDim2.fromScale(1, 1) }, billboard, ann)
	local pressed = record(button.Activated)
	ann.click(button)
	local aimed = ann.game.Workspace.CurrentCamera:WorldToScreenPoint(V(4, 4, -10))
	stage.near(own:GetMouse().X, aimed.X, 2)
	billboard.PlayerToHideFrom = own
	expect(failure(ann.click, button)).toContain("PlayerToHideFrom")
	expect(#pressed).toBe(1)
end)

test("the server hears a click on its own button, while the part can be queried", function()
	local board = block(V(0, 5, -10), V(10, 6, 1), { Name = "Board", CanCollide = false })
	local button = make("TextButton", { Size = UDim2.fromScale(1, 1) }, make("SurfaceGui", { Face = "Back" }, board))
	local clicks, downs = record(button.MouseButton1Click), record(button.MouseButton1Down)
	harness.advance(0.1)
	local own = ann.game.Workspace.Board.SurfaceGui.TextButton
	local ownDowns = record(own.MouseButton1Down)
	ann.click(own)
	board.CanQuery = false
	harness.advance(0.1)
	expect({ #clicks, downs }).toEqual({ 1, ownDowns })
	expect(failure(ann.click, own)).toContain("Workspace.Board has CanQuery = false")
end)

test("a hover ends when the part moves from under the mouse", function()
	local button = block(V(0, 3, -10), nil, { Name = "Button" })
	local left = record(make("ClickDetector", nil, button).MouseHoverLeave)
	harness.advance(0.1)
	ann.hover(ann.game.Workspace.Button)
	harness.advance(3)
	expect(#left).toBe(0)
	button.Position = V(50, 3, 0)
	harness.advance(0.2)
	expect(#left).toBe(1)
end)

test("a prompt hides at once while everything sleeps", function()
	local _, own = prompt("Door", V(4, 2, 0))
	local hiddenAt
	own.PromptHidden:Connect(function()
		hiddenAt = stage.workspace:GetServerTimeNow()
	end)
	harness.advance(3)
	local start = stage.workspace:GetServerTimeNow()
	own.Enabled = false
	harness.advance(10)
	stage.near(hiddenAt, start, 0.05)
end)
