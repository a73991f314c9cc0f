local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, UI, Dialog = support.e, support.UI, support.UI.Dialog
local at, button, render = overlays.at, overlays.button, overlays.render
local pressA, selectedText, shows = overlays.pressA, overlays.selectedText, probes.shows

local NOWHERE = Vector2.new(1500, 900)

--- The overlay is inside the content, beside the panel. The trigger has no size.
local function settings(root, content, extra)
	local panel = e(
		"Frame",
		{ Position = UDim2.fromOffset(400, 300), Size = UDim2.fromOffset(500, 400) },
		button("Cancel", 0, 0),
		e(Dialog.Close, { asChild = true }, button("Save", 200, 0)),
		extra
	)
	return e(
		Dialog.Root,
		root,
		e(Dialog.Trigger, { asChild = true }, e("TextButton", { Text = "Open" })),
		e(Dialog.Portal, nil, e(Dialog.Content, content, e(Dialog.Overlay), panel))
	)
end

local function confirmation()
	return e(
		Dialog.Root,
		nil,
		e(Dialog.Trigger, at("Reset", 0, 100)),
		e(
			Dialog.Portal,
			nil,
			e(Dialog.Overlay),
			e(
				Dialog.Content,
				{ Position = UDim2.fromOffset(1000, 300), Size = UDim2.fromOffset(200, 200) },
				e(Dialog.Close, at("Sure", 0, 0))
			)
		)
	)
end

for _, device in { "click", "tap" } do
	test(`opens and closes by {device}, and selects nothing`, function()
		local use, changes = harness[device], {}
		render(settings({
			onOpenChange = function(open)
				table.insert(changes, open)
			end,
		}))
		use(harness.getByText("Open"))
		use(Vector2.new(800, 600))
		expect({ shows("Save"), selectedText() }).toEqual({ true })
		use(harness.getByText("Save"))
		use(harness.getByText("Open"))
		use(NOWHERE)
		expect(changes).toEqual({ true, false, true, false })
		expect({ shows("Save"), selectedText() }).toEqual({ false })
		expect(#harness.playerGui():GetChildren()).toBe(1)
	end)
end

test("by gamepad, traps the selection and restores it", function()
	render(settings())
	pressA("Open")
	expect(selectedText()).toBe("Cancel")
	harness.press("DPadUp")
	harness.press("DPadLeft")
	expect(selectedText()).toBe("Cancel")
	pressA("Save")
	expect({ shows("Save"), selectedText() }).toEqual({ false, "Open" })
end)

test("by keyboard, Return opens and Escape closes", function()
	render(settings())
	harness.press("BackSlash")
	harness.press("Return")
	harness.press("Right")
	expect(selectedText()).toBe("Save")
	harness.press("Escape")
	expect({ shows("Save"), selectedText() }).toEqual({ false, "Open" })
end)

test("opened by mouse and closed by gamepad, it returns to the trigger", function()
	render(settings())
	harness.click(harness.getByText("Open"))
	harness.press("DPadDown")
	harness.press("ButtonB")
	expect(selectedText()).toBe("Open")
end)

test("nested dialogs close one at a time", function()
	render(settings(nil, nil, confirmation()))
	pressA("Open")
	pressA("Reset")
	expect(selectedText()).toBe("Sure")
	harness.press("ButtonB")
	expect({ shows("Sure"), selectedText() }).toEqual({ false, "Reset" })
	harness.press("ButtonB")
	expect({ shows("Save"), selectedText() }).toEqual({ false, "Open" })
end)

test("closing both at once returns to the first trigger", function()
	local rerender = render(settings({ open = false }, nil, confirmation()))
	harness.navigateTo(harness.getByText("Open"))
	rerender(settings({ open = true }, nil, confirmation()))
	pressA("Reset")
	rerender(settings({ open = false }, nil, confirmation()))
	expect({ shows("Sure"), selectedText() }).toEqual({ false, "Open" })
end)

test("content with a size is the panel, in front of an overlay before it", function()
	render(confirmation())
	harness.click(harness.getByText("Reset"))
	harness.click(Vector2.new(1150, 400))
	harness.click(harness.getByText("Sure"))
	expect(shows("Sure")).toBe(false)
end)

test("a controlled dialog stays open, and blocks what is below", function()
	render(settings({ open = true }))
	harness.press("Escape")
	expect(shows("Save")).toBe(true)
	expect(function()
		harness.click(harness.getByText("Open"))
	end).toThrow("covered")
end)

test("one that is not modal lets the selection out", function()
	render(settings({ modal = false }))
	pressA("Open")
	harness.navigateTo(harness.getByText("Open"))
	harness.press("ButtonA")
	expect(shows("Save")).toBe(false)
end)

test("a disabled trigger opens nothing", function()
	render(
		e(
			Dialog.Root,
			nil,
			e(Dialog.Trigger, at("Open", 0, 0, { disabled = true })),
			e(Dialog.Content, nil, button("In", 0, 100))
		)
	)
	harness.click(Vector2.new(10, 10))
	expect({ shows("In"), harness.getByText("Open").Selectable }).toEqual({ false, false })
end)

test("forceMount keeps it hidden, and out of the way", function()
	render(settings(nil, { forceMount = true }))
	expect(shows("Save")).toBe(false)
	expect(harness.queryByText("Save", { hidden = true })).never.toBeNil()
	pressA("Open")
	expect(selectedText()).toBe("Cancel")
	harness.press("ButtonB")
	expect(selectedText()).toBe("Open")
end)

test("gives focus back as its exit starts, and leaves nothing if unmounted during it", function()
	local rerender = render(settings(nil, { transition = UI.createCanvasGroupRevealRecipe(8, 1) }))
	pressA("Open")
	harness.advance(1.1)
	expect(harness.getByClass("CanvasGroup").GroupTransparency).toBe(0)
	harness.press("ButtonB")
	expect({ shows("Save"), selectedText() }).toEqual({ true, "Open" })
	rerender()
	harness.advance(1)
	expect({ shows("Save"), selectedText() }).toEqual({ false })
	expect(game:GetService("ContextActionService"):GetAllBoundActionInfo()).toEqual({})
end)

test("a part outside its root, or a missing provider, is named", function()
	for _, part in { "Trigger", "Overlay", "Content", "Close" } do
		expect(probes.errorOf(e(Dialog[part]))).toContain(`Dialog.{part} must be used inside <Dialog.Root>`)
	end
	expect(probes.errorOf(settings())).toContain("Dialog.Portal needs a <PortalProvider")
end)
