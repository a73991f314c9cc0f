local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local scene = require("./scene")

return function()
	local make, frame = scene.make, scene.frame

	-- Gives a function that tells what was heard since it was last called.
	local function listen(object, ...)
		local recorder = newRecorder()
		for _, name in { ... } do
			local _ = object[name]
			object:GetPropertyChangedSignal(name):Connect(function()
				recorder.note(name, object[name])
			end)
		end
		return function()
			harness.flush()
			return recorder.take()
		end
	end

	it("fires once for many changes above, and only for what changed", function()
		local parent = frame(nil, 100, 100)
		local heard =
			listen(make("Frame", parent, { Size = UDim2.fromScale(1, 1) }), "AbsoluteSize", "AbsolutePosition")
		parent.Size = UDim2.fromOffset(1, 1)
		parent.Size = UDim2.fromOffset(30, 40)
		expect(heard()).to.equal("AbsoluteSize:30, 40")
		parent.Position = UDim2.fromOffset(5, 6)
		expect(heard()).to.equal("AbsolutePosition:5, 6")
		parent.ZIndex, parent.Size = 3, parent.Size
		expect(heard()).to.equal("")
	end)

	it("fires for the first layout, and through Changed", function()
		local box, recorder = make("Frame", nil, { Size = UDim2.fromOffset(5, 5) }), newRecorder()
		box.Parent = scene.screen()
		recorder.listen(box.Changed, "changed")
		harness.flush()
		expect(recorder.take()).to.equal("changed:AbsoluteSize")
	end)

	it("fires for the viewport, and for a new parent", function()
		local box = make("Frame", scene.screen(), { Size = UDim2.fromScale(0.5, 0) })
		local heard = listen(box, "AbsoluteSize")
		harness.setViewport(800, 600)
		expect(heard()).to.equal("AbsoluteSize:400, 0")
		harness.setViewport(1920, 1080)
		expect(heard()).to.equal("AbsoluteSize:960, 0")
		local parent = frame(nil, 100, 100)
		box.Parent = parent
		expect(heard()).to.equal("AbsoluteSize:50, 0")
		parent.Size = UDim2.fromOffset(10, 10)
		expect(heard()).to.equal("AbsoluteSize:5, 0")
	end)

	it("lets a handler size a canvas from AbsoluteContentSize", function()
		local scrolling = frame(nil, 100, 100, { CanvasSize = UDim2.new() }, "ScrollingFrame")
		local layout = make("UIListLayout", scrolling)
		layout:GetPropertyChangedSignal("AbsoluteContentSize"):Connect(function()
			scrolling.CanvasSize = UDim2.fromOffset(0, layout.AbsoluteContentSize.Y)
		end)
		local heard = listen(scrolling, "AbsoluteCanvasSize")
		local item = frame(scrolling, 10, 300)
		expect(heard()).to.equal("AbsoluteCanvasSize:100, 300")
		scrolling.CanvasPosition = Vector2.new(0, 200)
		heard = listen(scrolling, "CanvasPosition")
		item:Destroy()
		expect(heard()).to.equal("CanvasPosition:0, 0")
	end)

	it("fires for TextBounds and TextFits", function()
		local label = frame(nil, 500, 30, { Font = Enum.Font.Code, TextSize = 20, Text = "" }, "TextLabel")
		local bounds, fits = listen(label, "TextBounds"), listen(label, "TextFits")
		label.Text = "\n"
		expect(bounds()).to.equal("TextBounds:0, 40")
		expect(fits()).to.equal("TextFits:false")
	end)
end
