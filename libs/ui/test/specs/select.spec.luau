local GuiService = game:GetService("GuiService")
local ContextActionService = game:GetService("ContextActionService")

local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e = support.UI, support.e
local Select = UI.Select
local click, press, getByName, getByText = harness.click, harness.press, harness.getByName, harness.getByText

local REGIONS = { "Africa", "Asia", "Europe", "North America", "North Pole", "South America" }
local rendered = {}

local Row = support.React.forwardRef(function(props, ref)
	rendered[props.Text] = true
	local state = UI.useSelectItemContext()
	local merged = UI.mergeGuiProps(props, {
		ref = ref,
		Name = if state.highlighted then "Highlighted" else "Row",
		Size = UDim2.new(1, 0, 0, 20),
	})
	return e("textbutton", merged)
end)

local function app(...)
	return e(UI.PortalProvider, { container = harness.playerGui() }, ...)
end

local function picker(props, texts)
	local items = { Layout = e("uilistlayout", { SortOrder = Enum.SortOrder.LayoutOrder }) }
	for order, text in texts or REGIONS do
		items[text] = e(
			Select.Item,
			{ asChild = true, value = text:lower(), disabled = text == "Europe", LayoutOrder = order },
			e(Row, { Text = text }, e(Select.ItemIndicator, { Name = `Chose {text}` }))
		)
	end
	local frame = {
		Name = "List",
		Size = UDim2.fromOffset(200, 150),
		CanvasSize = UDim2.new(),
		AutomaticCanvasSize = Enum.AutomaticSize.Y,
	}
	return app(
		e(
			Select.Root,
			props,
			e(Select.Trigger, { Name = "Trigger" }, e(Select.Value, { Name = "Value", placeholder = "Pick" })),
			e(Select.Portal, nil, e(Select.Content, { asChild = true }, e("scrollingframe", frame, items)))
		)
	)
end

local function open(props, texts)
	support.render(picker(props or {}, texts))
	click(getByName("Trigger"))
end

local function numbered(count)
	local texts = {}
	for index = 1, count do
		texts[index] = `Server {index}`
	end
	return texts
end

local function isOpen()
	return harness.queryByName("List") ~= nil
end

local function shown()
	return getByName("Value").Text
end

local function after(...)
	for _, key in { ... } do
		press(key)
	end
	return getByName("Highlighted").Text
end

local function isInView(row)
	local list = getByName("List")
	local top = row.AbsolutePosition.Y - list.AbsolutePosition.Y
	return top >= 0 and top + row.AbsoluteSize.Y <= list.AbsoluteSize.Y
end

for _, action in { "click", "tap" } do
	test(`picks by {action}`, function()
		local changed = Jest.jest.fn()
		support.render(picker({ onValueChange = changed }))
		expect(shown()).toBe("Pick")
		harness[action](getByName("Trigger"))
		harness[action](getByText("Europe"))
		expect(isOpen()).toBe(true)
		harness[action](getByText("Asia"))
		expect(changed.mock.calls).toEqual({ { "asia" } })
		expect(shown()).toBe("Asia")
		expect(isOpen()).toBe(false)
	end)
end

test("keeps an item's button as it gains children, which can read its state", function()
	local function view(...)
		local item = e(Select.Item, { value = "asia", Name = "Asia" }, ...)
		local root = { open = true, value = "asia" }
		return app(e(Select.Root, root, e(Select.Trigger), e(Select.Portal, nil, e(Select.Content, nil, item))))
	end
	local rerender = support.render(view())
	local button = getByName("Asia")
	rerender(view(e(Select.ItemIndicator, { key = "Mark" }), e("uicorner", { key = "Corner" })))
	expect(getByName("Asia")).toBe(button)
	expect(button:FindFirstChild("Mark")).never.toBeNil()
	expect(button:FindFirstChild("Corner")).never.toBeNil()
end)

test("shows the text of a value whose list was never opened, and follows a controlled one", function()
	local rerender = support.render(picker({ value = "asia" }))
	expect(shown()).toBe("Asia")
	rerender(picker({ value = "north pole" }))
	expect(shown()).toBe("North Pole")
	click(getByName("Trigger"))
	click(getByText("Africa"))
	expect(shown()).toBe("North Pole")
end)

test("is usable when nothing is given a size or a layout", function()
	local function item(value, text)
		return e(Select.Item, { asChild = true, value = value, textValue = text }, e("textbutton", { Text = value }))
	end
	local content = e(
		Select.Content,
		{ asChild = true, offset = Vector2.new(0, 8), placement = "bottom" },
		e("frame", { Name = "List" }, item("apac", "Asia Pacific"), item("na", "North America"), item("eu", "Europe"))
	)
	support.render(
		app(
			e(
				Select.Root,
				{ defaultValue = "apac" },
				e(Select.Trigger, { asChild = true }, e("textbutton", { Name = "Trigger", Text = "" })),
				e(Select.Value, { asChild = true }, e("textlabel", { Name = "Value" })),
				e(Select.Portal, nil, content)
			)
		)
	)
	expect(shown()).toBe("Asia Pacific")
	local trigger = getByName("Trigger")
	click(trigger)
	expect(getByName("List").AbsolutePosition.Y).toBe(trigger.AbsolutePosition.Y + trigger.AbsoluteSize.Y + 8)
	click(getByText("na"))
	expect(shown()).toBe("North America")
end)

