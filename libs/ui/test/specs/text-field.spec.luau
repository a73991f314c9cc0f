local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local React, e, render = support.React, support.e, support.render
local TextField = support.UI.TextField
local GuiService = game:GetService("GuiService")

local function field(props, inputProps)
	return e("Frame", { Size = UDim2.fromOffset(400, 300) }, {
		Layout = e("UIListLayout"),
		Field = e(TextField.Root, props, {
			A = e(TextField.Label, { asChild = true }, e("TextLabel", { Text = "Name" })),
			Box = e(TextField.Input, inputProps or { asChild = true }, if inputProps then nil else e("TextBox")),
			C = e(TextField.Message, { Text = if props.invalid then "Too short" else "Ready" }),
		}),
	})
end

local function box()
	return harness.getByClass("TextBox")
end

--- A field whose owner stores what `accept` makes of each edit.
local function renderOwned(initial, accept, onValueCommit)
	render(e(function()
		local value, setValue = React.useState(initial)
		return field({
			value = value,
			invalid = #value < 3,
			onValueCommit = onValueCommit,
			onValueChange = function(text)
				setValue(accept(text) or value)
			end,
		})
	end))
end

local function digitsOnly(text)
	return string.match(text, "^%d*$")
end

test("parts without sizes can be clicked and typed into, and the message follows", function()
	renderOwned("player-one", tostring)
	harness.click(box())
	expect(box().Text).toBe("player-one")
	harness.clear(box())
	harness.typeInto(box(), "ab")
	expect(harness.getByText("Too short").AbsoluteSize.X).toBeGreaterThan(0)
	harness.typeInto(box(), "c")
	expect(box().Text).toBe("abc")
	expect(harness.queryByText("Too short")).toBeNil()
end)

test("reports each edit, and commits once when the editing ends", function()
	local changes, onChange = probes.recorder()
	local commits, onCommit = probes.recorder()
	render(field({ defaultValue = "a", onValueChange = onChange, onValueCommit = onCommit }))
	harness.typeInto(box(), "bc")
	expect(changes).toEqual({ "ab", "abc" })
	expect(commits).toEqual({})
	harness.press("Return")
	expect(commits).toEqual({ "abc" })
end)

test("puts back what the owner refuses, with the cursor where it was", function()
	renderOwned("13", digitsOnly)
	harness.click(box())
	harness.press("Left")
	harness.press("X")
	expect(box().Text).toBe("13")
	harness.press("Two")
	expect(box().Text).toBe("123")
end)

test("shows what the owner makes of an edit", function()
	renderOwned("", string.upper)
	harness.typeInto(box(), "abc")
	expect(box().Text).toBe("ABC")
end)

test("commits the owner's answer to an edit made in the same frame", function()
	local commits, onCommit = probes.recorder()
	renderOwned("", string.upper, onCommit)
	harness.click(box())
	box().Text = "abc"
	box():ReleaseFocus()
	harness.settle()
	expect(commits).toEqual({ "ABC" })
end)

test("a new value from the owner is shown, and is no edit", function()
	local changes, onChange = probes.recorder()
	local rerender = render(field({ value = "one", onValueChange = onChange }))
	rerender(field({ value = "two", onValueChange = onChange }))
	expect(box().Text).toBe("two")
	expect(changes).toEqual({})
end)

for _, action in { "click", "tap" } do
	test(`a {action} on the label focuses the box and keeps its text`, function()
		render(field({ defaultValue = "kept" }))
		harness[action](harness.getByText("Name"))
		expect(box():IsFocused()).toBe(true)
		expect(box().Text).toBe("kept")
	end)
end

test("a finger that slides off the label focuses nothing", function()
	render(field({}))
	harness.drag(harness.getByText("Name"), { by = Vector2.new(0, 200), touch = true })
	expect(box():IsFocused()).toBe(false)
end)

test("a gamepad edits with A, and ends with B without losing the selection", function()
	local commits, onCommit = probes.recorder()
	render(field({ defaultValue = "a", onValueCommit = onCommit }))
	harness.navigateTo(box())
	harness.press("ButtonA")
	expect(box():IsFocused()).toBe(true)
	harness.typeInto(box(), "b")
	harness.press("ButtonB")
	expect(commits).toEqual({ "ab" })
	expect(GuiService.SelectedObject).toBe(box())
end)

test("a read-only field takes the focus but no edit", function()
	render(field({ defaultValue = "code", readOnly = true }))
	harness.click(box())
	harness.press("X")
	expect(box():IsFocused()).toBe(true)
	expect(box().Text).toBe("code")
end)

test("a disabled field gives up the focus and takes it from nothing", function()
	local commits, onCommit = probes.recorder()
	local rerender = render(field({ onValueCommit = onCommit }))
	harness.click(box())
	rerender(field({ onValueCommit = onCommit, disabled = true }))
	expect(box():IsFocused()).toBe(false)
	for _, target in { box(), harness.getByText("Name") } do
		harness.click(target)
		expect(box():IsFocused()).toBe(false)
	end
	expect(box().Selectable).toBe(false)
	expect(commits).toEqual({})
end)

test("forwards instance props, handlers and the ref", function()
	local ref = React.createRef()
	local seen, onText = probes.recorder()
	render(field({}, { ref = ref, PlaceholderText = "Who?", Change = { Text = onText } }))
	-- With deferred signals, React may also report its own first write.
	harness.advanceFrames(1)
	table.clear(seen)
	harness.typeInto(harness.getByPlaceholder("Who?"), "a")
	expect(seen).toEqual({ ref.current })
end)

test("names its misuse", function()
	expect(probes.errorOf(e(TextField.Input))).toContain("TextField.Input must be used inside <TextField.Root>")
	expect(probes.outputOf(function()
		render(field({}))(field({ value = "a" }))
	end)).toContain("TextField.Root changed from uncontrolled to controlled")
end)
