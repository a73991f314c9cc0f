local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, Tooltip = support.e, support.UI.Tooltip
local at, selectedText, shows = overlays.at, overlays.selectedText, probes.shows

local function tooltip(name, x, root, trigger)
	local content = e(Tooltip.Content, { placement = "top" }, e("TextLabel", at(`About {name}`, 0, 0)))
	return e(Tooltip.Root, root, e(Tooltip.Trigger, at(name, x, 300, trigger)), e(Tooltip.Portal, nil, content))
end

local function render(provider, root, trigger)
	return overlays.render(e(Tooltip.Provider, provider, tooltip("Sword", 100, root, trigger), tooltip("Bow", 300)))
end

local function hover(text, seconds)
	harness.hover(harness.getByText(text))
	harness.advance(seconds)
end

test("opens after hovering for the delay, and closes on leaving", function()
	render()
	hover("Sword", 0.5)
	expect(shows("About Sword")).toBe(false)
	harness.advance(0.3)
	expect(harness.getByText("About Sword").AbsolutePosition).toEqual(Vector2.new(100, 260))
	harness.unhover()
	expect(shows("About Sword")).toBe(false)
end)

test("leaving, clicking or unmounting cancels the wait", function()
	local changes = 0
	local rerender = render(nil, {
		onOpenChange = function()
			changes += 1
		end,
	})
	for _, cancel in { harness.unhover, harness.click, rerender } do
		harness.unhover()
		hover("Sword", 0.3)
		cancel(if cancel == harness.click then harness.getByText("Sword") else nil)
		harness.advance(1)
	end
	expect(changes).toBe(0)
end)

test("the next one opens at once, but only for a while", function()
	render()
	hover("Sword", 0.8)
	hover("Bow", 0)
	expect({ shows("About Sword"), shows("About Bow") }).toEqual({ false, true })
	harness.unhover()
	harness.advance(0.4)
	hover("Sword", 0.1)
	expect(shows("About Sword")).toBe(false)
end)

test("the root's delay wins over the provider's", function()
	render({ delayDuration = 2000, skipDelayDuration = 0 }, { delayDuration = 100 })
	hover("Sword", 0.2)
	expect(shows("About Sword")).toBe(true)
	harness.unhover()
	hover("Bow", 1)
	expect(shows("About Bow")).toBe(false)
end)

test("a long press opens it for a while, and a tap does not", function()
	render()
	harness.tap(harness.getByText("Sword"))
	harness.advance(1)
	expect(shows("About Sword")).toBe(false)
	harness.longPress(harness.getByText("Sword"))
	harness.advance(1)
	expect(shows("About Sword")).toBe(true)
	harness.advance(0.6)
	expect(shows("About Sword")).toBe(false)
end)

for _, keys in { { "ButtonSelect", "DPadRight", "ButtonB" }, { "BackSlash", "Right", "Escape" } } do
	test(`follows the selection by {keys[2]}, and {keys[3]} closes it`, function()
		render()
		harness.press(keys[1])
		expect(shows("About Sword")).toBe(true)
		harness.press(keys[2])
		expect({ shows("About Sword"), shows("About Bow") }).toEqual({ false, true })
		harness.press(keys[3])
		expect({ shows("About Bow"), selectedText() }).toEqual({ false, "Bow" })
	end)
end

test("one is open at a time", function()
	render()
	harness.navigateTo(harness.getByText("Sword"))
	hover("Bow", 0.1)
	expect({ shows("About Sword"), shows("About Bow") }).toEqual({ false, true })
end)

test("a disabled trigger shows nothing", function()
	render(nil, nil, { disabled = true })
	hover("Sword", 1)
	expect(shows("About Sword")).toBe(false)
end)

test("works without a provider", function()
	overlays.render(tooltip("Sword", 100))
	hover("Sword", 0.8)
	expect(shows("About Sword")).toBe(true)
end)

test("a part outside its root is named", function()
	for _, part in { "Trigger", "Content" } do
		expect(probes.errorOf(e(Tooltip[part]))).toContain(`Tooltip.{part} must be used inside <Tooltip.Root>`)
	end
end)
