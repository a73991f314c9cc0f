local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local groups = require(script.Parent["group-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render, Fragment = support.e, support.render, support.React.Fragment
local button, cell, walk = groups.button, groups.cell, groups.walk
local getByText = harness.getByText
local ToggleGroup = support.UI.ToggleGroup

local function item(value, column, disabled)
	return e(ToggleGroup.Item, cell(value, column, 0, { value = value, disabled = disabled }))
end

local function filters(props)
	return e(
		Fragment,
		nil,
		button("Before", 0, 0),
		e(ToggleGroup.Root, props, item("Bows", 1), item("Pets", 2, true), item("Swords", 3)),
		button("After", 4, 0),
		button("Below", 1, 1)
	)
end

test.each(groups.presses)("%s turns one item on, and off again", function(_, press)
	local changes, record = probes.recorder()
	render(filters({ type = "single", onValueChange = record }))
	press(getByText("Bows"))
	press(getByText("Swords"))
	press(getByText("Swords"))
	expect(changes).toEqual({ "Bows", "Swords", "none" })
end)

test.each(groups.presses)("%s turns on several items", function(_, press)
	local changes, record = probes.recorder()
	render(filters({ type = "multiple", defaultValue = { "Swords" }, onValueChange = record }))
	press(getByText("Bows"))
	press(getByText("Swords"))
	expect(changes).toEqual({ { "Swords", "Bows" }, { "Bows" } })
end)

test("a controlled group starts each change from what it is given", function()
	local changes, record = probes.recorder()
	render(filters({ type = "multiple", value = { "Bows" }, onValueChange = record }))
	harness.click(getByText("Swords"))
	harness.click(getByText("Bows"))
	expect(changes).toEqual({ { "Bows", "Swords" }, {} })
end)

test("a controlled single group can be emptied and filled again", function()
	local values, record = probes.recorder()
	render(e(function()
		local value, setValue = support.React.useState("Bows")
		support.React.useEffect(function()
			record(value)
		end, { value or false })
		return filters({ type = "single", value = value, onValueChange = setValue })
	end))
	for _ = 1, 3 do
		harness.click(getByText("Bows"))
	end
	expect(values).toEqual({ "Bows", "none", "Bows", "none" })
end)

test("a disabled item or group takes no press", function()
	local changes, record = probes.recorder()
	local rerender = render(filters({ type = "single", onValueChange = record }))
	harness.click(getByText("Pets").AbsolutePosition + Vector2.one)
	rerender(filters({ type = "single", disabled = true, onValueChange = record }))
	harness.click(getByText("Bows").AbsolutePosition + Vector2.one)
	expect(changes).toEqual({})
end)

test.each(groups.pads)("a %s enters, and leaves at an end or to the side", function(_, pad)
	local left, right = `{pad}Left`, `{pad}Right`
	render(filters({ type = "single" }))
	harness.navigateTo(getByText("Before"))
	expect(walk(right, right, right)).toEqual({ "Bows", "Swords", "After" })
	expect(walk(left, left, `{pad}Down`)).toEqual({ "Swords", "Bows", "Below" })
end)

test("loop, Home and End", function()
	render(filters({ type = "single", loop = true }))
	harness.navigateTo(getByText("Bows"))
	expect(walk("Left", "Right", "End", "Home")).toEqual({ "Swords", "Bows", "Swords", "Bows" })
end)

test("a part that is out of place says so", function()
	expect(probes.errorOf(e(ToggleGroup.Item))).toContain("ToggleGroup.Item must be used inside <ToggleGroup.Root>")
end)
