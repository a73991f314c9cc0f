local scene = require("./scene")

return function()
	local make, positions, sizes = scene.make, scene.positions, scene.sizes

	local function twoByTwo(properties, className)
		local layout, rows, parent = scene.container(300, 200, "UITableLayout", properties, 2, className)
		local cells = {}
		for order, size in { { 50, 20 }, { 30, 10 }, { 40, 30 }, { 60, 40 } } do
			cells[order] = make("Frame", rows[(order + 1) // 2], { Size = UDim2.fromOffset(unpack(size)) })
		end
		return layout, cells, rows, parent
	end

	it("gives a column one width and a row one height", function()
		local layout, cells, rows = twoByTwo({ Padding = UDim2.fromOffset(4, 2) })
		expect(sizes(cells)).to.equal("50,20 60,20 50,40 60,40")
		expect(positions(cells)).to.equal("0,0 54,0 0,22 54,22")
		expect(sizes(rows)).to.equal("114,20 114,40")
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(114, 62))
		cells[1].Size = UDim2.new(0.5, 0, 0, 20)
		expect(positions(cells)).to.equal("0,0 154,0 0,22 154,22")
	end)

	it("treats siblings as columns", function()
		local _, cells = twoByTwo({ MajorAxis = "ColumnMajor" })
		expect(positions(cells)).to.equal("0,0 0,30 50,0 50,30")
	end)

	it("shares the parent's space, within size constraints", function()
		local _, cells = twoByTwo({ FillEmptySpaceColumns = true, FillEmptySpaceRows = true })
		expect(sizes(cells)).to.equal("150,100 150,100 150,100 150,100")
		make("UISizeConstraint", cells[1], { MinSize = Vector2.new(200, 0) })
		make("UISizeConstraint", cells[4], { MaxSize = Vector2.new(10, 10) })
		expect(sizes(cells)).to.equal("200,100 100,100 200,100 10,10")
		expect(cells[4].AbsolutePosition).to.equal(Vector2.new(200, 100))
	end)

	it("follows alignment, padding and scale", function()
		local _, cells, _, parent = twoByTwo({ HorizontalAlignment = "Right" })
		make("UIPadding", parent, { PaddingTop = UDim.new(0, 5) })
		make("UIScale", parent, { Scale = 2 })
		expect(positions(cells)).to.equal("380,10 480,10 380,50 480,50")
	end)

	it("grows with an automatic cell, and grows an automatic parent or canvas", function()
		local _, cells, _, parent = twoByTwo()
		parent.AutomaticSize = "XY"
		cells[1].AutomaticSize = "X"
		local content = make("Frame", cells[1], { Size = UDim2.fromOffset(400, 5) })
		expect(parent.AbsoluteSize).to.equal(Vector2.new(460, 200))
		content.Size = UDim2.fromOffset(500, 5)
		expect(cells[3].AbsoluteSize.X).to.equal(500)
		local _, scrolled, _, scroller = twoByTwo(nil, "ScrollingFrame")
		scroller.AutomaticCanvasSize = "Y"
		scrolled[1].Size = UDim2.fromOffset(10, 5000)
		expect(scroller.AbsoluteCanvasSize.Y).to.equal(5040)
	end)

	it("gives cells back their own size when it is removed", function()
		local layout, cells = twoByTwo()
		expect(cells[2].AbsoluteSize.X).to.equal(60)
		layout:Destroy()
		expect(sizes(cells)).to.equal("50,20 30,10 40,30 60,40")
	end)

	it("settles with sizes that are huge or NaN", function()
		for _, odd in { 1e38, math.huge, 0 / 0 } do
			local _, cells = twoByTwo({ FillEmptySpaceRows = true, Padding = UDim2.fromScale(odd, odd) })
			cells[1].Size = UDim2.fromScale(odd, odd)
			expect(cells[4].AbsolutePosition == cells[4].AbsolutePosition).to.equal(true)
		end
	end)
end
