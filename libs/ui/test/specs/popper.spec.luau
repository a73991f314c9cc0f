local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local overlays = require(script.Parent["overlay-support"])
local probes = require(script.Parent.probes)
local support = require(script.Parent.support)

local expect, test = Jest.expect, Jest.test
local e, React, UI = support.e, support.React, support.UI

local v = Vector2.new

--- Places content of 100 by 50 beside an anchor of 40 by 20, in a viewport of 400 by 300.
local function place(x, y, options, contentSize)
	local result = UI.computePopper({
		anchorPosition = v(x, y),
		anchorSize = v(40, 20),
		contentSize = contentSize or v(100, 50),
		viewportRect = Rect.new(0, 0, 400, 300),
	}, options)
	return { result.placement, result.position.X, result.position.Y }
end

test("centres on each side", function()
	expect(place(200, 100)).toEqual({ "bottom", 170, 120 })
	expect(place(200, 100, { placement = "top" })).toEqual({ "top", 170, 50 })
	expect(place(200, 100, { placement = "left" })).toEqual({ "left", 100, 85 })
	expect(place(200, 100, { placement = "right" })).toEqual({ "right", 240, 85 })
end)

test("aligns and offsets", function()
	expect(place(200, 100, { align = "start", sideOffset = 4, alignOffset = 3 })).toEqual({ "bottom", 203, 124 })
	expect(place(200, 100, { align = "end", offset = v(3, 8) })).toEqual({ "bottom", 143, 128 })
end)

test("flips, and keeps the gap", function()
	expect(place(200, 260, { offset = v(0, 8) })).toEqual({ "top", 170, 202 })
	expect(place(350, 100, { placement = "right" })).toEqual({ "left", 250, 85 })
end)

test("slides along its side before it tries another", function()
	expect(place(0, 100)).toEqual({ "bottom", 8, 120 })
	expect(place(360, 100, { collisionPadding = 0 })).toEqual({ "bottom", 300, 120 })
end)

test("goes beside an anchor with no room above or below", function()
	expect(place(100, 140, {}, v(100, 200))).toEqual({ "right", 140, 50 })
end)

test("content larger than the viewport keeps its corner in view", function()
	expect({ select(2, unpack(place(100, 100, {}, v(900, 900)))) }).toEqual({ 8, 8 })
end)

local function Anchored(props)
	local anchorRef = React.useRef(nil)
	local part = { Size = props.size or UDim2.fromOffset(200, 100), placement = props.placement }
	local content = e(UI.AnchoredContent, {
		name = "Hint.Content",
		open = true,
		onDismiss = function() end,
		anchorRef = anchorRef,
		anchorPosition = props.point,
		matchAnchorWidth = props.matchAnchorWidth,
		part = part,
	})
	-- The anchor comes last, so its ref is filled after the content's effects have run.
	return e(React.Fragment, nil, content, overlays.button("Anchor", 300, props.y or 300, { ref = anchorRef }))
end

local function content()
	harness.settle()
	return harness.getByName("Hint.Content").Popper.Width:FindFirstChildWhichIsA("Frame")
end

test("follows its anchor, its own size and the viewport", function()
	local rerender = overlays.render(e(Anchored))
	expect(content().AbsolutePosition).toEqual(v(250, 340))
	harness.getByText("Anchor").Position = UDim2.fromOffset(500, 400)
	harness.settle()
	expect(content().AbsolutePosition).toEqual(v(450, 440))
	rerender(e(Anchored, { size = UDim2.fromOffset(300, 100) }))
	expect(content().AbsolutePosition).toEqual(v(400, 440))
	harness.setViewport(800, 560)
	expect(content().AbsolutePosition).toEqual(v(400, 300))
end)

test("stays out from under the top bar", function()
	overlays.render(e(Anchored, { y = 80, placement = "top" }))
	expect(content().AbsolutePosition.Y).toBe(120)
end)

test("anchors to a point", function()
	overlays.render(e(Anchored, { point = v(600, 500) }))
	expect(content().AbsolutePosition).toEqual(v(500, 500))
end)

test("can take its anchor's width", function()
	overlays.render(e(Anchored, { matchAnchorWidth = true, size = UDim2.new(1, 0, 0, 50) }))
	expect({ content().AbsolutePosition, content().AbsoluteSize }).toEqual({ v(300, 340), v(100, 50) })
end)

test("a wrong placement is named", function()
	expect(probes.errorOf(e(Anchored, { placement = "below" }))).toContain(
		'Hint.Content: placement must be "top", "bottom", "left" or "right", got "below"'
	)
end)
