local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render = support.e, support.render
local ScrollArea = support.UI.ScrollArea
local GuiService = game:GetService("GuiService")
local ContextActionService = game:GetService("ContextActionService")

local function get(name)
	return harness.getByName(name, { hidden = true })
end

local function button(name, y)
	return e("TextButton", { Name = name, Position = UDim2.fromOffset(0, y), Size = UDim2.fromOffset(100, 30) })
end

local function bar(name, orientation)
	local thumb = e(ScrollArea.Thumb, { Name = `{name}Thumb`, orientation = orientation })
	return e(ScrollArea.Scrollbar, { Name = name, orientation = orientation }, thumb)
end

--- A window of 200 by 200 pixels, with a button below it.
local function area(props, width, height, ...)
	local content = e("Frame", { Size = UDim2.fromOffset(width, height) }, ...)
	local root = e(
		ScrollArea.Root,
		props,
		e(ScrollArea.Viewport, { Name = "Viewport" }, content),
		bar("Upright", "vertical"),
		bar("Across", "horizontal"),
		e(ScrollArea.Corner, { Name = "Corner" })
	)
	return e("Frame", { Size = UDim2.fromOffset(200, 200) }, root, button("Below", 300))
end

local function scrolled()
	return get("Viewport").CanvasPosition.Y
end

local function showing()
	return { get("Upright").Visible, get("Across").Visible, get("Corner").Visible }
end

test("auto shows the bars that the content needs, as it changes", function()
	local rerender = render(area({}, 100, 100))
	expect(showing()).toEqual({ false, false, false })
	rerender(area({}, 100, 800))
	expect(showing()).toEqual({ true, false, false })
	rerender(area({}, 800, 800))
	expect(showing()).toEqual({ true, true, true })
	expect(get("Upright").AbsoluteSize.Y).toBe(192)
end)

test("always shows the bars, with a thumb only where there is more", function()
	render(area({ type = "always" }, 100, 800))
	expect(showing()).toEqual({ true, true, true })
	expect({ get("UprightThumb").Visible, get("AcrossThumb").Visible }).toEqual({ true, false })
end)

test("scroll shows the bar until the delay after the last move, and while it is hovered", function()
	render(area({ type = "scroll", scrollHideDelayMs = 1000 }, 100, 800))
	expect(get("Upright").Visible).toBe(false)
	for _ = 1, 2 do
		harness.scroll(get("Viewport"), 1)
		harness.advance(0.7)
		expect(get("Upright").Visible).toBe(true)
	end
	harness.hover(get("Upright"))
	harness.advance(2)
	expect(get("Upright").Visible).toBe(true)
	harness.unhover()
	harness.advance(1.2)
	expect(get("Upright").Visible).toBe(false)
end)

test("the thumb follows the wheel from end to end, and stays large enough to hold", function()
	render(area({}, 100, 100000))
	local thumb, top = get("UprightThumb"), get("Upright").AbsolutePosition.Y
	expect(thumb.AbsolutePosition.Y).toBe(top)
	expect(thumb.AbsoluteSize.Y).toBeGreaterThanOrEqual(18)
	get("Viewport").CanvasPosition = Vector2.new(0, 99700)
	harness.scroll(get("Viewport"), 1)
	expect(thumb.AbsolutePosition.Y + thumb.AbsoluteSize.Y).toBeCloseTo(top + 200)
end)

test("the wheel scrolls over the bar too", function()
	render(area({}, 100, 800))
	harness.scroll(get("Upright"), 2)
	expect(scrolled()).toBe(240)
end)

for device, touch in { mouse = false, finger = true } do
	test(`the thumb stays under a {device} that drags it`, function()
		render(area({}, 800, 800))
		for name, axis in { UprightThumb = Vector2.yAxis, AcrossThumb = Vector2.xAxis } do
			local thumb = get(name)
			local before = thumb.AbsolutePosition
			harness.drag(thumb, { by = Vector2.new(65, 65), touch = touch })
			expect((thumb.AbsolutePosition - before - axis * 65).Magnitude).toBeLessThan(0.5)
			expect(get("Viewport").CanvasPosition:Dot(axis)).toBeCloseTo(300, 0)
		end
	end)
end

for _, action in { "click", "tap" } do
	test(`a {action} on the track centres the thumb there`, function()
		render(area({}, 100, 800))
		harness[action](get("Upright"))
		expect(scrolled()).toBeCloseTo(300, 0)
	end)
end

test("a finger drags the content", function()
	render(area({}, 100, 800))
	harness.drag(get("Viewport"), { by = Vector2.new(0, -80), touch = true })
	expect(scrolled()).toBe(80)
end)

for _, key in { "DPadDown", "Down" } do
	test(`{key} scrolls plain content to its end, and then leaves`, function()
		render(area({}, 100, 260))
		harness.navigateTo(get("Viewport"))
		harness.press(key)
		expect(scrolled()).toBe(40)
		harness.press(key)
		expect(scrolled()).toBe(60)
		expect(GuiService.SelectedObject).toBe(get("Viewport"))
		harness.press(key)
		expect(GuiService.SelectedObject).toBe(get("Below"))
	end)
end

test("the D-pad goes through buttons, which scroll into view", function()
	render(area({}, 100, 800, button("First", 0), button("Last", 770)))
	harness.navigateTo(get("Viewport"))
	harness.press("DPadDown")
	expect(GuiService.SelectedObject).toBe(get("First"))
	GuiService.SelectedObject = get("Last")
	harness.settle()
	expect(scrolled()).toBe(600)
end)

test("the right stick scrolls while the selection is inside, and no longer", function()
	local rerender = render(area({}, 100, 5000, button("First", 0)))
	harness.navigateTo(get("First"))
	harness.moveStick("Thumbstick2", 0, -1)
	harness.advance(0.5)
	expect(scrolled()).toBeGreaterThan(400)
	expect(GuiService.SelectedObject).toBe(get("First"))
	GuiService.SelectedObject = get("Below")
	harness.settle()
	local reached = scrolled()
	harness.moveStick("Thumbstick2", 0, -0.9)
	harness.advance(0.5)
	expect(scrolled()).toBe(reached)

	GuiService.SelectedObject = get("Viewport")
	rerender(nil)
	expect(ContextActionService:GetAllBoundActionInfo()).toEqual({})
end)

test("names its misuse", function()
	expect(probes.errorOf(e(ScrollArea.Root, {}, e(ScrollArea.Thumb)))).toContain(
		"ScrollArea.Thumb must be used inside <ScrollArea.Scrollbar>"
	)
end)
