local scene = require("./scene")

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes

	-- 200x100 with bars of 9 and a border of 1, and a child that fills its canvas.
	local function scroller(canvasSize, properties)
		local scrolling = frame(frame(nil, 200, 300), 200, 100, properties, "ScrollingFrame")
		scrolling.CanvasSize, scrolling.ScrollBarThickness = canvasSize, 9
		return scrolling, make("Frame", scrolling, { Size = UDim2.fromScale(1, 1) })
	end

	it("has a canvas of CanvasSize, never smaller than itself", function()
		local scrolling, content = scroller(UDim2.fromOffset(0, 500))
		expect(scrolling.AbsoluteCanvasSize).to.equal(Vector2.new(200, 500))
		expect(boxes(content)).to.equal("0,0 200x500")
		scrolling.CanvasSize = UDim2.fromScale(0, 2)
		expect(scrolling.AbsoluteCanvasSize).to.equal(Vector2.new(200, 600))
	end)

	it("leaves the bars that show out of its window", function()
		local scrolling = scroller(UDim2.new())
		expect(scrolling.AbsoluteWindowSize).to.equal(Vector2.new(200, 100))
		scrolling.CanvasSize = UDim2.fromOffset(500, 500)
		expect(scrolling.AbsoluteWindowSize).to.equal(Vector2.new(190, 90))
		scrolling.ScrollingDirection = "Y"
		expect(scrolling.AbsoluteWindowSize).to.equal(Vector2.new(190, 100))
	end)

	it("insets a canvas of full width for the bar, or else scrolls sideways", function()
		for _, across in { 0, 1 } do
			for inset, widths in { None = { 200, 200 }, ScrollBar = { 190, 200 }, Always = { 190, 190 } } do
				local scrolling, content = scroller(UDim2.new(across, 0, 0, 500), { VerticalScrollBarInset = inset })
				expect(content.AbsoluteSize.X).to.equal(widths[1])
				expect(scrolling.AbsoluteWindowSize.Y).to.equal(if across == 1 and inset == "None" then 90 else 100)
				scrolling.CanvasSize = UDim2.fromScale(across, 0)
				expect(content.AbsoluteSize.X).to.equal(widths[2])
			end
		end
	end)

	it("insets for a bar on the left, or at the bottom", function()
		local _, beside = scroller(
			UDim2.fromOffset(0, 500),
			{ VerticalScrollBarInset = "ScrollBar", VerticalScrollBarPosition = "Left" }
		)
		local _, above = scroller(UDim2.fromOffset(500, 0), { HorizontalScrollBarInset = "ScrollBar" })
		expect(boxes(beside, above)).to.equal("10,0 190x500 | 0,0 500x90")
	end)

	it("moves its children by CanvasPosition, which stays on the canvas", function()
		local scrolling, content = scroller(UDim2.fromOffset(0, 500))
		scrolling.CanvasPosition = Vector2.new(30, 120)
		expect(boxes(content)).to.equal("0,-120 200x500")
		scrolling.CanvasPosition = Vector2.new(0, math.huge)
		expect(scrolling.CanvasPosition).to.equal(Vector2.new(0, 400))
		scrolling.CanvasSize = UDim2.fromOffset(0, 150)
		expect(scrolling.CanvasPosition).to.equal(Vector2.new(0, 50))
		scrolling.CanvasPosition = Vector2.new(0, -5)
		expect(scrolling.CanvasPosition).to.equal(Vector2.zero)
	end)

	it("keeps a position that was set before it was in a layer", function()
		local scrolling = make("ScrollingFrame", nil, { CanvasPosition = Vector2.new(0, 70) })
		scrolling.Size, scrolling.CanvasSize = UDim2.fromOffset(100, 100), UDim2.fromOffset(0, 500)
		scrolling.Parent = scene.screen()
		expect(scrolling.CanvasPosition.Y).to.equal(70)
	end)

	it("grows an automatic canvas to its content and padding, from CanvasSize", function()
		local scrolling, content = scroller(UDim2.fromOffset(0, 120), { AutomaticCanvasSize = "Y" })
		make("UIListLayout", scrolling, { Padding = UDim.new(0, 5) })
		scene.pad(scrolling, 0, 3, 0, 4)
		content.Size = UDim2.new(1, 0, 0, 80)
		expect(scrolling.AbsoluteCanvasSize).to.equal(Vector2.new(200, 120))
		frame(scrolling, 900, 80)
		expect(scrolling.AbsoluteCanvasSize).to.equal(Vector2.new(200, 172))
		scrolling.AutomaticCanvasSize = "XY"
		expect(scrolling.AbsoluteCanvasSize).to.equal(Vector2.new(900, 172))
	end)

	it("measures its canvas and position in pixels under a UIScale", function()
		local scrolling, content = scroller(UDim2.fromOffset(0, 500))
		make("UIScale", scrolling, { Scale = 2 })
		scrolling.CanvasPosition = Vector2.new(0, 9999)
		expect(boxes(content)).to.equal("0,-800 400x1000")
	end)
end
