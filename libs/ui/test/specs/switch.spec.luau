local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e, render = support.UI, support.e, support.render

local TRAVEL = 30

local function switch(props, thumb)
	return e(
		UI.Switch.Root,
		UI.mergeGuiProps({ Text = "Music", Size = UDim2.fromOffset(50, 30) }, props),
		e(UI.Switch.Thumb, UI.mergeGuiProps({ key = "Thumb", Size = UDim2.fromOffset(20, 20) }, thumb))
	)
end

local function thumbOffset()
	return harness.getByName("Thumb").AbsolutePosition - harness.getByText("Music").AbsolutePosition
end

for _, way in probes.presses do
	test(`toggles by {way.device}`, function()
		local changed, onCheckedChange = Jest.jest.fn()
		render(switch({ onCheckedChange = onCheckedChange }))
		for _, x in { TRAVEL, 0 } do
			way.press(harness.getByText("Music"))
			expect(thumbOffset()).toBe(Vector2.new(x, 5))
		end
		expect(changed.mock.calls).toEqual({ { true }, { false } })
	end)
end

test("the thumb starts in place, and slides by its transition", function()
	render(switch({ defaultChecked = true }, { transition = UI.createToggleResponseRecipe(1) }))
	expect(thumbOffset().X).toBe(TRAVEL)
	harness.click(harness.getByText("Music"))
	harness.advance(0.3)
	expect(thumbOffset().X).toBeGreaterThan(0)
	expect(thumbOffset().X).toBeLessThan(TRAVEL)
	harness.advance(1)
	expect(thumbOffset().X).toBe(0)
end)

test("places a thumb of the user's own, through later renders", function()
	local function own(y)
		return switch(
			{ checked = true },
			{ asChild = true, children = e("ImageLabel", { Position = UDim2.fromOffset(0, y) }) }
		)
	end
	render(own(1))(own(2))
	expect(thumbOffset()).toBe(Vector2.new(TRAVEL, 5))
end)

test("stays put when disabled, or when its owner refuses", function()
	for _, props in { { disabled = true }, { checked = false } } do
		render(switch(props))
		harness.click(harness.getByText("Music").AbsolutePosition + Vector2.new(40, 15))
		expect(thumbOffset().X).toBe(0)
		harness.cleanup()
	end
end)

test("names its misuse", function()
	expect(probes.errorOf(e(UI.Switch.Thumb))).toContain("Switch.Thumb must be used inside <Switch.Root>")
	expect(probes.outputOf(function()
		render(switch({}))(switch({ checked = true }))
	end)).toContain("Switch.Root changed from uncontrolled to controlled")
end)
