local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local groups = require(script.Parent["group-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render, Fragment = support.e, support.render, support.React.Fragment
local button, cell, walk = groups.button, groups.cell, groups.walk
local getByText = harness.getByText
local UI = support.UI
local Tabs = UI.Tabs
local GuiService = game:GetService("GuiService")

--- Three tabs in the second row, with their content below. `without` is left out.
local function shop(props, options)
	local disabled, without = options and options.disabled, options and options.without
	local triggers, contents = {}, {}
	for column, value in { "Gear", "Pets", "Skins" } do
		if value ~= without then
			local own = { value = value, disabled = value == disabled, LayoutOrder = column }
			triggers[value] = e(Tabs.Trigger, cell(value, column, 1, own))
			contents[value] = e(Tabs.Content, { value = value }, button(`Buy {value}`, 1, 2))
		end
	end
	local root = e(Tabs.Root, props, e(Tabs.List, nil, triggers), e(Fragment, nil, contents))
	return e(Fragment, nil, button("Above", 3, 0), root)
end

local function shown()
	return getByText({ pattern = "^Buy " }).Text:sub(5)
end

test.each(groups.presses)("%s shows a tab", function(_, press)
	local changes, record = probes.recorder()
	render(shop({ defaultValue = "Gear", activationMode = "manual", onValueChange = record }))
	press(getByText("Skins"))
	press(getByText("Skins"))
	expect(shown()).toBe("Skins")
	expect(changes).toEqual({ "Skins" })
end)

test("with no value, the first enabled tab shows", function()
	render(shop({}, { disabled = "Gear" }))
	expect(shown()).toBe("Pets")
end)

test("a tab that is removed or disabled gives way to another", function()
	local rerender = render(shop({ defaultValue = "Skins" }))
	rerender(shop({}, { without = "Skins" }))
	expect(shown()).toBe("Gear")
	rerender(shop({}, { disabled = "Gear" }))
	expect(shown()).toBe("Pets")
end)

test("controlled tabs show only what they are given", function()
	local rerender = render(shop({ value = "Gear" }))
	harness.click(getByText("Pets"))
	expect(shown()).toBe("Gear")
	rerender(shop({ value = "Pets" }))
	expect(shown()).toBe("Pets")
end)

test.each(groups.pads)("a %s enters at the open tab, switches, and leaves", function(_, pad)
	local changes, record = probes.recorder()
	render(shop({ defaultValue = "Gear", onValueChange = record }, { disabled = "Pets" }))
	GuiService.SelectedObject = getByText("Above")
	expect(walk(`{pad}Down`, `{pad}Right`, `{pad}Down`)).toEqual({ "Gear", "Skins", "Buy Skins" })
	expect(walk(`{pad}Up`, `{pad}Up`)).toEqual({ "Skins", "Above" })
	expect(changes).toEqual({ "Skins" })
end)

test("manual activation waits for a press", function()
	render(shop({ defaultValue = "Gear", activationMode = "manual" }))
	harness.navigateTo(getByText("Gear"))
	expect(walk("Right", "End", "Home", "Right")).toEqual({ "Pets", "Skins", "Gear", "Pets" })
	expect(shown()).toBe("Gear")
end)

test("shoulder buttons go round the enabled tabs, and select nothing", function()
	local changes, record = probes.recorder()
	render(shop({ defaultValue = "Gear", onValueChange = record }, { disabled = "Pets" }))
	expect(walk("ButtonR1", "ButtonR1", "ButtonL1")).toEqual({ "nothing", "nothing", "nothing" })
	expect(changes).toEqual({ "Skins", "Gear", "Skins" })
end)

test("a selection in the tabs follows the shoulder buttons", function()
	render(shop({ defaultValue = "Gear" }))
	harness.navigateTo(getByText("Buy Gear"))
	expect(walk("ButtonR1", "ButtonR1")).toEqual({ "Pets", "Skins" })
	expect(shown()).toBe("Skins")
end)

test("shoulder buttons are left to the game when tabs are hidden, opted out or gone", function()
	local changes, record = probes.recorder()
	local heard = 0
	local actions = game:GetService("ContextActionService")
	actions:BindAction("NextTool", function(_, state)
		heard += if state == Enum.UserInputState.Begin then 1 else 0
	end, false, Enum.KeyCode.ButtonR1)
	local props = { defaultValue = "Gear", onValueChange = record }

	local rerender = render(e("Frame", { Visible = false }, shop(props)))
	harness.press("ButtonR1")
	rerender(shop({ defaultValue = "Gear", onValueChange = record, shoulderButtons = false }))
	harness.press("ButtonR1")
	rerender(shop(props))
	harness.press("ButtonR1")
	rerender(nil)
	harness.press("ButtonR1")
	actions:UnbindAction("NextTool")
	expect(changes).toEqual({ "Pets" })
	expect(heard).toBe(3)
end)

test("shoulder buttons switch the innermost tabs around the selection, or else the outer", function()
	local changes, record = probes.recorder()
	render(
		e(
			Tabs.Root,
			{ defaultValue = "Shop", onValueChange = record },
			e(
				Tabs.List,
				nil,
				e(Tabs.Trigger, cell("Shop", 0, 4, { value = "Shop" })),
				e(Tabs.Trigger, cell("Map", 1, 4, { value = "Map" }))
			),
			e(Tabs.Content, { value = "Shop" }, shop({ defaultValue = "Gear", onValueChange = record }))
		)
	)
	GuiService.SelectedObject = getByText("Buy Gear")
	harness.press("ButtonR1")
	GuiService.SelectedObject = nil
	harness.press("ButtonR1")
	expect(changes).toEqual({ "Pets", "Map" })
end)

test("shoulder buttons reach the tabs in a focus trap, and none behind it", function()
	local behind, recordBehind = probes.recorder()
	local inside, recordInside = probes.recorder()
	local function screen(content)
		return e(
			Fragment,
			nil,
			shop({ defaultValue = "Gear", onValueChange = recordBehind }),
			e(UI.FocusScope, { trapped = true }, content)
		)
	end
	local rerender = render(screen(button("OK", 0, 0)))
	harness.press("ButtonR1")
	rerender(screen(shop({ defaultValue = "Gear", onValueChange = recordInside })))
	harness.press("ButtonR1")
	expect(behind).toEqual({})
	expect(inside).toEqual({ "Pets" })
end)

test("a part that is out of place says so", function()
	expect(probes.errorOf(e(Tabs.Trigger))).toContain("Tabs.Trigger must be used inside <Tabs.Root>")
end)
