local GuiService = game:GetService("GuiService")
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local menus = require(script.Parent["menu-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local describe, expect, test = Jest.describe, Jest.expect, Jest.test
local e, render, Menu = support.e, support.render, support.UI.Menu
local column, highlighted, press, row, shows = menus.column, menus.highlighted, menus.press, menus.row, probes.shows
local get = harness.getByText

local OUTSIDE = Vector2.new(700, 500)
local chosen

Jest.beforeEach(function()
	chosen = {}
end)

local function item(text, order, props)
	local function onSelect()
		table.insert(chosen, text)
	end
	return row(Menu.Item, text, menus.with({ LayoutOrder = order, onSelect = onSelect }, props))
end

local function menu(options, ...)
	local trigger = { Text = "Actions", Position = UDim2.fromOffset(50, 50), Size = UDim2.fromOffset(120, 30) }
	return e(
		support.UI.PortalProvider,
		{ container = harness.playerGui() },
		e(
			Menu.Root,
			options.root,
			e(Menu.Trigger, menus.with(trigger, options.trigger)),
			e(Menu.Portal, nil, column(Menu.Content, options.content, ...))
		)
	)
end

local function flat(options)
	return menu(
		options or {},
		row(Menu.Item, "Locked", { LayoutOrder = 0, disabled = true }),
		item("Equip", 1),
		item("Sell", 2, { disabled = true }),
		e(Menu.Separator, { LayoutOrder = 3, Size = UDim2.fromOffset(120, 1) }),
		column(
			Menu.Group,
			{ LayoutOrder = 4 },
			e(Menu.Label, { Text = "Stack", Size = UDim2.fromOffset(120, 20) }),
			item("Split", 1),
			item("Store", 2),
			item("Bin", 3, { textValue = "Drop" })
		)
	)
end

local function sub(text, order, props, ...)
	local trigger = row(Menu.SubTrigger, text, menus.with({ LayoutOrder = order }, props))
	return e(Menu.Sub, nil, trigger, e(Menu.Portal, nil, column(Menu.SubContent, nil, ...)))
end

local function nested(options)
	return menu(
		options or {},
		sub("Give", 1, nil, sub("Party", 1, nil, item("Healer", 1), item("Tank", 2)), item("Bank", 2), item("Mail", 3)),
		item("Equip", 2),
		sub("Craft", 3, nil, item("Melt", 1)),
		sub("Enchant", 4, { disabled = true }, item("Fire", 1))
	)
end

local function openWith(key)
	harness.navigateTo(get("Actions"))
	press(key)
end

for device, use in { mouse = harness.click, touch = harness.tap } do
	describe(`by {device}`, function()
		test("opens below the trigger, chooses an item and closes", function()
			render(flat({ content = { Name = "Content" } }))
			expect(shows("Equip")).toBe(false)
			use(get("Actions"))
			expect(harness.getByName("Content").AbsolutePosition).toEqual(Vector2.new(50, 80))
			expect(highlighted()).toBe("")
			use(get("Split"))
			expect(chosen).toEqual({ "Split" })
			expect(shows("Equip")).toBe(false)
			expect(GuiService.SelectedObject).toBeNil()
		end)

		test("stays open on a disabled item or a label", function()
			render(flat())
			use(get("Actions"))
			use(get("Sell").AbsolutePosition + Vector2.one)
			use(get("Stack").AbsolutePosition + Vector2.one)
			expect(chosen).toEqual({})
			expect(shows("Equip")).toBe(true)
		end)

		for _, modal in { true, false } do
			test(`closes on its trigger and outside when modal is {modal}`, function()
				render(flat({ root = { modal = modal } }))
				for _, spot in { Vector2.new(60, 60), OUTSIDE } do
					use(get("Actions"))
					expect(shows("Equip")).toBe(true)
					use(spot)
					expect(shows("Equip")).toBe(false)
				end
			end)

			test(`chooses in a submenu, and closes every level outside, when modal is {modal}`, function()
				render(nested({ root = { modal = modal } }))
				for _, last in { "Tank", OUTSIDE } do
					use(get("Actions"))
					use(get("Give"))
					use(get("Party"))
					use(if last == OUTSIDE then last else get(last))
					expect({ shows("Give"), shows("Party"), shows("Tank") }).toEqual({ false, false, false })
				end
				expect(chosen).toEqual({ "Tank" })
			end)
		end

		test("swaps one submenu for another", function()
			render(nested())
			use(get("Actions"))
			use(get("Give"))
			use(get("Party"))
			use(get("Craft"))
			expect({ shows("Bank"), shows("Tank"), shows("Melt") }).toEqual({ false, false, true })
		end)
	end)
end

for device, keys in
	{
		keyboard = { accept = "Return", back = "Escape", up = "Up", down = "Down", left = "Left", right = "Right" },
		gamepad = {
			accept = "ButtonA",
			back = "ButtonB",
			up = "DPadUp",
			down = "DPadDown",
			left = "DPadLeft",
			right = "DPadRight",
		},
	}
do
	describe(`by {device}`, function()
		test("starts on the first enabled item, skips disabled ones and loops", function()
			render(flat())
			openWith(keys.accept)
			expect(highlighted()).toBe("Equip")
			press(keys.down)
			expect(highlighted()).toBe("Split")
			press(keys.up, keys.up)
			expect(highlighted()).toBe("Bin")
			expect(chosen).toEqual({})
		end)

		test("chooses once, and gives the selection back", function()
			render(flat())
			openWith(keys.accept)
			press(keys.down, keys.accept)
			expect(chosen).toEqual({ "Split" })
			expect(shows("Equip")).toBe(false)
			expect(GuiService.SelectedObject).toBe(get("Actions"))
		end)

		for _, way in { { keys.right, keys.left }, { keys.accept, keys.back } } do
			test(`enters by {way[1]} and leaves by {way[2]}, one level at a time`, function()
				render(nested())
				openWith(keys.accept)
				expect(shows("Party")).toBe(false)
				press(way[1], way[1], keys.down)
				expect(highlighted()).toBe("Give,Party,Tank")
				press(way[2])
				expect(highlighted()).toBe("Give,Party")
				expect(shows("Tank")).toBe(false)
				press(way[2], keys.down)
				expect(highlighted()).toBe("Equip")
				press(keys.left, keys.right)
				expect(highlighted()).toBe("Equip")
				press(keys.back)
				expect(shows("Give")).toBe(false)
				expect(GuiService.SelectedObject).toBe(get("Actions"))
			end)
		end

		test("closes every level when a deep item is chosen", function()
			render(nested())
			openWith(keys.accept)
			press(keys.right, keys.right, keys.accept)
			expect(chosen).toEqual({ "Healer" })
			expect({ shows("Give"), shows("Healer") }).toEqual({ false, false })
			expect(GuiService.SelectedObject).toBe(get("Actions"))
		end)
	end)
end

describe("keys", function()
	test("take over from the mouse", function()
		render(flat())
		harness.click(get("Actions"))
		harness.hover(get("Split"))
		expect(highlighted()).toBe("Split")
		press("Down", "Space")
		expect(chosen).toEqual({ "Store" })
	end)

	test("Home and End go to the ends, where loop = false stops", function()
		render(flat({ content = { loop = false } }))
		openWith("Return")
		press("End", "Down")
		expect(highlighted()).toBe("Bin")
		press("Home", "Up")
		expect(highlighted()).toBe("Equip")
	end)

	test("letters find an item by its text or textValue", function()
		render(flat())
		openWith("Return")
		press("S", "T")
		expect(highlighted()).toBe("Store")
		harness.advance(2)
		press("D")
		expect(highlighted()).toBe("Bin")
	end)

	test("letters search the innermost level only", function()
		render(nested())
		openWith("Return")
		press("Right", "E")
		harness.advance(2)
		press("M")
		expect(highlighted()).toBe("Give,Mail")
	end)
end)

describe("hovering", function()
	local function hoverGive()
		local rerender = render(nested())
		harness.click(get("Actions"))
		harness.hover(get("Give"), { at = UDim2.fromScale(0.5, 0.5) })
		harness.advance(0.2)
		return rerender
	end

	test("opens a submenu beside its trigger", function()
		hoverGive()
		expect(get("Party").AbsolutePosition).toEqual(get("Give").AbsolutePosition + Vector2.new(120, 0))
		expect(highlighted()).toBe("Give")
	end)

	test("opens nothing in passing, or on a disabled trigger", function()
		hoverGive()
		harness.hover(get("Equip"))
		harness.hover(get("Craft"))
		harness.hover(get("Enchant").AbsolutePosition + Vector2.one)
		harness.advance(1)
		expect({ shows("Party"), shows("Melt"), shows("Fire") }).toEqual({ false, false, false })
	end)

	test("may cross other items on the way to the submenu", function()
		hoverGive()
		harness.hover(get("Equip"), { at = UDim2.fromScale(0.9, 0.2) })
		harness.hover(get("Craft"), { at = UDim2.fromScale(0.98, 0.1) })
		harness.hover(get("Mail"))
		harness.advance(1)
		expect(highlighted()).toBe("Give,Mail")
		expect(shows("Melt")).toBe(false)
	end)

	test("closes the submenu after resting on another item", function()
		hoverGive()
		harness.hover(get("Equip"), { at = UDim2.fromScale(0.9, 0.2) })
		harness.advance(0.5)
		expect(shows("Party")).toBe(false)
		expect(highlighted()).toBe("Equip")
	end)

	test("waits for a slow mouse while it nears the submenu", function()
		hoverGive()
		for step = 5, 9 do
			harness.hover(get("Craft"), { at = UDim2.fromScale(step / 10, 0.5) })
			harness.advance(0.15)
		end
		expect({ shows("Mail"), shows("Melt") }).toEqual({ true, false })
		harness.advance(0.5)
		expect({ shows("Mail"), shows("Melt") }).toEqual({ false, true })
	end)

	test("leaves keys with the parent until Right enters the submenu", function()
		hoverGive()
		press("Right")
		expect(highlighted()).toBe("Give,Party")
		press("Left", "Down")
		expect(highlighted()).toBe("Equip")
		expect(shows("Party")).toBe(false)
	end)

	test("leaves nothing behind when unmounted in the grace period", function()
		local rerender = hoverGive()
		harness.hover(get("Craft"))
		rerender(nil)
		harness.advance(1)
		expect(harness.queryAllByClass("GuiObject")).toEqual({})
		expect(game:GetService("ContextActionService"):GetAllBoundActionInfo()).toEqual({})
	end)
end)

describe("checkable items", function()
	local function stay(event)
		event.preventDefault()
	end
	local function checkable(part, text, props)
		return row(part, text, props, e(Menu.ItemIndicator, { Name = `{text} mark` }))
	end
	local function marked(text)
		return harness.queryByName(`{text} mark`) ~= nil
	end
	local function record(value)
		table.insert(chosen, value)
	end

	test("a checkbox toggles, and preventDefault keeps the menu open", function()
		render(menu({}, checkable(Menu.CheckboxItem, "Map", { onSelect = stay, onCheckedChange = record })))
		openWith("ButtonA")
		expect(marked("Map")).toBe(false)
		press("ButtonA")
		expect(marked("Map")).toBe(true)
		harness.click(get("Map"))
		expect(marked("Map")).toBe(false)
		expect(chosen).toEqual({ true, false })
	end)

	test("an indeterminate checkbox shows its indicator and asks to be checked", function()
		render(menu({}, checkable(Menu.CheckboxItem, "Map", { checked = "indeterminate", onCheckedChange = record })))
		harness.tap(get("Actions"))
		expect(marked("Map")).toBe(true)
		harness.tap(get("Map"))
		expect(chosen).toEqual({ true })
		expect(shows("Map")).toBe(false)
	end)

	test("a radio group marks one item", function()
		local group = column(
			Menu.RadioGroup,
			{ defaultValue = "name", onValueChange = record },
			checkable(Menu.RadioItem, "Name", { value = "name", onSelect = stay, LayoutOrder = 1 }),
			checkable(Menu.RadioItem, "Price", { value = "price", onSelect = stay, LayoutOrder = 2 })
		)
		render(menu({}, group))
		openWith("Return")
		expect({ marked("Name"), marked("Price") }).toEqual({ true, false })
		press("Down", "Return", "Return")
		expect({ marked("Name"), marked("Price") }).toEqual({ false, true })
		expect(chosen).toEqual({ "price" })
	end)
end)

test("a controlled menu only asks to close", function()
	local onOpenChange = Jest.jest.fn()
	render(flat({ root = {
		open = true,
		onOpenChange = function(open)
			onOpenChange(open)
		end,
	} }))
	harness.click(get("Equip"))
	expect(onOpenChange.mock.calls).toEqual({ { false } })
	expect(shows("Equip")).toBe(true)
end)

test("a disabled trigger does not open", function()
	render(flat({ trigger = { disabled = true } }))
	harness.click(Vector2.new(60, 60))
	expect(shows("Equip")).toBe(false)
end)

test("reopens with its submenus closed", function()
	render(nested({ content = { forceMount = true } }))
	openWith("ButtonA")
	press("DPadRight", "ButtonA", "ButtonA", "ButtonA")
	expect({ shows("Give"), shows("Party") }).toEqual({ true, false })
	expect(highlighted()).toBe("Give")
end)

test("keeps its submenus within reach inside a focus trap", function()
	render(e(support.UI.FocusScope, { trapped = true }, nested({ root = { modal = false } })))
	openWith("ButtonA")
	press("DPadRight", "DPadDown", "ButtonA")
	expect(chosen).toEqual({ "Bank" })
	expect(GuiService.SelectedObject).toBe(get("Actions"))
end)

test("names a part that is out of place", function()
	for message, element in
		{
			["Menu.Trigger"] = e(Menu.Trigger),
			["Menu.Content"] = e(Menu.Root, nil, e(Menu.Item)),
			["Menu.RadioGroup"] = menu({ root = { defaultOpen = true } }, e(Menu.RadioItem, { value = "a" })),
			["Menu.Sub"] = menu({ root = { defaultOpen = true } }, e(Menu.SubTrigger)),
		}
	do
		expect(probes.errorOf(element)).toContain(message)
	end
end)
