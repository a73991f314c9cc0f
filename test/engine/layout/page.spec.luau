local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local scene = require("./scene")

return function()
	local make, positions = scene.make, scene.positions

	local function book(properties, className)
		return scene.container(200, 100, "UIPageLayout", properties, 3, className)
	end

	local function listen(layout)
		local recorder = newRecorder()
		harness.advanceFrames(1)
		for _, event in { "PageEnter", "PageLeave", "Stopped" } do
			recorder.listen(layout[event], event)
		end
		return recorder
	end

	it("lines pages up from the first, with padding between", function()
		local layout, pages, parent = book({ Padding = UDim.new(0.1, 0) })
		expect(layout.CurrentPage).to.equal(pages[1])
		expect(positions(pages)).to.equal("0,0 220,0 440,0")
		layout.FillDirection = "Vertical"
		make("UIPadding", parent, { PaddingTop = UDim.new(0, 50) })
		make("UIScale", parent, { Scale = 2 })
		expect(positions(pages)).to.equal("0,100 0,210 0,320")
	end)

	it("stops at the ends, but wraps an index", function()
		local layout, pages = book({ Animated = false })
		layout:Previous()
		expect(layout.CurrentPage).to.equal(pages[1])
		layout:JumpToIndex(-1)
		layout:Next()
		expect(positions(pages)).to.equal("-400,0 -200,0 0,0")
		layout:JumpToIndex(4)
		expect(layout.CurrentPage).to.equal(pages[2])
		expect(function()
			layout:JumpTo(workspace)
		end).to.throw("not a page")
	end)

	it("animates, and reports pages as they come and go", function()
		local layout, pages = book({ EasingStyle = "Linear" })
		local recorder = listen(layout)
		recorder.listen(layout:GetPropertyChangedSignal("CurrentPage"), "current")
		layout:JumpTo(pages[3])
		expect(layout.CurrentPage).to.equal(pages[3])
		harness.advance(0.25)
		expect(positions(pages)).to.equal("-100,0 100,0 300,0")
		expect(recorder.take()).to.equal("current PageEnter:2")
		harness.advance(0.75)
		expect(recorder.take()).to.equal("PageLeave:1 PageEnter:3 PageLeave:2 Stopped:3")
	end)

	it("fires Stopped for neither an interrupted turn nor an instant one", function()
		local layout = book({ EasingStyle = "Linear" })
		local recorder = listen(layout)
		layout:Next()
		harness.advance(0.5)
		layout.Animated = false
		layout:Next()
		harness.advance(2)
		expect(recorder.take()).to.equal("PageEnter:2 PageLeave:1 PageLeave:2 PageEnter:3")
	end)

	it("goes the short way round when circular", function()
		local layout, pages = book({ Circular = true, EasingStyle = "Linear" })
		expect(positions(pages)).to.equal("0,0 200,0 -200,0")
		layout:JumpTo(pages[3])
		harness.advance(0.25)
		expect(positions(pages)).to.equal("50,0 250,0 -150,0")
		layout.Stopped:Wait()
		layout:Next()
		expect(layout.Stopped:Wait()).to.equal(pages[1])
		expect(positions(pages)).to.equal("0,0 200,0 -200,0")
	end)

	it("keeps its page when others move, and takes a neighbour when it goes", function()
		local layout, pages = book({ Animated = false })
		layout:Next()
		pages[1].LayoutOrder = 9
		expect(positions(pages)).to.equal("400,0 0,0 200,0")
		pages[2]:Destroy()
		expect(layout.CurrentPage).to.equal(pages[3])
		pages[1]:Destroy()
		pages[3]:Destroy()
		layout:Next()
		expect(layout.CurrentPage).to.equal(nil)
	end)

	it("aligns a small page, and grows an automatic parent to the largest", function()
		local _, pages, parent = book({ HorizontalAlignment = "Center", VerticalAlignment = "Bottom" })
		for _, page in pages do
			page.Size = UDim2.fromOffset(100, 40)
		end
		expect(positions(pages)).to.equal("50,60 150,60 250,60")
		parent.AutomaticSize = "XY"
		pages[2].Size = UDim2.fromOffset(300, 150)
		expect(parent.AbsoluteSize).to.equal(Vector2.new(300, 150))
	end)

	it("scrolls with a canvas", function()
		local _, pages, scroller = book(nil, "ScrollingFrame")
		scroller.CanvasSize = UDim2.fromOffset(200, 300)
		scroller.CanvasPosition = Vector2.new(0, 50)
		expect(pages[1].AbsolutePosition).to.equal(Vector2.new(0, -50))
	end)

	it("arrives whatever the time, index or padding", function()
		for _, odd in { 0 / 0, -math.huge } do
			local layout, pages = book({ TweenTime = odd, Circular = true, Padding = UDim.new(odd, 0) })
			expect(layout.TweenTime).to.be.near(0.01)
			layout:JumpToIndex(odd)
			layout:JumpToIndex(1)
			expect(layout.Stopped:Wait()).to.equal(pages[2])
			expect(pages[3].AbsolutePosition == pages[3].AbsolutePosition).to.equal(true)
		end
	end)
end
