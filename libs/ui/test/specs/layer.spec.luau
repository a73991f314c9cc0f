local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, React, UI = support.e, support.React, support.UI
local button, render, shows = overlays.button, overlays.render, probes.shows

local ContextActionService = game:GetService("ContextActionService")
local NOWHERE = Vector2.new(1500, 800)

--- A layer that removes itself when it is dismissed.
local function Layer(props)
	local open, setOpen = React.useState(true)
	local all = table.clone(props)
	all.onDismiss = function()
		setOpen(false)
	end
	return if open then e(UI.DismissableLayer, all) else nil
end

local function nested()
	return e(Layer, {}, button("Lower", 0, 100), e(Layer, {}, button("Upper", 200, 100)))
end

local function counter()
	local clicks = { count = 0 }
	clicks.props = {
		[React.Event.Activated] = function()
			clicks.count += 1
		end,
	}
	return clicks
end

for _, way in
	{
		{ "a click outside", harness.click, NOWHERE },
		{ "a right click outside", harness.rightClick, NOWHERE },
		{ "a tap outside", harness.tap, NOWHERE },
		{ "Escape", harness.press, "Escape" },
		{ "B", harness.press, "ButtonB" },
	}
do
	test(`{way[1]} dismisses the top layer only`, function()
		render(nested())
		way[2](way[3])
		expect({ shows("Lower"), shows("Upper") }).toEqual({ true, false })
		way[2](way[3])
		expect(shows("Lower")).toBe(false)
	end)
end

test("a press inside, or on an inside ref, dismisses nothing", function()
	local ref = React.createRef()
	render(button("Trigger", 0, 0, { ref = ref }), e(Layer, { insideRefs = { ref } }, button("In", 0, 100)))
	harness.click(harness.getByText("In"))
	harness.tap(harness.getByText("Trigger"))
	expect(shows("In")).toBe(true)
end)

test("what is clipped away is outside", function()
	local window = { Size = UDim2.fromOffset(50, 200), ClipsDescendants = true }
	render(e(Layer, {}, e("Frame", window, button("In", 0, 100))))
	harness.click(harness.getByText("In").AbsolutePosition + Vector2.new(80, 10))
	expect(shows("In")).toBe(false)
end)

test("a handler can keep the layer open", function()
	local heard = {}
	local function prevent(event)
		table.insert(heard, event.originalEvent.UserInputType.Name)
		event.preventDefault()
	end
	render(e(Layer, { onInteractOutside = prevent, onEscapeKeyDown = prevent }, button("In", 0, 100)))
	harness.click(NOWHERE)
	harness.press("ButtonB")
	expect(heard).toEqual({ "MouseButton1", "Gamepad1" })
	expect(shows("In")).toBe(true)
end)

for _, modal in { true, false } do
	test(`with modal = {modal}, the press {if modal then "is blocked" else "goes through"}`, function()
		local clicks = counter()
		render(button("Below", 0, 0, clicks.props), e(Layer, { modal = modal }, button("In", 0, 200)))
		harness.click(Vector2.new(10, 10))
		expect(shows("In")).toBe(false)
		expect(clicks.count).toBe(if modal then 0 else 1)
	end)
end

test("a passive layer shares a press with the one below", function()
	render(e(Layer, {}, button("Lower", 0, 100), e(Layer, { passive = true }, button("Hint", 200, 100))))
	harness.click(NOWHERE)
	expect({ shows("Lower"), shows("Hint") }).toEqual({ false, false })
end)

for _, key in { "Escape", "ButtonB" } do
	test(`{key} ends typing before it dismisses`, function()
		render(e(Layer, {}, e("TextBox", overlays.at("", 0, 100))))
		harness.typeInto(harness.getByClass("TextBox"), "Ada")
		harness.press(key)
		expect(harness.getByText("Ada"):IsFocused()).toBe(false)
		harness.press(key)
		expect(shows("Ada")).toBe(false)
	end)
end

test("the game's own B action hears only what no layer takes", function()
	local dodges = 0
	ContextActionService:BindAction("Dodge", function(_, state)
		dodges += if state == Enum.UserInputState.Begin then 1 else 0
	end, false, Enum.KeyCode.ButtonB)
	render(e(Layer, {}, button("In", 0, 100)))
	harness.press("ButtonB")
	expect(dodges).toBe(0)
	harness.press("ButtonB")
	ContextActionService:UnbindAction("Dodge")
	expect(dodges).toBe(1)
	expect(ContextActionService:GetAllBoundActionInfo()).toEqual({})
end)

test("layers are drawn in the order in which they opened", function()
	local function both(firstIsOpen)
		return e(UI.DismissableLayer, { enabled = firstIsOpen }, button("First", 0, 100)),
			e(UI.DismissableLayer, {}, button("Second", 0, 100))
	end
	local function orders()
		return { harness.getByText("First").Parent.DisplayOrder, harness.getByText("Second").Parent.DisplayOrder }
	end
	local rerender = render(both(true))
	expect(orders()).toEqual({ 1000, 1001 })
	rerender(both(false))
	rerender(both(true))
	expect(orders()).toEqual({ 1001, 1000 })
end)

test("a portal can mount layers in a frame", function()
	local container = Instance.new("Frame")
	container.Size = UDim2.fromOffset(400, 300)
	container.Parent = harness.mount()
	support.render(e(UI.Portal, { container = container }, e(Layer, {}, button("In", 0, 0))))
	expect(harness.getByText("In").Parent.AbsoluteSize).toEqual(Vector2.new(400, 300))
	harness.click(NOWHERE)
	expect(container:GetChildren()).toEqual({})
end)

test("a missing provider or container is named", function()
	expect(probes.errorOf(e(UI.Portal))).toContain("Portal needs a <PortalProvider")
	expect(probes.errorOf(e(UI.DismissableLayer))).toContain("DismissableLayer needs a <PortalProvider")
	expect(probes.errorOf(e(UI.PortalProvider))).toContain("PortalProvider: container must be an Instance")
end)
