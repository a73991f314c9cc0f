local scene = require("../layout/scene")

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes

	it("counts an AnchorPoint from 0 to 1", function()
		expect(boxes(frame(nil, 40, 20, { AnchorPoint = Vector2.new(3, -1) }))).to.equal("-40,0 40x20")
	end)

	it("keeps hidden items at the origin of a list or grid", function()
		for layout, box in { UIListLayout = "0,0 40x20", UIGridLayout = "0,0 100x100" } do
			local parent = frame(nil, 300, 300)
			make(layout, parent)
			expect(boxes(frame(parent, 40, 20, { Visible = false, Position = UDim2.fromOffset(7, 7) }))).to.equal(box)
		end
	end)

	it("grows around deeper descendants, but not into a ScrollingFrame", function()
		local top = frame(nil, 0, 0, { AutomaticSize = "XY" })
		local deep = frame(frame(top, 10, 10), 30, 20, { Position = UDim2.new(1, 5, 0, 0) })
		frame(frame(top, 10, 10, nil, "ScrollingFrame"), 500, 500)
		expect(boxes(top)).to.equal("0,0 35x20")
		deep.Size = UDim2.fromOffset(60, 5)
		expect(boxes(top)).to.equal("0,0 65x10")
	end)

	it("insets content by the border that lies inside", function()
		for mode, box in { Inset = "4,4 92x92", Middle = "2,2 96x96", Outline = "0,0 100x100" } do
			local parent = frame(nil, 100, 100, { BorderMode = mode, BorderSizePixel = 4 })
			expect(boxes(make("Frame", parent, { Size = UDim2.fromScale(1, 1) }))).to.equal(box)
		end
	end)

	it("places rows that are added between reads, in any order", function()
		local parent = frame(nil, 100, 0, { AutomaticSize = "Y" })
		make("UIListLayout", parent, { SortOrder = "LayoutOrder", Padding = UDim.new(0, 2) })
		local rows = {}
		for at, order in { 1, 2, 0, 3 } do
			rows[at] = frame(parent, 10, 10, { LayoutOrder = order })
			expect(parent.AbsoluteSize.Y).to.equal(at * 12 - 2)
			expect(rows[at].AbsolutePosition.Y).to.equal(if order == 0 then 0 else (at - 1) * 12)
		end
		expect(boxes(rows[1], rows[2])).to.equal("0,12 10x10 | 0,24 10x10")
	end)
end
