local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local groups = require(script.Parent["group-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render, Fragment = support.e, support.render, support.React.Fragment
local button, cell, walk = groups.button, groups.cell, groups.walk
local getByText = harness.getByText
local Accordion = support.UI.Accordion

local function section(value, row, disabled)
	return e(
		Accordion.Item,
		{ value = value, disabled = disabled },
		e(Accordion.Header, nil, e(Accordion.Trigger, cell(value, 0, row))),
		e(Accordion.Content, nil, button(`In {value}`, 0, row + 1))
	)
end

local function quests(props)
	return e(
		Fragment,
		nil,
		button("Before", 0, 0),
		e(Accordion.Root, props, section("Daily", 1), section("Raids", 3, true), section("Story", 5)),
		button("After", 0, 7)
	)
end

local function opened()
	local values = {}
	for _, content in harness.queryAllByText({ pattern = "^In " }) do
		table.insert(values, content.Text:sub(4))
	end
	table.sort(values)
	return values
end

test.each(groups.presses)("%s opens one item at a time", function(_, press)
	local changes, record = probes.recorder()
	render(quests({ onValueChange = record }))
	expect(opened()).toEqual({})
	press(getByText("Daily"))
	expect(opened()).toEqual({ "Daily" })
	press(getByText("Story"))
	press(getByText("Story"))
	expect(opened()).toEqual({ "Story" })
	expect(changes).toEqual({ "Daily", "Story" })
end)

test("collapsible lets the open item close", function()
	local changes, record = probes.recorder()
	render(quests({ collapsible = true, defaultValue = "Daily", onValueChange = record }))
	harness.click(getByText("Daily"))
	expect(opened()).toEqual({})
	expect(changes).toEqual({ "" })
end)

test("multiple opens and closes each item by itself", function()
	local changes, record = probes.recorder()
	render(quests({ type = "multiple", defaultValue = { "Story" }, onValueChange = record }))
	harness.click(getByText("Daily"))
	expect(opened()).toEqual({ "Daily", "Story" })
	harness.click(getByText("Story"))
	expect(changes).toEqual({ { "Story", "Daily" }, { "Daily" } })
end)

test("a controlled accordion shows only what it is given", function()
	local rerender = render(quests({ value = "Daily" }))
	harness.click(getByText("Story"))
	expect(opened()).toEqual({ "Daily" })
	rerender(quests({ value = "Story" }))
	expect(opened()).toEqual({ "Story" })
end)

test("a disabled item or root stays shut", function()
	local rerender = render(quests({}))
	harness.click(getByText("Raids").AbsolutePosition + Vector2.one)
	rerender(quests({ disabled = true }))
	harness.click(getByText("Daily").AbsolutePosition + Vector2.one)
	expect(opened()).toEqual({})
end)

test.each(groups.pads)("a %s enters, passes through open content, and leaves", function(_, pad)
	local up, down = `{pad}Up`, `{pad}Down`
	render(quests({ defaultValue = "Daily" }))
	harness.navigateTo(getByText("Before"))
	expect(walk(down, down, down, down)).toEqual({ "Daily", "In Daily", "Story", "After" })
	expect(walk(up, up, up, up)).toEqual({ "Story", "In Daily", "Daily", "Before" })
end)

test("Home and End go to the first and last trigger", function()
	render(quests({}))
	harness.navigateTo(getByText("Daily"))
	expect(walk("End", "Home")).toEqual({ "Story", "Daily" })
end)

test("closing the content that holds the selection hands it to the trigger", function()
	local rerender = render(quests({ value = "Daily" }))
	harness.navigateTo(getByText("In Daily"))
	rerender(quests({ value = "" }))
	expect(game:GetService("GuiService").SelectedObject).toBe(getByText("Daily"))
end)

test("a part that is out of place says so", function()
	expect(probes.errorOf(e(Accordion.Trigger))).toContain("Accordion.Trigger must be used inside <Accordion.Item>")
end)
