local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, Dialog, Popover = support.e, support.UI.Dialog, support.UI.Popover
local at, button, render = overlays.at, overlays.button, overlays.render
local pressA, selectedText, shows = overlays.pressA, overlays.selectedText, probes.shows

local NOWHERE = Vector2.new(1500, 900)

local function popover(root, anchor)
	local content = e(
		Popover.Content,
		{ Size = UDim2.fromOffset(200, 100), sideOffset = 8 },
		button("Invite", 0, 0),
		e(Popover.Close, at("Done", 0, 50))
	)
	return e(Popover.Root, root, e(Popover.Trigger, at("Party", 300, 200)), e(Popover.Portal, nil, content), anchor)
end

for _, device in { "click", "tap" } do
	test(`by {device}, the trigger toggles it, and Close or a press outside ends it`, function()
		local use = harness[device]
		render(popover())
		local trigger = harness.getByText("Party")
		for _, closer in { "Party", "Done", NOWHERE } do
			use(trigger)
			use(harness.getByText("Invite"))
			expect({ shows("Invite"), selectedText() }).toEqual({ true })
			use(if closer == NOWHERE then closer else harness.getByText(closer))
			expect(shows("Invite")).toBe(false)
		end
	end)
end

for _, keys in { { "ButtonSelect", "ButtonA", "ButtonB" }, { "BackSlash", "Return", "Escape" } } do
	test(`{keys[2]} moves the selection in, and {keys[3]} back`, function()
		render(popover())
		harness.press(keys[1])
		harness.press(keys[2])
		expect(selectedText()).toBe("Invite")
		harness.press(keys[3])
		expect({ shows("Invite"), selectedText() }).toEqual({ false, "Party" })
	end)
end

test("closes when the selection leaves, and lets it go", function()
	render(popover(), button("Shop", 250, 600))
	pressA("Party")
	harness.press("DPadDown")
	harness.press("DPadDown")
	expect({ shows("Invite"), selectedText() }).toEqual({ false, "Shop" })
end)

test("a modal one keeps the selection", function()
	render(popover({ modal = true }), button("Shop", 250, 600))
	pressA("Party")
	harness.press("DPadDown")
	harness.press("DPadDown")
	expect(selectedText()).toBe("Done")
end)

test("opens under its trigger, or under its anchor", function()
	local rerender = render(popover({ defaultOpen = true }))
	expect(harness.getByText("Invite").AbsolutePosition).toEqual(Vector2.new(250, 248))
	rerender(popover({ defaultOpen = true }, e(Popover.Anchor, { asChild = true }, button("Avatar", 800, 500))))
	expect(harness.getByText("Invite").AbsolutePosition).toEqual(Vector2.new(750, 548))
end)

test("a dialog's trap lets the selection into it", function()
	render(e(Dialog.Root, { defaultOpen = true }, e(Dialog.Content, nil, popover())))
	pressA("Party")
	harness.press("DPadDown")
	expect(selectedText()).toBe("Done")
	harness.press("ButtonB")
	expect({ shows("Invite"), selectedText() }).toEqual({ false, "Party" })
end)

test("a part outside its root is named", function()
	for _, part in { "Trigger", "Anchor", "Content", "Close" } do
		expect(probes.errorOf(e(Popover[part]))).toContain(`Popover.{part} must be used inside <Popover.Root>`)
	end
end)
