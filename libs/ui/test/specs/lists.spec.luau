-- What Select, Combobox and Menu share: order, height, scale and a value that can be cleared.
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local describe, expect, test = Jest.describe, Jest.expect, Jest.test
local React, UI, e, at = support.React, support.UI, support.e, overlays.at
local getByText = harness.getByText

local ROW = UDim2.fromOffset(100, 30)

local function itemsOf(Parts, texts)
	local items = {}
	for index, text in texts do
		local value = if Parts == UI.Menu then nil else text
		items[index] = e(Parts.Item, { key = text, Text = text, value = value, Size = ROW })
	end
	return items
end

local function list(Parts, props, ...)
	local layout = e("UIListLayout", { SortOrder = Enum.SortOrder.LayoutOrder })
	local content = e(Parts.Portal, nil, e(Parts.Content, { Name = "List" }, layout, ...))
	return e(Parts.Root, props, e(Parts.Trigger, at("Open", 100, 100)), content)
end

local function textsInOrder()
	local objects = harness.getByName("List"):QueryDescendants("TextButton, TextLabel")
	table.sort(objects, function(a, b)
		return a.AbsolutePosition.Y < b.AbsolutePosition.Y
	end)
	for index, object in objects do
		objects[index] = object.Text
	end
	return table.concat(objects, " ")
end

local function numbered(count)
	local texts = {}
	for index = 1, count do
		texts[index] = `Row {index}`
	end
	return texts
end

for _, name in { "Select", "Combobox", "Menu" } do
	local Parts = UI[name]

	describe(name, function()
		test("follows the order of its elements, whichever component changes it", function()
			local setTexts
			local function Rows()
				local texts
				texts, setTexts = React.useState({ "b", "c" })
				return e(React.Fragment, nil, itemsOf(Parts, texts))
			end
			local footer = e("TextLabel", { Text = "end", Size = ROW })
			overlays.render(list(Parts, { defaultOpen = true }, e(Rows), footer))
			for _, order in { "a b c", "c a b", "c b", "d c a b" } do
				setTexts(string.split(order, " "))
				harness.settle()
				expect(textsInOrder()).toBe(`{order} end`)
			end
		end)

		test("scrolls when it is taller than a phone's screen", function()
			harness.setViewport(844, 390)
			overlays.render(list(Parts, { defaultOpen = true }, itemsOf(Parts, numbered(30))))
			local window, trigger = harness.getByName("Popper"), getByText("Open")
			expect(window.AbsolutePosition.Y).toBe(trigger.AbsolutePosition.Y + trigger.AbsoluteSize.Y)
			harness.scroll(getByText("Row 2"), 1)
			expect(window.CanvasPosition.Y).toBeGreaterThan(0)
			harness.scrollTo(getByText("Row 30"))
			harness.click(getByText("Row 30"))
			expect(harness.queryByName("List")).toBeNil()
		end)

		test("takes its trigger's scale", function()
			local scaled = list(Parts, { defaultOpen = true }, itemsOf(Parts, { "a" }))
			overlays.render(e("Frame", { Size = UDim2.fromOffset(400, 300) }, e("UIScale", { Scale = 2 }), scaled))
			expect(getByText("a").AbsoluteSize).toEqual(Vector2.new(200, 60))
			expect(getByText("a").AbsolutePosition).toEqual(Vector2.new(200, 280))
		end)
	end)
end

test("a long Select opens at its value", function()
	harness.setViewport(844, 390)
	overlays.render(list(UI.Select, { defaultValue = "Row 25" }, itemsOf(UI.Select, numbered(30))))
	harness.click(getByText("Open"))
	harness.click(getByText("Row 25"))
	expect(harness.queryByName("List")).toBeNil()
end)

test("an order that the game gives is kept, and a Group with no size stacks its items", function()
	local Select = UI.Select
	local group =
		e(Select.Group, { LayoutOrder = 2 }, e(Select.Label, { Text = "fruit" }), itemsOf(Select, { "b", "c" }))
	local first = e(Select.Item, { value = "a", Text = "a", LayoutOrder = 1 })
	overlays.render(list(Select, { defaultOpen = true }, group, first))
	expect(textsInOrder()).toBe("a fruit b c")
end)

test("a list is placed in a container that is scaled itself", function()
	local container = harness.mount()
	Instance.new("UIScale", container).Scale = 2
	support.render(
		e(
			UI.PortalProvider,
			{ container = container },
			list(UI.Select, { defaultOpen = true }, itemsOf(UI.Select, { "a" }))
		)
	)
	expect({ getByText("a").AbsolutePosition, getByText("a").AbsoluteSize }).toEqual({
		Vector2.new(100, 140),
		Vector2.new(100, 30),
	})
end)

for name, parts in
	{
		Select = function()
			return list(
				UI.Select,
				{ open = true },
				e(UI.Select.Item, { value = "a", Text = "a" }, e(UI.Select.ItemIndicator, { Name = "On" }))
			)
		end,
		Combobox = function()
			return list(
				UI.Combobox,
				{ open = true },
				e(UI.Combobox.Item, { value = "a", Text = "a" }, e(UI.Combobox.ItemIndicator, { Name = "On" }))
			)
		end,
		RadioGroup = function()
			return e(
				UI.RadioGroup.Root,
				nil,
				e(UI.RadioGroup.Item, { value = "a", Text = "a" }, e(UI.RadioGroup.Indicator, { Name = "On" }))
			)
		end,
		Accordion = function()
			local content = e(UI.Accordion.Content, { Name = "On" })
			return e(
				UI.Accordion.Root,
				nil,
				e(UI.Accordion.Item, { value = "a" }, e(UI.Accordion.Trigger, { Text = "a" }), content)
			)
		end,
	}
do
	test(`a controlled {name} starts from nil and goes back to it, without a warning`, function()
		local setValue
		local function Picker()
			local value
			value, setValue = React.useState(nil)
			return React.cloneElement(parts(), { value = value, onValueChange = setValue })
		end
		local output = probes.outputOf(function()
			overlays.render(e(Picker))
			harness.click(getByText("a"))
			expect(harness.queryByName("On")).never.toBeNil()
			setValue(nil)
		end)
		expect({ output, harness.queryByName("On") }).toEqual({ "" })
	end)
end
