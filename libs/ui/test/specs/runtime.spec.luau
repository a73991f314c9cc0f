local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local React, UI, e, render = support.React, support.UI, support.e, support.render

local SIZE = UDim2.fromOffset(100, 40)

local function recorder()
	local log = {}
	return log, function(name)
		return function()
			table.insert(log, name)
		end
	end
end

local function button(own, defaults)
	return UI.definePart("Button", function(props, ref)
		return UI.renderPart("textbutton", props, own, ref, defaults)
	end)
end

test("merges any number of sources, composing handlers in order", function()
	local log, note = recorder()
	local first = { Text = "a", ZIndex = 2, Event = { Activated = note(1) } }
	local merged = UI.mergeGuiProps(
		first,
		nil,
		{ Event = { Activated = note(2) }, Change = { Text = note(4) } },
		nil,
		{ Text = "b" },
		{ Event = { Activated = note(3) }, Change = { Text = note(5) } }
	)
	merged.Event.Activated()
	merged.Change.Text()
	first.Event.Activated()
	expect(log).toEqual({ 1, 2, 3, 4, 5, 1 })
	expect({ merged.Text, merged.ZIndex }).toEqual({ "b", 2 })
end)

test("a part has no look until it is given one", function()
	local Button, ref = button(), React.createRef()
	local rerender = render(e(Button, { ref = ref }))
	local host = ref.current
	expect({ host.Text, host.BackgroundTransparency, host.BorderSizePixel, host.AutoButtonColor }).toEqual({
		"",
		1,
		0,
		false,
	})
	rerender(e(Button, { ref = ref, BackgroundColor3 = Color3.new(1, 0, 0) }))
	expect(host.BackgroundTransparency).toBe(0)
end)

local Styled = React.forwardRef(function(props, ref)
	return e("TextButton", UI.mergeGuiProps(props, { ref = ref }))
end)

for kind, child in { host = "TextButton", component = Styled } do
	test(`asChild joins the props, handlers and refs of a {kind} child`, function()
		local log, note = recorder()
		local Button = button(
			{ Event = { Activated = note("own") }, ZIndex = 4 },
			{ ZIndex = 1, LayoutOrder = 1, Rotation = 1, Text = "default" }
		)
		local outer, inner = React.createRef(), React.createRef()
		local output = probes.outputOf(function()
			render(
				e(
					Button,
					{ asChild = true, ref = outer, ZIndex = 3, LayoutOrder = 3, Event = { Activated = note("user") } },
					e(child, {
						ref = inner,
						Size = SIZE,
						ZIndex = 2,
						LayoutOrder = 2,
						Text = "Buy",
						Event = { Activated = note("child") },
					}, e("UIStroke")),
					e("UICorner")
				)
			)
		end)
		local host = harness.getByText("Buy")
		harness.click(host)
		expect(log).toEqual({ "child", "user", "own" })
		expect({ host.ZIndex, host.LayoutOrder, host.Rotation }).toEqual({ 4, 3, 1 })
		expect(outer.current).toBe(host)
		expect(inner.current).toBe(host)
		expect(#host:GetChildren()).toBe(2)
		expect(output).toBe("")
	end)
end

test("a slot keeps its child's name and tags, and runs each handler once after many renders", function()
	local log, note = recorder()
	local child = e("TextButton", { key = "Buy", Size = SIZE, Tag = "Shop", Event = { Activated = note("child") } })
	local function slot()
		return e(UI.Slot, { Event = { Activated = note("slot") } }, child)
	end
	local rerender = render(slot())
	rerender(slot())
	harness.click(harness.getByName("Buy"))
	expect(log).toEqual({ "child", "slot" })
	expect(harness.getByName("Buy"):HasTag("Shop")).toBe(true)
end)

test("a ref callback is called once for a mount and once for an unmount", function()
	local calls = {}
	local function ref(instance)
		table.insert(calls, instance ~= nil)
	end
	local Button = button({ ref = React.createRef() })
	local rerender = render(e(Button, { ref = ref }))
	rerender(e(Button, { ref = ref, Text = "Again" }))
	rerender(nil)
	expect(calls).toEqual({ true, false })
end)

test("asChild refuses none or several children", function()
	expect(probes.errorOf(e(UI.Slot, {}, e("UICorner")))).toContain("exactly one child besides UI modifiers, but got 0")
	expect(probes.errorOf(e(UI.Slot, {}, e("Frame"), e("Frame")))).toContain("but got 2")
end)

Jest.describe("controllable state", function()
	local value, setValue
	local function Counter(props)
		local state = UI.useControllableState({
			value = props.value,
			defaultValue = 0,
			onChange = props.onChange,
			name = "Counter",
		})
		value, setValue = state[1], state[2]
		return nil
	end
	local function increment(previous)
		return previous + 1
	end

	test("builds on changes of the same frame, and skips what is no change", function()
		local onChange, spy = Jest.jest.fn()
		render(e(Counter, { onChange = spy }))
		setValue(increment)
		setValue(increment)
		setValue(2)
		harness.settle()
		expect(value).toBe(2)
		expect(onChange.mock.calls).toEqual({ { 1 }, { 2 } })
	end)

	test("asks again for a change that the owner refused", function()
		local onChange, spy = Jest.jest.fn()
		render(e(Counter, { value = 5, onChange = spy }))
		setValue(increment)
		setValue(increment)
		harness.settle()
		expect(value).toBe(5)
		expect(onChange.mock.calls).toEqual({ { 6 }, { 6 } })
	end)

	test("names the component that changes its mode", function()
		local rerender = render(e(Counter))
		expect(probes.outputOf(function()
			rerender(e(Counter, { value = 1 }))
		end)).toContain("Counter changed from uncontrolled to controlled")
		expect(probes.outputOf(function()
			rerender(e(Counter))
		end)).toContain("Counter changed from controlled to uncontrolled")
	end)
end)
