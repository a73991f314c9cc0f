local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e, render = support.UI, support.e, support.render

local function checkbox(props, indicator)
	return e(
		UI.Checkbox.Root,
		UI.mergeGuiProps({ Text = "Loot", Size = UDim2.fromOffset(100, 40) }, props),
		e(UI.Checkbox.Indicator, UI.mergeGuiProps({ key = "Mark" }, indicator))
	)
end

local function isMarked()
	return harness.queryByName("Mark") ~= nil
end

for _, way in probes.presses do
	test(`toggles by {way.device}`, function()
		local changed, onCheckedChange = Jest.jest.fn()
		render(checkbox({ onCheckedChange = onCheckedChange }))
		for _, marked in { true, false } do
			way.press(harness.getByText("Loot"))
			expect(isMarked()).toBe(marked)
		end
		expect(changed.mock.calls).toEqual({ { true }, { false } })
	end)
end

test("indeterminate shows the indicator, and a press checks it", function()
	local function State()
		return e("TextLabel", { Text = tostring(UI.useCheckbox().checked) })
	end
	render(checkbox({ defaultChecked = "indeterminate" }, { children = e(State) }))
	expect(harness.queryByText("indeterminate")).never.toBeNil()
	harness.click(harness.getByText("Loot"))
	expect(harness.queryByText("true")).never.toBeNil()
end)

test("a controlled checkbox waits for its owner", function()
	local changed, onCheckedChange = Jest.jest.fn()
	local rerender = render(checkbox({ checked = false, onCheckedChange = onCheckedChange }))
	harness.click(harness.getByText("Loot"))
	expect(changed).toHaveBeenCalledWith(true)
	expect(isMarked()).toBe(false)
	rerender(checkbox({ checked = true }))
	expect(isMarked()).toBe(true)
end)

test("a disabled checkbox takes no press and no selection, until it is enabled", function()
	local rerender = render(checkbox({ disabled = true }))
	local root = harness.getByText("Loot")
	harness.click(root.AbsolutePosition + root.AbsoluteSize / 2)
	expect({ isMarked(), root.Selectable }).toEqual({ false, false })
	rerender(checkbox({}))
	harness.click(root)
	expect({ isMarked(), root.Selectable }).toEqual({ true, true })
end)

test("the indicator stays for its exit", function()
	render(
		checkbox(
			{ defaultChecked = true },
			{ transition = UI.createIndicatorRevealRecipe(UDim2.fromOffset(12, 12), 1) }
		)
	)
	harness.advance(1.1)
	expect(harness.getByName("Mark").AbsoluteSize).toBe(Vector2.new(12, 12))
	harness.click(harness.getByText("Loot"))
	expect(isMarked()).toBe(true)
	harness.advance(1)
	expect(isMarked()).toBe(false)
end)

test("names a part outside its root", function()
	expect(probes.errorOf(e(UI.Checkbox.Indicator))).toContain("Checkbox.Indicator must be used inside <Checkbox.Root>")
end)
