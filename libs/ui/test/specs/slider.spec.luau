local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render = support.e, support.render
local Slider = support.UI.Slider
local GuiService = game:GetService("GuiService")
local ContextActionService = game:GetService("ContextActionService")
local get = harness.getByName

local changes, commits
Jest.beforeEach(function()
	changes, commits = {}, {}
end)

local function button(name, x, y)
	return e("TextButton", { Name = name, Position = UDim2.fromOffset(x, y), Size = UDim2.fromOffset(200, 30) })
end

--- A track of 200 pixels at 100, 100, with buttons below and beside it, in a frame that scrolls.
local function slider(props)
	props.onValueChange = function(value)
		table.insert(changes, value)
	end
	props.onValueCommit = function(value)
		table.insert(commits, value)
	end
	local track = e(
		Slider.Track,
		{ Name = "Track", Position = UDim2.fromOffset(100, 100) },
		e(Slider.Range, { Name = "Range" }),
		e(Slider.Thumb, { Name = "Low" }),
		e(Slider.Thumb, { asChild = true }, e("Frame", { Name = "High" }))
	)
	return e(
		"ScrollingFrame",
		{ Name = "Page", Size = UDim2.fromOffset(800, 600), Selectable = false },
		e(Slider.Root, props, track),
		button("Below", 100, 400),
		button("Beside", 400, 90)
	)
end

