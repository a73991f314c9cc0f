local GuiService = game:GetService("GuiService")
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local menus = require(script.Parent["menu-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, ContextMenu = support.e, support.UI.ContextMenu
local column, highlighted, press, row, shows = menus.column, menus.highlighted, menus.press, menus.row, probes.shows
local get = harness.getByText

local SPOT = Vector2.new(130, 140)

--- Renders a slot with a menu. Returns the list of what is chosen.
local function renderSlot(trigger, root, child)
	local chosen = {}
	local function item(text, order)
		local function onSelect()
			table.insert(chosen, text)
		end
		return row(ContextMenu.Item, text, { LayoutOrder = order, onSelect = onSelect })
	end
	local slot = { Name = "Slot", Position = UDim2.fromOffset(100, 100), Size = UDim2.fromOffset(80, 80) }
	local give = e(
		ContextMenu.Sub,
		nil,
		row(ContextMenu.SubTrigger, "Give", { LayoutOrder = 2 }),
		column(ContextMenu.SubContent, nil, item("Bank", 1))
	)
	support.render(
		e(
			support.UI.PortalProvider,
			{ container = harness.playerGui() },
			e(
				ContextMenu.Root,
				root,
				e(ContextMenu.Trigger, menus.with(slot, trigger), child),
				e(ContextMenu.Portal, nil, column(ContextMenu.Content, nil, item("Equip", 1), give))
			)
		)
	)
	return chosen
end

for _, host in { "its own button", "a Frame" } do
	for name, gesture in
		{
			["right click"] = { open = harness.rightClick, choose = harness.click },
			["long press"] = { open = harness.longPress, choose = harness.tap },
		}
	do
		test(`opens at a {name} on {host}`, function()
			local chosen = if host == "a Frame" then renderSlot({ asChild = true }, nil, e("Frame")) else renderSlot()
			gesture.open(SPOT)
			expect(get("Equip").AbsolutePosition).toEqual(SPOT)
			expect(chosen).toEqual({})
			gesture.choose(get("Give"))
			gesture.choose(get("Bank"))
			expect(chosen).toEqual({ "Bank" })
			expect(shows("Equip")).toBe(false)
		end)
	end
end

for name, keys in
	{
		["ButtonR3"] = { open = "ButtonR3", accept = "ButtonA", back = "ButtonB" },
		["Alt and Return"] = { open = "Return", with = { "LeftAlt" }, accept = "Return", back = "Escape" },
		["Menu"] = { open = "Menu", accept = "Return", back = "Escape" },
	}
do
	test(`opens below the selected trigger by {name}`, function()
		local chosen = renderSlot()
		harness.press(keys.open, { with = keys.with })
		expect(shows("Equip")).toBe(false)
		harness.navigateTo(harness.getByName("Slot"))
		for _, key in { keys.back, keys.accept } do
			harness.press(keys.open, { with = keys.with })
			expect(get("Equip").AbsolutePosition).toEqual(Vector2.new(100, 180))
			expect(highlighted()).toBe("Equip")
			press(key)
			expect(shows("Equip")).toBe(false)
			expect(GuiService.SelectedObject).toBe(harness.getByName("Slot"))
		end
		expect(chosen).toEqual({ "Equip" })
	end)
end

test("openKeys replaces the keys that open it", function()
	renderSlot({ openKeys = { Enum.KeyCode.ButtonY } })
	harness.navigateTo(harness.getByName("Slot"))
	press("ButtonR3")
	expect(shows("Equip")).toBe(false)
	press("ButtonY")
	expect(shows("Equip")).toBe(true)
end)

test("leaves a click, a tap and ButtonA to the trigger", function()
	local presses = 0
	renderSlot({
		[support.React.Event.Activated] = function()
			presses += 1
		end,
	})
	harness.click(SPOT)
	harness.tap(SPOT)
	harness.navigateTo(harness.getByName("Slot"))
	press("ButtonA")
	expect(presses).toBe(3)
	expect(shows("Equip")).toBe(false)
end)

test("closes on a click on its trigger", function()
	renderSlot(nil, { modal = false })
	harness.rightClick(SPOT)
	harness.click(SPOT - Vector2.new(10, 10))
	expect(shows("Equip")).toBe(false)
end)

test("moves to a second right click when it is not modal", function()
	renderSlot(nil, { modal = false })
	harness.rightClick(SPOT)
	harness.rightClick(SPOT - Vector2.new(10, 10))
	expect(get("Equip").AbsolutePosition).toEqual(SPOT - Vector2.new(10, 10))
end)

test("stays on the screen in a corner", function()
	harness.setViewport(300, 240)
	renderSlot()
	harness.rightClick(Vector2.new(178, 170))
	local corner = get("Give").AbsolutePosition + get("Give").AbsoluteSize
	expect(corner.X).toBeLessThanOrEqual(300)
	expect(corner.Y).toBeLessThanOrEqual(170)
end)

test("opens below the trigger when the game opens it", function()
	renderSlot(nil, { defaultOpen = true })
	expect(get("Equip").AbsolutePosition).toEqual(Vector2.new(100, 180))
end)

test("does not open while disabled", function()
	renderSlot({ disabled = true })
	harness.rightClick(SPOT)
	harness.longPress(SPOT)
	expect(shows("Equip")).toBe(false)
end)

test("names a part outside its root", function()
	expect(probes.errorOf(e(ContextMenu.Trigger))).toContain("ContextMenu.Root")
	expect(probes.errorOf(e(ContextMenu.Item))).toContain("ContextMenu.Item")
end)