test("highlights what the mouse is over", function()
	open()
	harness.hover(getByText("North Pole"))
	expect(after()).toBe("North Pole")
	harness.hover(getByText("Europe"))
	expect(after()).toBe("North Pole")
end)

test("moves by keyboard in the order shown, past disabled items, and stops at the ends", function()
	open({ defaultValue = "asia" })
	expect(after()).toBe("Asia")
	expect(after("Down")).toBe("North America")
	expect(after("End", "Down")).toBe("South America")
	expect(after("Home", "Up")).toBe("Africa")
	press("Return")
	expect(shown()).toBe("Africa")
end)

test("repeats a held arrow until it is released", function()
	open({}, numbered(30))
	press("Down", { seconds = 0.8 })
	local reached = after()
	expect(tonumber(reached:match("%d+"))).toBeGreaterThan(4)
	harness.advance(1)
	expect(after()).toBe(reached)
end)

test("finds items by typing", function()
	open()
	expect(after("N")).toBe("North America")
	expect(after("O", "R", "T", "H", "Space", "P")).toBe("North Pole")
	harness.advance(1.1)
	expect(after("A")).toBe("Africa")
	expect(after("A")).toBe("Asia")
	harness.advance(1.1)
	expect(after("E")).toBe("Asia")
	harness.advance(1.1)
	press("Space")
	expect(shown()).toBe("Asia")
end)

for _, keys in { { "ButtonA", "DPadDown", "DPadUp", "ButtonB" }, { "Return", "Down", "Up", "Escape" } } do
	local confirm, down, up, back = table.unpack(keys)
	test(`carries the selection in and back, by {confirm}`, function()
		support.render(picker({ defaultValue = "asia", loop = true }))
		local trigger = getByName("Trigger")
		harness.navigateTo(trigger)
		expect(after(confirm)).toBe("Asia")
		expect(after(down)).toBe("North America")
		expect(GuiService.SelectedObject).toBe(getByName("Highlighted"))
		expect(after(up, up, up)).toBe("South America")
		press(confirm)
		expect({ shown(), isOpen() }).toEqual({ "South America", false })
		expect(GuiService.SelectedObject).toBe(trigger)
		after(confirm, up)
		press(back)
		expect({ shown(), isOpen() }).toEqual({ "South America", false })
		expect(GuiService.SelectedObject).toBe(trigger)
	end)
end

test("moves by stick", function()
	support.render(picker({}))
	harness.navigateTo(getByName("Trigger"))
	press("ButtonA")
	harness.moveStick("Thumbstick1", 0, -1)
	expect(after()).toBe("Asia")
end)

test("scrolls the highlight into view", function()
	open({ defaultValue = "server 25" }, numbered(30))
	expect(after()).toBe("Server 25")
	expect(isInView(getByName("Highlighted"))).toBe(true)
	expect(after("PageUp")).toBe("Server 15")
	expect(isInView(getByText("Server 15"))).toBe(true)
end)

test("renders two of 200 items when the highlight moves", function()
	open({}, numbered(200))
	rendered = {}
	expect(after("Down")).toBe("Server 2")
	expect(rendered).toEqual({ ["Server 1"] = true, ["Server 2"] = true })
	rendered = {}
	harness.hover(getByText("Server 5"))
	expect(rendered).toEqual({ ["Server 2"] = true, ["Server 5"] = true })
end)

test("toggles several values and stays open", function()
	local changed = Jest.jest.fn()
	open({ multiple = true, required = true, onValueChange = changed })
	click(getByText("Asia"))
	after("Down", "Space")
	expect(shown()).toBe("Asia, North America")
	click(getByText("Asia"))
	click(getByName("Chose North America").Parent)
	expect(harness.queryByName("Chose Asia")).toBeNil()
	expect(changed).toHaveBeenCalledTimes(3)
	expect(changed).toHaveBeenLastCalledWith({ "north america" })
end)

test("closes on a press outside or on the trigger", function()
	open()
	click(Vector2.new(600, 400))
	expect(isOpen()).toBe(false)
	click(getByName("Trigger"))
	click(getByName("Trigger"))
	expect(isOpen()).toBe(false)
end)

test("does not open while disabled", function()
	open({ disabled = true })
	expect(isOpen()).toBe(false)
end)

test("gives the keys back when it is unmounted while open", function()
	local rerender = support.render(picker({ defaultOpen = true }))
	expect(ContextActionService:GetAllBoundActionInfo()).never.toEqual({})
	rerender(app())
	expect(ContextActionService:GetAllBoundActionInfo()).toEqual({})
end)

test("names its misuse", function()
	expect(probes.errorOf(e(Select.Item, { value = "a" }))).toContain("Select.Item must be used inside <Select.Root>")
	expect(probes.errorOf(picker({ multiple = true, value = "asia" }))).toContain("Select.Root takes an array")
end)