local function last()
	return changes[#changes]
end

local function selectThumb(name)
	GuiService.SelectedObject = get(name)
	harness.settle()
end

for device, touch in { mouse = false, finger = true } do
	test(`a {device} drags the thumb, even off the track, and commits once`, function()
		render(slider({ defaultValue = 20 }))
		harness.drag(get("Low"), { by = Vector2.new(100, -80), touch = touch, at = UDim2.fromScale(0.9, 0.5) })
		expect(changes).toEqual({ 30, 40, 50, 60, 70 })
		expect(commits).toEqual({ 70 })
		expect(get("Low").AbsolutePosition.X).toBeCloseTo(230)
		expect(get("Range").AbsoluteSize.X).toBeCloseTo(140)
		expect(get("Page").CanvasPosition).toBe(Vector2.zero)
		expect(get("Page").ScrollingEnabled).toBe(true)
		harness.hover(get("Track"))
		expect(#changes).toBe(5)
	end)
end

test("a press on the track moves to the nearest step, and one on the thumb nowhere", function()
	render(slider({ step = 25 }))
	harness.click(get("Track"), { at = UDim2.fromScale(0.7, 0.5) })
	harness.click(get("Low"), { at = UDim2.fromScale(0.1, 0.5) })
	harness.tap(get("Track"), { at = UDim2.fromScale(0.3, 0.5) })
	expect(commits).toEqual({ 75, 25 })
end)

test("a vertical slider grows upwards", function()
	render(slider({ orientation = "vertical", defaultValue = 10 }))
	harness.drag(get("Low"), { by = Vector2.new(0, -100) })
	expect(last()).toBe(60)
	expect(get("Range").AbsolutePosition.Y - get("Track").AbsolutePosition.Y).toBeCloseTo(80)
	selectThumb("Low")
	harness.press("DPadUp")
	expect(last()).toBe(61)
	harness.press("DPadRight")
	expect(GuiService.SelectedObject).toBe(get("Beside"))
end)

test("keys step, page and jump, and say nothing at the end", function()
	render(slider({ defaultValue = 50 }))
	selectThumb("Low")
	for _, key in { "Right", "Left", "PageUp", "PageDown", "Home", "Left", "End", "Right" } do
		harness.press(key)
	end
	expect(commits).toEqual({ 51, 50, 60, 50, 0, 100 })
	expect(GuiService.SelectedObject).toBe(get("Low"))
end)

test("steps of a tenth are exact", function()
	render(slider({ min = -0.3, max = 1, step = 0.1, defaultValue = -0.1 }))
	selectThumb("Low")
	for _ = 1, 4 do
		harness.press("Right")
	end
	expect(table.concat(changes, " ")).toBe("0 0.1 0.2 0.3")
end)

test("a max between two steps can be reached and left", function()
	render(slider({ max = 10, step = 3 }))
	harness.drag(get("Low"), { by = Vector2.new(200, 0) })
	selectThumb("Low")
	harness.press("Left")
	expect(commits).toEqual({ 10, 9 })
end)

test("the D-pad repeats while held, keeps the selection, and leaves across the slider", function()
	render(slider({}))
	harness.navigateTo(get("Low"))
	harness.press("DPadRight", { seconds = 1 })
	local reached = last()
	expect(reached).toBeGreaterThan(5)
	expect(GuiService.SelectedObject).toBe(get("Low"))
	harness.press("DPadDown")
	expect(GuiService.SelectedObject).toBe(get("Below"))
	harness.press("DPadLeft", { seconds = 1 })
	expect(last()).toBe(reached)
end)

test("the stick steps once, then repeats until it rests, and keeps the selection", function()
	render(slider({}))
	selectThumb("Low")
	harness.moveStick("Thumbstick1", 1, 0.2)
	expect(changes).toEqual({ 1 })
	harness.advance(1)
	harness.moveStick("Thumbstick1", 0, 0)
	local reached = last()
	expect(reached).toBeGreaterThan(5)
	expect(GuiService.SelectedObject).toBe(get("Low"))
	harness.moveStick("Thumbstick1", 0.2, -1)
	harness.advance(1)
	expect(last()).toBe(reached)
	expect(GuiService.SelectedObject).toBe(get("Below"))
end)

test("thumbs of a range cannot cross, and keep their distance", function()
	render(slider({ defaultValue = { 20, 60 }, step = 5, minStepsBetweenThumbs = 2 }))
	expect(get("Range").AbsoluteSize.X).toBeCloseTo(80)
	harness.drag(get("Low"), { by = Vector2.new(200, 0) })
	selectThumb("High")
	harness.press("Home")
	harness.click(get("Track"), { at = UDim2.fromScale(0.9, 0.5) })
	expect(commits).toEqual({ { 50, 60 }, { 50, 90 } })
end)

for _, case in { { -40, { 30, 50 } }, { 40, { 50, 70 } } } do
	test(`thumbs on each other part when dragged by {case[1]}`, function()
		render(slider({ defaultValue = { 50, 50 } }))
		harness.drag(get("High"), { by = Vector2.new(case[1], 0) })
		expect(commits).toEqual({ case[2] })
	end)
end

test("a gamepad visits each thumb of a range", function()
	render(slider({ defaultValue = { 20, 60 } }))
	selectThumb("Low")
	for _, key in { "DPadRight", "DPadDown", "DPadLeft", "DPadUp", "DPadRight", "DPadDown", "DPadDown" } do
		harness.press(key)
	end
	expect(last()).toEqual({ 22, 59 })
	expect(GuiService.SelectedObject).toBe(get("Below"))
end)

test("a controlled slider stays where its owner says", function()
	render(slider({ value = 50 }))
	harness.drag(get("Low"), { by = Vector2.new(50, 0) })
	expect(commits).toEqual({ 75 })
	expect(get("Range").AbsoluteSize.X).toBe(100)
end)

test("disabling ends a drag and lets no other begin", function()
	local rerender = render(slider({}))
	harness.hover(get("Low"))
	harness.hold("MouseButton1")
	rerender(slider({ disabled = true }))
	harness.hover(get("Track"))
	harness.release("MouseButton1")
	harness.click(get("Track"))
	expect(changes).toEqual({})
	expect(get("Low").Selectable).toBe(false)
end)

test("unmounting during a drag and a held key leaves nothing listening", function()
	local rerender = render(slider({}))
	selectThumb("Low")
	harness.hold("DPadRight")
	harness.hover(get("Low"))
	harness.hold("MouseButton1")
	rerender(nil)
	harness.hover(Vector2.new(250, 100))
	harness.release("MouseButton1")
	harness.advance(1)
	expect(changes).toEqual({ 1 })
	expect(ContextActionService:GetAllBoundActionInfo()).toEqual({})
end)

test("names its misuse", function()
	expect(probes.errorOf(e(Slider.Thumb))).toContain("Slider.Thumb must be used inside <Slider.Root>")
	expect(probes.errorOf(slider({ step = 0 }))).toContain("Slider.Root needs a `step` above 0, but got 0")
end)

test("has no range while `max` is below `min`", function()
	local rerender = render(slider({ min = 1, max = 5, defaultValue = 3 }))
	rerender(slider({ min = 1, max = 0, defaultValue = 3 }))
	harness.click(get("Track"))
	expect({ changes, get("Low").Position.X.Scale }).toEqual({ { 1 }, 0 })
end)
