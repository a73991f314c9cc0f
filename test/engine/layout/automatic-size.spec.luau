local scene = require("./scene")
local width = require("../text/measure").width

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes

	local function label(parent, text, size, automatic, wraps)
		return make("TextLabel", parent or scene.screen(), {
			Font = Enum.Font.Code,
			TextSize = 20,
			Text = text,
			Size = size,
			AutomaticSize = automatic,
			TextWrapped = wraps == true,
		})
	end

	it("grows on the chosen axes to hold its children, from Size as a minimum", function()
		local parent = frame(nil, 100, 10)
		local child = frame(parent, 120, 40, { Position = UDim2.fromOffset(10, 5) })
		for axes, size in { None = "100x10", X = "130x10", Y = "100x45", XY = "130x45" } do
			parent.AutomaticSize = axes
			expect(boxes(parent)).to.equal(`0,0 {size}`)
		end
		parent.AutomaticSize = "XY"
		child.Size = UDim2.fromOffset(20, 20)
		expect(boxes(parent)).to.equal("0,0 100x25")
		child.Visible = false
		expect(boxes(parent)).to.equal("0,0 100x10")
	end)

	it("grows from its anchor, with its padding, up to its MaxSize", function()
		local parent = frame(nil, 0, 0, { AutomaticSize = "XY", AnchorPoint = Vector2.new(1, 0.5) })
		scene.pad(parent, 1, 2, 3, 4)
		frame(parent, 96, 44)
		expect(boxes(parent)).to.equal("-100,-25 100x50")
		make("UISizeConstraint", parent, { MaxSize = Vector2.new(60, 60) })
		expect(boxes(parent)).to.equal("-60,-25 60x50")
	end)

	it("is filled by a child that is sized by scale, and holds a centred one", function()
		local parent = frame(nil, 0, 0, { AutomaticSize = "XY" })
		local backdrop = make("Frame", parent, { Size = UDim2.fromScale(1, 1) })
		local centred = frame(parent, 80, 30, { Position = UDim2.fromScale(0.5, 0.5), AnchorPoint = Vector2.one / 2 })
		expect(boxes(backdrop, centred)).to.equal("0,0 80x30 | 0,0 80x30")
	end)

	it("fits its text, as that changes", function()
		local text = label(nil, "one", UDim2.new(), "XY")
		expect(boxes(text)).to.equal(`0,0 {width("one")}x20`)
		text.Text = "one\nlonger"
		scene.pad(text, 5, 5, 5, 5)
		expect(boxes(text)).to.equal(`0,0 {width("longer") + 10}x50`)
		expect(text.TextFits).to.equal(true)
	end)

	it("grows down as wrapped text takes more lines", function()
		local text = label(nil, "one two six", UDim2.fromOffset(width("one two"), 0), "Y", true)
		expect(text.AbsoluteSize.Y).to.equal(40)
		text.Size = UDim2.fromOffset(width("one"), 0)
		expect(text.AbsoluteSize.Y).to.equal(60)
		expect(text.TextBounds).to.equal(text.AbsoluteSize)
	end)

	it("wraps text that grows both ways at its parent's width", function()
		local text = label(frame(nil, width("one two") + 5, 500), "one two six", UDim2.new(), "XY", true)
		expect(boxes(text)).to.equal(`0,0 {width("one two")}x40`)
	end)

	it("keeps its text fitting under a UIScale", function()
		for _, scale in { 0.37, 1.3, 2 } do
			local text = label(nil, "one two six", UDim2.new(), "XY", true)
			make("UIScale", text, { Scale = scale })
			expect(text.TextFits).to.equal(true)
			expect(text.TextBounds.Y).to.be.near(20 * scale, 1)
		end
	end)

	it("passes a change up through nested lists", function()
		local outer = frame(nil, width("one two"), 0, { AutomaticSize = "Y" })
		make("UIListLayout", outer, { Padding = UDim.new(0, 10) })
		local card = make("Frame", outer, { Size = UDim2.fromScale(1, 0), AutomaticSize = "Y" })
		make("UIListLayout", card)
		frame(card, 10, 15)
		local text = label(card, "one", UDim2.fromScale(1, 0), "Y", true)
		local footer = frame(outer, 10, 5)
		expect(footer.AbsolutePosition.Y).to.equal(15 + 20 + 10)
		text.Text = "one two six"
		expect(footer.AbsolutePosition.Y).to.equal(15 + 40 + 10)
		expect(outer.AbsoluteSize.Y).to.equal(70)
	end)

	it("holds every line of a list that wraps", function()
		local parent = frame(nil, 100, 0, { AutomaticSize = "Y" })
		make("UIListLayout", parent, { FillDirection = "Horizontal", Wraps = true })
		for _ = 1, 5 do
			frame(parent, 40, 10)
		end
		expect(boxes(parent)).to.equal("0,0 100x30")
	end)

	it("wraps text at the width that flex gives it", function()
		local row = frame(nil, 30 + width("one two"), 0, { AutomaticSize = "Y" })
		make("UIListLayout", row, { FillDirection = "Horizontal", SortOrder = "LayoutOrder" })
		frame(row, 30, 10)
		local text = label(row, "one two six", UDim2.new(), "Y", true)
		make("UIFlexItem", text, { FlexMode = "Fill" })
		expect(boxes(text)).to.equal(`30,0 {width("one two")}x40`)
		expect(row.AbsoluteSize.Y).to.equal(40)
	end)
end
