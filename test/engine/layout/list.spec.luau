local scene = require("./scene")

return function()
	local make, positions, sizes = scene.make, scene.positions, scene.sizes

	-- Items of 40x10, 60x20 and 80x30, in a row of 300x100.
	local function row(properties)
		local layout, items, parent = scene.container(300, 100, "UIListLayout", { FillDirection = "Horizontal" }, 3)
		for name, value in properties or {} do
			layout[name] = value
		end
		for order, item in items do
			item.Size = UDim2.fromOffset(20 + 20 * order, 10 * order)
		end
		return layout, items, parent
	end

	it("lines items up with padding between them, whatever their position and rotation", function()
		local layout, items = row({ Padding = UDim.new(0, 5) })
		items[2].Position, items[2].AnchorPoint, items[2].Rotation = UDim2.fromOffset(9, 9), Vector2.one, 45
		expect(positions(items)).to.equal("0,0 45,0 110,0")
		expect(items[2].AbsoluteRotation).to.equal(0)
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(190, 30))
		layout.FillDirection, layout.Padding = "Vertical", UDim.new(0.25, 0)
		expect(positions(items)).to.equal("0,0 0,35 0,80")
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(80, 110))
	end)

	it("sorts by LayoutOrder and then by age, or by name", function()
		local layout, items = row()
		items[3].LayoutOrder, items[2].LayoutOrder = -1, 1
		expect(positions(items)).to.equal("80,0 120,0 0,0")
		layout.SortOrder = "Name"
		expect(positions(items)).to.equal("0,0 40,0 100,0")
		items[1].Name = "z"
		expect(positions(items)).to.equal("140,0 0,0 60,0")
	end)

	it("closes up for hidden and removed items, and makes room for scaled ones", function()
		local layout, items = row()
		items[1].Visible = false
		expect(items[3].AbsolutePosition.X).to.equal(60)
		make("UIScale", items[2], { Scale = 2 })
		expect(items[3].AbsolutePosition.X).to.equal(120)
		items[2]:Destroy()
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(80, 30))
	end)

	it("aligns items with each other, and the whole in its container", function()
		local layout, items = row({ HorizontalAlignment = "Center", VerticalAlignment = "Center" })
		expect(positions(items)).to.equal("60,45 100,40 160,35")
		layout.HorizontalAlignment, layout.VerticalAlignment = "Right", "Bottom"
		expect(positions(items)).to.equal("120,90 160,80 220,70")
	end)

	it("wraps an item that would pass the edge", function()
		local layout, items, parent = row({ Wraps = true, Padding = UDim.new(0, 5) })
		parent.Size = UDim2.fromOffset(190, 100)
		expect(positions(items)).to.equal("0,0 45,0 110,0")
		parent.Size = UDim2.fromOffset(189, 100)
		expect(positions(items)).to.equal("0,0 45,0 0,25")
		expect(layout.AbsoluteContentSize).to.equal(Vector2.new(105, 55))
		layout.HorizontalFlex = "Fill"
		expect(sizes(items)).to.equal("82,10 102,20 189,30")
	end)

	it("shares out the 120 spare pixels by HorizontalFlex", function()
		for flex, expected in
			{
				SpaceBetween = "0,0 100,0 220,0",
				SpaceAround = "20,0 100,0 200,0",
				SpaceEvenly = "30,0 100,0 190,0",
				Fill = "0,0 80,0 180,0",
			}
		do
			local _, items = row({ HorizontalFlex = flex })
			expect(positions(items)).to.equal(expected)
		end
	end)

	it("fills a column both ways", function()
		local _, items, parent = row({ FillDirection = "Vertical", VerticalFlex = "Fill", HorizontalFlex = "Fill" })
		parent.Size = UDim2.fromOffset(300, 90)
		expect(sizes(items)).to.equal("300,20 300,30 300,40")
	end)

	it("aligns or stretches items within their line", function()
		local layout, items = row({ ItemLineAlignment = "Center" })
		expect(positions(items)).to.equal("0,10 40,5 100,0")
		make("UIFlexItem", items[1], { ItemLineAlignment = "End" })
		layout.ItemLineAlignment = "Stretch"
		expect(positions(items)).to.equal("0,20 40,0 100,0")
		expect(sizes(items)).to.equal("40,10 60,30 80,30")
	end)

	it("grows and shrinks one item by its FlexMode", function()
		for mode, widths in { None = { 60, 60 }, Grow = { 180, 60 }, Shrink = { 60, 30 }, Fill = { 180, 30 } } do
			local _, items, parent = row()
			make("UIFlexItem", items[2], { FlexMode = mode })
			expect(items[2].AbsoluteSize.X).to.equal(widths[1])
			parent.Size = UDim2.fromOffset(150, 100)
			expect(items[2].AbsoluteSize.X).to.equal(widths[2])
		end
	end)

	it("grows by ratio, and shrinks by ratio times length", function()
		local _, items, parent = row()
		make("UIFlexItem", items[1], { FlexMode = "Custom", GrowRatio = 1, ShrinkRatio = 1 })
		make("UIFlexItem", items[3], { FlexMode = "Custom", GrowRatio = 3, ShrinkRatio = 1 })
		expect(sizes(items)).to.equal("70,10 60,20 170,30")
		parent.Size = UDim2.fromOffset(150, 100)
		expect(sizes(items)).to.equal("30,10 60,20 60,30")
	end)

	it("lets a constraint override flex, and gives the rest to the others", function()
		local _, items = row({ HorizontalFlex = "Fill" })
		make("UISizeConstraint", items[1], { MaxSize = Vector2.new(50, 50) })
		expect(sizes(items)).to.equal("50,10 115,20 135,30")
	end)

	it("shrinks the others further when one item meets its MinSize", function()
		local _, items, parent = row({ HorizontalFlex = "Fill" })
		parent.Size = UDim2.fromOffset(90, 100)
		make("UISizeConstraint", items[3], { MinSize = Vector2.new(70, 0) })
		expect(sizes(items)).to.equal("8,10 12,20 70,30")
	end)
end
