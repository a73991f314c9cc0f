local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e, render = support.UI, support.e, support.render

local function bar(props, transition, mode)
	local indicator = e(UI.Progress.Indicator, { key = "Fill", transition = transition })
	local track = e("Frame", { Size = UDim2.fromOffset(200, 10) }, indicator)
	return e(UI.MotionProvider, { mode = mode }, e(UI.Progress.Root, props, track))
end

local function spinner(props, mode)
	return e(UI.MotionProvider, { mode = mode }, e(UI.Progress.Spinner, UI.mergeGuiProps({ key = "Spinner" }, props)))
end

local function fill()
	return harness.getByName("Fill")
end

test("fills its track by value, within bounds", function()
	local rerender = render(bar({ value = 0 }))
	for _, case in
		{
			{ value = 25, width = 50 },
			{ value = 0.25, max = 0.5, width = 100 },
			{ value = 150, width = 200 },
			{ value = -5, width = 0 },
			{ value = 0 / 0, width = 0 },
			{ value = 3, max = 0, width = 0 },
		}
	do
		rerender(bar({ value = case.value, max = case.max }))
		expect(fill().AbsoluteSize).toBe(Vector2.new(case.width, 10))
	end
end)

test("grows by its transition", function()
	local transition = UI.createProgressResponseRecipe(1)
	render(bar({ value = 50 }, transition))(bar({ value = 100 }, transition))
	harness.advance(0.3)
	expect(fill().AbsoluteSize.X).toBeGreaterThan(100)
	expect(fill().AbsoluteSize.X).toBeLessThan(200)
	harness.advance(1)
	expect(fill().AbsoluteSize.X).toBe(200)
end)

test("sweeps while indeterminate, rests under reduced motion, and returns to the start", function()
	local rerender = render(bar({ value = 10, indeterminate = true }))
	harness.advance(0.85)
	expect(fill().AbsolutePosition.X).toBeCloseTo(130, -1)
	rerender(bar({ value = 10, indeterminate = true }, nil, "reduced"))
	harness.advance(0.5)
	expect(fill().AbsolutePosition.X).toBeCloseTo(65)
	rerender(bar({ value = 10 }))
	harness.advance(0.5)
	expect({ fill().AbsolutePosition.X, fill().AbsoluteSize.X }).toEqual({ 0, 20 })
end)

test("the spinner turns at its speed, and stops when it unmounts", function()
	local rerender = render(spinner({ speedDegPerSecond = -90 }))
	local frame = harness.getByName("Spinner")
	local start = frame.Rotation
	harness.advance(1)
	expect(frame.Rotation - start).toBeCloseTo(-90, -1)
	rerender(nil)
	local reached = frame.Rotation
	harness.advance(1)
	expect(frame.Rotation).toBe(reached)
end)

test("the spinner hides when it is not spinning, and stands still without motion", function()
	local rerender = render(spinner({ spinning = false }))
	expect(harness.queryByName("Spinner")).toBeNil()
	rerender(spinner({}, "none"))
	harness.advance(0.5)
	expect(harness.getByName("Spinner").Rotation).toBe(0)
end)

test("names a part outside its root", function()
	expect(probes.errorOf(e(UI.Progress.Indicator))).toContain("Progress.Indicator must be used inside <Progress.Root>")
end)
