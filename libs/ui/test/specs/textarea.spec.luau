local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, render = support.e, support.render
local Textarea = support.UI.Textarea

--- Rows are 20 pixels high, with 10 of padding in all.
local function renderBox(props, inputProps)
	local padding = e("UIPadding", { PaddingTop = UDim.new(0, 4), PaddingBottom = UDim.new(0, 6) })
	local child = e("TextBox", { Font = Enum.Font.Arimo, TextSize = 20, Size = UDim2.new(0.1, 0, 0, 150) }, padding)
	render(e(Textarea.Root, props, {
		Label = e(Textarea.Label, { Text = "Notes", Position = UDim2.fromOffset(400, 0) }),
		Box = e(Textarea.Input, inputProps or { asChild = true }, child),
	}))
	return harness.getByClass("TextBox")
end

test("Return starts a line, and a click elsewhere commits", function()
	local committed
	local box = renderBox({
		onValueCommit = function(text)
			committed = text
		end,
	})
	harness.typeInto(box, "one\ntwo")
	expect(committed).toBeNil()
	harness.click(Vector2.new(900, 600))
	expect(committed).toBe("one\ntwo")
end)

test("grows from minRows to maxRows and shrinks again, at the same width", function()
	local box = renderBox({ minRows = 2, maxRows = 4 })
	expect(box.AbsoluteSize).toBe(Vector2.new(192, 50))
	harness.typeInto(box, "1\n2\n3")
	expect(box.AbsoluteSize).toBe(Vector2.new(192, 70))
	harness.typeInto(box, "\n4\n5\n6")
	expect(box.AbsoluteSize).toBe(Vector2.new(192, 90))
	harness.clear(box)
	expect(box.AbsoluteSize).toBe(Vector2.new(192, 50))
end)

test("counts wrapped lines", function()
	local box = renderBox({ minRows = 1, defaultValue = "wwwwwwwww wwwwwwwww wwwwwwwww" })
	expect(box.AbsoluteSize.Y).toBe(70)
end)

test("starts three rows high, which lineHeight spaces", function()
	expect(renderBox({}, { asChild = true, lineHeight = 30 }).AbsoluteSize.Y).toBe(90)
end)

test("rows of the default font are as high empty as full", function()
	render(e(Textarea.Root, { maxRows = 3 }, e(Textarea.Input)))
	local box = harness.getByClass("TextBox")
	harness.typeInto(box, "1\n2\n3")
	expect(box.AbsoluteSize.Y).toBe(box.TextBounds.Y)
	expect(box.TextFits).toBe(true)
end)

test("keeps its size without autoResize", function()
	local box = renderBox({ autoResize = false, maxRows = 2, defaultValue = string.rep("a\n", 20) })
	expect(box.AbsoluteSize.Y).toBe(150)
end)

test("puts back an edit that the owner refuses, and its height", function()
	local box = renderBox({ value = "fixed", minRows = 1 })
	harness.typeInto(box, "\n\n")
	expect(box.Text).toBe("fixed")
	expect(box.AbsoluteSize.Y).toBe(30)
end)

test("a tap on the label, or A on a gamepad, starts the editing", function()
	local box = renderBox({ defaultValue = "kept" })
	harness.tap(harness.getByText("Notes"))
	expect(box:IsFocused()).toBe(true)
	harness.press("Escape")
	harness.navigateTo(box)
	expect(box:IsFocused()).toBe(false)
	harness.press("ButtonA")
	expect(box:IsFocused()).toBe(true)
	expect(box.Text).toBe("kept")
end)

test("names its misuse", function()
	expect(probes.errorOf(e(Textarea.Message))).toContain("Textarea.Message must be used inside <Textarea.Root>")
end)
