local scene = require("./scene")

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes
	local FULL = { Size = UDim2.fromScale(1, 1) }

	it("pads the inside, by offset and by scale", function()
		local parent = frame(nil, 400, 200)
		local child = make("Frame", parent, FULL)
		local padding = scene.pad(parent, 10, 20, 30, 40)
		expect(boxes(parent, child)).to.equal("0,0 400x200 | 10,20 360x140")
		padding.PaddingLeft, padding.PaddingTop = UDim.new(0.25, 0), UDim.new(0.25, 0)
		expect(boxes(child)).to.equal("100,50 270x110")
		padding:Destroy()
		expect(boxes(child)).to.equal("0,0 400x200")
	end)

	it("scales an object from its anchor, with all that is in it", function()
		local parent = frame(nil, 200, 50, { Position = UDim2.fromOffset(500, 500), AnchorPoint = Vector2.new(0.5, 1) })
		scene.pad(parent, 4, 0, 0, 0)
		local child = frame(parent, 20, 10, { Position = UDim2.fromOffset(10, 10) })
		local scale = make("UIScale", parent, { Scale = 2 })
		expect(boxes(parent, child)).to.equal("300,400 400x100 | 328,420 40x20")
		scale.Scale = 0.5
		make("UIScale", child, { Scale = 3 })
		expect(boxes(parent, child)).to.equal("450,475 100x25 | 457,480 30x15")
	end)

	it("scales only the offsets of a layer's children", function()
		local screen = scene.screen()
		make("UIScale", screen, { Scale = 2 })
		expect(boxes(make("Frame", screen, { Size = UDim2.new(0.5, 0, 0, 30) }))).to.equal("0,0 960x60")
	end)

	it("holds a size between MinSize and MaxSize, before anchoring", function()
		local box = frame(nil, 100, 900, { AnchorPoint = Vector2.one, Position = UDim2.fromOffset(500, 500) })
		make("UISizeConstraint", box, { MinSize = Vector2.new(200, 200), MaxSize = Vector2.new(400, 400) })
		expect(boxes(box)).to.equal("300,100 200x400")
		box.Size = UDim2.fromOffset(300, 300)
		expect(boxes(box)).to.equal("200,200 300x300")
	end)

	it("fits an aspect ratio within the object's own size", function()
		local box = frame(nil, 300, 100)
		local aspect = make("UIAspectRatioConstraint", box)
		for ratio, size in { [1] = "100x100", [2] = "200x100", [0.5] = "50x100", [6] = "300x50" } do
			aspect.AspectRatio = ratio
			expect(boxes(box)).to.equal(`0,0 {size}`)
		end
	end)

	it("takes an aspect ratio from the dominant axis, up to the parent's size", function()
		local box = frame(frame(nil, 400, 300), 200, 10)
		local aspect = make("UIAspectRatioConstraint", box, { AspectType = "ScaleWithParentSize" })
		expect(boxes(box)).to.equal("0,0 200x200")
		aspect.AspectRatio = 0.5
		expect(boxes(box)).to.equal("0,0 150x300")
		aspect.DominantAxis = "Height"
		expect(boxes(box)).to.equal("0,0 5x10")
	end)

	it("obeys the first modifier of a kind", function()
		local box = frame(nil, 10, 10)
		local first = make("UIScale", box, { Scale = 2 })
		make("UIScale", box, { Scale = 3 })
		expect(boxes(box)).to.equal("0,0 20x20")
		first.Parent = nil
		expect(boxes(box)).to.equal("0,0 30x30")
	end)
end
