local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local groups = require(script.Parent["group-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render, Fragment = support.e, support.render, support.React.Fragment
local button, cell, walk = groups.button, groups.cell, groups.walk
local getByText = harness.getByText
local RadioGroup = support.UI.RadioGroup

local function item(value, row, disabled)
	return e(
		RadioGroup.Item,
		cell(value, 0, row, { value = value, disabled = disabled }),
		e(RadioGroup.Indicator, { Name = "Dot" })
	)
end

local function difficulty(props)
	return e(
		Fragment,
		nil,
		button("Before", 0, 0),
		e(RadioGroup.Root, props, item("Easy", 1), item("Hard", 2, true), item("Brutal", 3)),
		button("After", 0, 4)
	)
end

local function checked()
	local dot = harness.queryByName("Dot")
	return dot and dot.Parent.Text
end

test.each(groups.presses)("%s checks an item, and cannot uncheck it", function(_, press)
	local changes, record = probes.recorder()
	render(difficulty({ onValueChange = record }))
	expect(checked()).toBeNil()
	press(getByText("Easy"))
	expect(checked()).toBe("Easy")
	press(getByText("Brutal"))
	press(getByText("Brutal"))
	expect(checked()).toBe("Brutal")
	expect(changes).toEqual({ "Easy", "Brutal" })
end)

test("a controlled group shows only what it is given", function()
	local rerender = render(difficulty({ value = "Easy" }))
	harness.click(getByText("Brutal"))
	expect(checked()).toBe("Easy")
	rerender(difficulty({ value = "Brutal" }))
	expect(checked()).toBe("Brutal")
end)

test("a disabled item or group takes no press, and is passed over", function()
	local rerender = render(difficulty({}))
	harness.click(getByText("Hard").AbsolutePosition + Vector2.one)
	rerender(difficulty({ disabled = true }))
	harness.click(getByText("Easy").AbsolutePosition + Vector2.one)
	expect(checked()).toBeNil()
	harness.navigateTo(getByText("Before"))
	expect(walk("DPadDown")).toEqual({ "After" })
end)

test.each(groups.pads)("a %s passes through and leaves the value alone", function(_, pad)
	local up, down = `{pad}Up`, `{pad}Down`
	local changes, record = probes.recorder()
	render(difficulty({ defaultValue = "Easy", onValueChange = record }))
	harness.navigateTo(getByText("Before"))
	expect(walk(down, down, down)).toEqual({ "Easy", "Brutal", "After" })
	expect(walk(up, up, up)).toEqual({ "Brutal", "Easy", "Before" })
	expect(changes).toEqual({})
end)

test("automatic activation checks on a move inside the group, but not on entering it", function()
	render(difficulty({ defaultValue = "Brutal", activationMode = "automatic" }))
	harness.navigateTo(getByText("After"))
	expect(walk("Up", "Up")).toEqual({ "Brutal", "Easy" })
	expect(checked()).toBe("Easy")
	expect(walk("End")).toEqual({ "Brutal" })
	expect(checked()).toBe("Brutal")
end)

test("loop goes round at the ends", function()
	render(difficulty({ loop = true }))
	harness.navigateTo(getByText("Easy"))
	expect(walk("DPadUp", "DPadDown")).toEqual({ "Brutal", "Easy" })
end)

test("a part that is out of place says so", function()
	expect(probes.errorOf(e(RadioGroup.Indicator))).toContain(
		"RadioGroup.Indicator must be used inside <RadioGroup.Item>"
	)
end)
