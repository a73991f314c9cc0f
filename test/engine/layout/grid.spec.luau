local scene = require("./scene")

return function()
	local make, positions, sizes = scene.make, scene.positions, scene.sizes

	local function grid(count, properties, className)
		return scene.container(310, 400, "UIGridLayout", properties, count, className)
	end

	it("fills a row until the next cell would not fit", function()
		local layout, items, parent = grid(4)
		expect(positions(items)).to.equal("0,0 105,0 210,0 0,105")
		expect(items[1].AbsoluteSize).to.equal(Vector2.new(100, 100))
		expect(layout.AbsoluteCellCount).to.equal(Vector2.new(3, 2))
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(310, 205))
		parent.Size = UDim2.fromOffset(309, 400)
		expect(positions(items)).to.equal("0,0 105,0 0,105 105,105")
		items[1].Visible = false
		expect(items[2].AbsolutePosition).to.equal(Vector2.zero)
	end)

	it("fills columns, up to FillDirectionMaxCells", function()
		local layout, items = grid(3, { FillDirection = "Vertical", FillDirectionMaxCells = 2 })
		expect(positions(items)).to.equal("0,0 0,105 105,0")
		layout.FillDirectionMaxCells = 1
		expect(layout.AbsoluteCellCount).to.equal(Vector2.new(3, 1))
	end)

	it("starts from a corner of the block, which alignment places", function()
		local layout, items = grid(3, { FillDirectionMaxCells = 2, StartCorner = "BottomRight" })
		expect(positions(items)).to.equal("105,105 0,105 105,0")
		layout.StartCorner = "TopLeft"
		layout.HorizontalAlignment = "Right"
		layout.VerticalAlignment = "Bottom"
		expect(positions(items)).to.equal("105,195 210,195 105,300")
	end)

	it("takes scales of the padded parent, and follows its UIScale", function()
		local layout, items, parent =
			grid(2, { CellSize = UDim2.new(0.4, 0, 0, 50), CellPadding = UDim2.fromScale(0.2, 0) })
		make("UIPadding", parent, { PaddingLeft = UDim.new(0, 10) })
		expect(positions(items)).to.equal("10,0 190,0")
		make("UIScale", parent, { Scale = 2 })
		make("UIScale", items[2], { Scale = 0.5 })
		expect(layout.AbsoluteCellSize).to.equal(Vector2.new(240, 100))
		expect(sizes(items)).to.equal("240,100 120,50")
	end)

	it("lets a MinSize span cells, and centres what a constraint shrinks", function()
		local _, items = grid(4)
		make("UISizeConstraint", items[1], { MinSize = Vector2.new(205, 205) })
		make("UIAspectRatioConstraint", items[4], { AspectRatio = 2 })
		expect(sizes(items)).to.equal("205,205 100,100 100,100 100,50")
		expect(positions(items)).to.equal("0,0 210,0 210,105 0,235")
	end)

	it("shapes every cell by a constraint inside the layout", function()
		local layout, items = grid(4)
		make("UIAspectRatioConstraint", layout, { AspectRatio = 2 })
		expect(layout.AbsoluteCellSize).to.equal(Vector2.new(100, 50))
		expect(items[4].AbsolutePosition).to.equal(Vector2.new(0, 55))
	end)

	it("grows an automatic parent and an automatic canvas", function()
		local _, _, parent = grid(13)
		parent.AutomaticSize = "Y"
		expect(parent.AbsoluteSize).to.equal(Vector2.new(310, 520))
		local _, items, scroller = grid(13, nil, "ScrollingFrame")
		scroller.CanvasSize = UDim2.new()
		scroller.AutomaticCanvasSize = "Y"
		expect(scroller.AbsoluteCanvasSize.Y).to.equal(520)
		scroller.CanvasPosition = Vector2.new(0, 100)
		expect(items[13].AbsolutePosition).to.equal(Vector2.new(0, 320))
	end)

	it("settles with cells that are empty, huge or NaN", function()
		for _, odd in { 0, -1, 1e30, math.huge, 0 / 0 } do
			local layout, items =
				grid(3, { CellSize = UDim2.fromScale(odd, odd), CellPadding = UDim2.fromScale(odd, 0) })
			make("UISizeConstraint", items[1], { MinSize = Vector2.new(1e30, 1e30) })
			expect(layout.AbsoluteCellCount.Y >= 1).to.equal(true)
			expect(items[3].AbsolutePosition == items[3].AbsolutePosition).to.equal(true)
		end
	end)
end
