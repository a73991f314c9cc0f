local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local UI, e = support.UI, support.e

local OPTIONS = {
	{ value = "a", textValue = "Apple", disabled = true },
	{ value = "p", textValue = "Pear", disabled = false },
}
local TOASTS = { { id = "a" }, { id = "b" } }
local ROWS = { minRows = 2, maxRows = 3, lineHeight = 10, verticalPadding = 4 }

-- The helper; its arguments; what it gives.
for _, row in
	{
		{ "normalizeAccordionValue", { "multiple", { "a", "b", "a" } }, { "a", "b" } },
		{ "normalizeAccordionValue", { "single", "" }, {} },
		{ "nextAccordionValues", { "single", { "a" }, "a", false }, { "a" } },
		{ "nextAccordionValues", { "single", { "a" }, "a", true }, {} },
		{ "nextAccordionValues", { "multiple", { "a" }, "b", false }, { "a", "b" } },
		{ "filterComboboxOptions", { OPTIONS, "EA" }, { OPTIONS[2] } },
		{ "resolveComboboxInputValue", { "a", OPTIONS, "none" }, "none" },
		{ "resolveComboboxInputValue", { "p", OPTIONS }, "Pear" },
		{ "resolveForcedComboboxValue", { "a", OPTIONS }, "p" },
		{ "resolveForcedComboboxValue", { "x", OPTIONS }, nil },
		{ "resolveAvatarFallbackVisible", { "loaded", true }, false },
		{ "resolveAvatarFallbackVisible", { "error", false }, true },
		{ "clampProgressValue", { 5, 0 }, 1 },
		{ "resolveProgressRatio", { 30, 60 }, 0.5 },
		{ "resolveTextareaHeight", { "", ROWS }, 24 },
		{ "resolveTextareaHeight", { "a\nb\nc\nd", ROWS }, 34 },
		{ "resolveThumbSize", { 100, 400, 200 }, 50 },
		{ "resolveThumbSize", { 100, 1e6, 200 }, 18 },
		{ "resolveThumbOffset", { 150, 100, 400, 200, 50 }, 75 },
		{ "resolveCanvasPositionFromThumbOffset", { 75, 100, 400, 200, 50 }, 150 },
		{ "resolveThumbOffsetFromPointerDelta", { 100, 80, 200, 50 }, 150 },
		{ "resolveThumbOffsetFromTrackPosition", { 100, 200, 50 }, 75 },
		{ "resolveCanvasPositionFromTrackPosition", { 100, 100, 400, 200, 50 }, 150 },
		{ "enqueueToast", { { TOASTS[1] }, TOASTS[2] }, TOASTS },
		{ "dequeueToast", { TOASTS }, { TOASTS[2] } },
		{ "getVisibleToasts", { TOASTS, 0 }, { TOASTS[1] } },
		{ "getPassthroughProps", { { open = true, ZIndex = 2 }, { "open" } }, { ZIndex = 2 } },
		{ "toRef", { "name" }, nil },
		{ "interpolateMotionValue", { UDim.new(0, 0), UDim.new(1, 10), 0.5 }, UDim.new(0.5, 5) },
		{ "interpolateMotionValue", { "a", "b", 0.5 }, "a" },
		{ "areMotionValuesEqual", { UDim2.fromScale(1, 0), UDim2.fromScale(1.0001, 0) }, true },
		{ "isMotionValueSettled", { Vector2.zero, Vector2.new(0, 0.01) }, false },
		{ "validateMotionProperty", { workspace, "Text" }, false },
		{ "readMotionProperty", { workspace, "Name", { target = { denyProperties = { "Name" } } } }, nil },
		{ "resolveScreenGuiViewportRect", { true, Vector2.new(8, 6), Vector2.new(0, 2) }, Rect.new(0, -2, 8, 4) },
	}
do
	test(row[1], function()
		expect(UI[row[1]](table.unpack(row[2]))).toEqual(row[3])
	end)
end

test("pruneExpiredToasts gives each toast its time once it shows, and then its exit", function()
	local queue, seen = TOASTS, {}
	for _, now in { 0, 100, 1100, 1101 } do
		queue = UI.pruneExpiredToasts(queue, now, 1, 100)
		table.insert(seen, `{queue[1].id} {queue[1].visibleAtMs} {queue[1].exiting}`)
	end
	expect(seen).toEqual({ "a 0 nil", "a 0 true", "b nil nil", "b 1101 nil" })
	expect(UI.pruneExpiredToasts(queue, 1102, 1, 100)).toBe(queue)
end)

test("slot helpers tell the child from its modifiers", function()
	local ref = support.React.createRef()
	local children = { e("UICorner", { key = 1 }), e("Frame", { key = 2, ref = ref }) }
	local found = UI.resolveSlotChildren(children)
	expect({ found.target.type, #UI.mergeSlotModifiers(found.modifiers, e("Frame")) }).toEqual({ "Frame", 2 })
	expect(UI.getElementRef(UI.getSlotChild(children))).toBe(ref)
end)

test("ordered entries skip what is unavailable, and the selection can be kept and restored", function()
	overlays.render(
		overlays.button("A", 0, 0),
		overlays.button("B", 0, 50, { Selectable = false }),
		overlays.button("C", 0, 100)
	)
	local entries = {}
	for id, text in { "C", "B", "A" } do
		entries[id] = { id = id, order = -id, ref = { current = harness.getByText(text) } }
	end
	UI.focusOrderedSelectionEntry(UI.getFirstOrderedSelectionEntry(entries))
	expect(UI.getCurrentOrderedSelectionEntry(entries).id).toBe(3)
	expect(UI.getRelativeOrderedSelectionEntry(entries, 3, 1).id).toBe(1)
	expect(UI.getRelativeOrderedSelectionEntry(entries, 1, 1).id).toBe(1)
	local snapshot = UI.captureRestoreSnapshot()
	UI.clearFocus()
	expect(UI.getFocusedGuiObject()).toBeNil()
	expect(UI.restoreSnapshot(snapshot).Text).toBe("A")
end)

test("useActivationGuard is true once a frame, and a controller waits until it is ready", function()
	local claim, controller
	local function Probe(props)
		claim = UI.useActivationGuard()
		controller = UI.usePresenceMotionController({
			present = props.present,
			ready = false,
			config = UI.createOverlayFadeRecipe(),
		})
		return e("Frame", { ref = controller.ref })
	end
	local rerender = support.render(e(Probe, { present = true }))
	expect({ claim(), claim(), controller.phase }).toEqual({ true, false, "preparing" })
	controller.markReady()
	harness.settle()
	expect({ claim(), controller.phase }).toEqual({ true, "visible" })
	rerender(e(Probe, { present = false }))
	expect(controller.phase).toBe("exiting")
	harness.advance(1)
	expect(controller.phase).toBe("exited")
end)
