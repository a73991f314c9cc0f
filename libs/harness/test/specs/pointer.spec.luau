local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local add, failure, record = support.add, support.failure, support.record

local screen
Jest.beforeEach(function()
	screen = harness.mount()
end)
Jest.afterEach(harness.cleanup)

test("clicks, hovers and taps reach a button through the label inside it", function()
	local button = add(screen, "ImageButton", 50, 50)
	local label = add(button, "TextLabel", 0, 0)
	local heard = record(button, "MouseEnter", "Activated", "MouseButton2Click", "MouseLeave")
	harness.hover(label)
	expect(heard).toEqual({ "MouseEnter" })
	harness.doubleClick(label)
	harness.rightClick(label)
	harness.unhover()
	expect(heard).toEqual({ "MouseEnter", "Activated", "Activated", "MouseButton2Click", "MouseLeave" })

	local touched = record(button, "Activated")
	harness.tap(label)
	harness.click(Vector2.new(60, 60))
	harness.click(Vector2.new(40, 60))
	expect(touched).toHaveLength(2)
end)

test("a long press lasts long enough", function()
	local button = add(screen, "TextButton", 0, 0)
	local heard = record(button, "TouchLongPress")
	harness.tap(button)
	expect(heard).toEqual({})
	harness.longPress(button)
	expect(heard).toContain("TouchLongPress")
end)

test("what a player could not reach is refused, with the reason", function()
	local panel = add(screen, "Frame", 0, 0, { Name = "Panel" })
	local button = add(panel, "TextButton", 0, 0, { Text = "Buy" })
	local heard = record(button, "Activated")
	local function expectRefusal(reason: string)
		local message = failure(harness.click, button)
		expect(message).toContain('click cannot reach TextButton ScreenGui.Panel.TextButton "Buy": ')
		expect(message:split('"Buy": ')[2]).toContain(reason)
	end

	local cover = add(screen, "TextButton", 0, 0, { Name = "Backdrop", ZIndex = 2 })
	expectRefusal("Backdrop")
	cover:Destroy()
	panel.Visible = false
	expectRefusal("Visible")
	panel.Visible, panel.Interactable = true, false
	expectRefusal("Interactable")
	panel.Interactable, panel.ClipsDescendants = true, true
	button.Position = UDim2.fromOffset(0, 100)
	expectRefusal("clip")
	button:Destroy()
	expect(failure(harness.click, button)).toContain("cannot reach")
	expect(failure(harness.click, Vector2.new(5000, 0))).toContain("the viewport spans")
	expect(heard).toEqual({})
end)

test("an object is clicked where it shows, unless the test says where", function()
	local backdrop = add(screen, "TextButton", 0, 0, { Size = UDim2.fromOffset(300, 120) })
	add(screen, "TextButton", 100, 40, { Name = "Dialog", ZIndex = 2 })
	local heard = record(backdrop, "Activated")
	harness.click(backdrop)
	expect(heard).toHaveLength(1)
	expect(failure(harness.click, backdrop, { at = UDim2.fromScale(0.5, 0.5) })).toContain("Dialog")
end)

test("a drag moves in steps, by mouse or by touch", function()
	local handle, slot = add(screen, "TextButton", 0, 0), add(screen, "Frame", 200, 100)
	local inputs = game:GetService("UserInputService")
	local ended
	local connection = inputs.InputEnded:Connect(function(input)
		ended = { input.UserInputType.Name, input.Position.X, input.Position.Y }
	end)
	local moves = record(inputs, "InputChanged")
	harness.drag(handle, { to = slot })
	expect(ended).toEqual({ "MouseButton1", 250, 120 })
	expect(#moves).toBeGreaterThan(4)
	harness.drag(handle, { by = Vector2.new(30, 5), at = UDim2.fromOffset(10, 10), touch = true })
	expect(ended).toEqual({ "Touch", 40, 15 })
	connection:Disconnect()
	expect(failure(harness.drag, handle, {})).toContain("either the option to or by")
end)

test("scrolling brings a row within reach", function()
	local list = add(screen, "ScrollingFrame", 0, 0, {
		Size = UDim2.fromOffset(200, 100),
		CanvasSize = UDim2.fromOffset(0, 2000),
	})
	local row = add(list, "TextButton", 0, 1500)
	local heard = record(row, "Activated")
	harness.scroll(list, 2)
	expect(list.CanvasPosition.Y).toBeGreaterThan(0)
	harness.scroll(list, -2)
	expect(list.CanvasPosition.Y).toBe(0)
	expect(failure(harness.click, row)).toContain("clip")
	harness.scrollTo(row)
	harness.click(row)
	expect(heard).toHaveLength(1)
end)

test("a list is reached through its rows, and a label through the button drawn over it", function()
	screen.ZIndexBehavior = Enum.ZIndexBehavior.Global
	local list = add(screen, "ScrollingFrame", 0, 0, { CanvasSize = UDim2.fromOffset(0, 400) })
	local row = add(list, "TextButton", 0, 0, { ZIndex = 2 })
	local heard = record(row, "Activated")
	harness.click(add(row, "TextLabel", 0, 0))
	expect(heard).toHaveLength(1)
	harness.scroll(list, 1)
	expect(list.CanvasPosition.Y).toBeGreaterThan(0)
end)
