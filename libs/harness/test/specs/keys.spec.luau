local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local add, failure, record = support.add, support.failure, support.record
local GuiService, UserInputService = game:GetService("GuiService"), game:GetService("UserInputService")

local screen
Jest.beforeEach(function()
	screen = harness.mount()
end)
Jest.afterEach(harness.cleanup)

test("typing focuses a box, adds to its text, and can be cleared", function()
	local box = add(screen, "TextBox", 0, 0, { Text = "A long old text", ClearTextOnFocus = false })
	local entered
	box.FocusLost:Connect(function(byEnter)
		entered = byEnter
	end)
	harness.typeInto(box, ", né")
	expect(box.Text).toBe("A long old text, né")
	harness.clear(box)
	harness.typeInto(box, "new")
	harness.press("Return")
	expect({ box.Text, entered }).toEqual({ "new", true })
	box.MultiLine = true
	harness.typeInto(box, "\r\nline")
	expect(box.Text).toBe("new\nline")
	box.TextEditable = false
	expect(failure(harness.typeInto, box, "x")).toContain("TextEditable is false")
	expect(failure(harness.typeInto, screen, "x")).toContain("TextBox expected, got ScreenGui")
end)

test("keys and buttons are pressed with modifiers, for a time, or held", function()
	local heard = {}
	local connection = UserInputService.InputBegan:Connect(function(input)
		local shift = if UserInputService:IsKeyDown(Enum.KeyCode.LeftShift) then "+" else ""
		table.insert(heard, `{input.UserInputType.Name} {shift}{input.KeyCode.Name}`)
	end)
	local start = time()
	harness.press(Enum.KeyCode.E, { with = { "LeftShift" }, seconds = 2 })
	expect(time() - start).toBeCloseTo(2, 0)
	harness.press("ButtonX")
	connection:Disconnect()
	expect(heard).toEqual({ "Keyboard +LeftShift", "Keyboard +E", "Gamepad1 ButtonX" })

	harness.hold("W")
	expect(UserInputService:IsKeyDown(Enum.KeyCode.W)).toBe(true)
	expect(failure(harness.press, "W")).toContain("held already")
	harness.release("W")
	expect(UserInputService:IsKeyDown(Enum.KeyCode.W)).toBe(false)
	for name, meant in { Enter = "Return", ["1"] = "One", ArrowUp = "Up", pagedown = "PageDown" } do
		expect(failure(harness.press, name)).toContain(`Did you mean "{meant}"?`)
	end
	expect(failure(harness.press, "Thumbstick1")).toContain("moveStick")
end)

test("navigateTo finds a way, even one that starts in the wrong direction", function()
	local top, middle = add(screen, "TextButton", 0, 0), add(screen, "TextButton", 0, 100)
	local bottom = add(screen, "TextButton", 0, 200)
	middle.NextSelectionDown, top.NextSelectionRight = middle, bottom
	harness.navigateTo(middle)
	expect(GuiService.SelectedObject).toBe(middle)
	local heard = record(bottom, "Activated")
	harness.navigateTo(add(bottom, "TextLabel", 0, 0))
	harness.press("ButtonA")
	expect(heard).toHaveLength(1)
end)

test("navigateTo leaves a row of tabs for the goal's panel, and says if a press removes the goal", function()
	local bar, panel = add(screen, "Frame", 0, 0), add(screen, "Frame", 0, 60)
	local tabs = {}
	for index = 1, 4 do
		tabs[index] = add(bar, "TextButton", index * 110, 0)
		tabs[index].SelectionGained:Connect(function()
			panel.Parent = if index == 1 then screen else nil
		end)
	end
	add(panel, "TextButton", 110, 0)
	add(panel, "TextButton", 220, 100)
	local goal = add(panel, "TextButton", 440, 0)
	harness.navigateTo(goal)
	expect(GuiService.SelectedObject).toBe(goal)
	GuiService.SelectedObject = tabs[1]
	harness.settle()
	tabs[1].NextSelectionDown = tabs[1]
	expect(failure(harness.navigateTo, goal)).toContain("DPadRight on TextButton ScreenGui.Frame.TextButton")
end)

test("navigateTo says where the selection is trapped", function()
	local dialog = add(screen, "Frame", 0, 0, { SelectionGroup = true })
	dialog.SelectionBehaviorDown = Enum.SelectionBehavior.Stop
	GuiService.SelectedObject = add(dialog, "TextButton", 0, 0, { Text = "Inside" })
	local outside = add(screen, "TextButton", 0, 100)
	expect(failure(harness.navigateTo, outside)).toContain(
		'led only to\n  TextButton ScreenGui.Frame.TextButton "Inside"'
	)
	outside.Selectable = false
	expect(failure(harness.navigateTo, outside)).toContain("Selectable")
	outside:Destroy()
	expect(failure(harness.navigateTo, outside)).toContain("not in the local player's PlayerGui")
end)

test("a thumbstick stays where it is put", function()
	local position
	local connection = UserInputService.InputChanged:Connect(function(input)
		position = input.Position
	end)
	harness.moveStick("Thumbstick2", 0.5, -1)
	connection:Disconnect()
	expect(position).toBe(Vector3.new(0.5, -1, 0))
end)
