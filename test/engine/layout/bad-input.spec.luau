local harness = require("@studless/harness")
local scene = require("./scene")

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes

	it("settles a child that is always larger than its automatic parent", function()
		local parent = frame(nil, 100, 0, { AutomaticSize = "XY" })
		local child = make("Frame", parent, { Size = UDim2.new(2, 0, 1, 10) })
		expect(boxes(parent, child)).to.equal("0,0 200x10 | 0,0 400x20")
	end)

	it("ignores a size constraint whose limits conflict", function()
		local box = frame(nil, 10, 10)
		make("UISizeConstraint", box, { MinSize = Vector2.new(50, 0), MaxSize = Vector2.new(20, 20) })
		make("UIAspectRatioConstraint", box)
		expect(boxes(box)).to.equal("0,0 10x10")
	end)

	it("counts NaN as zero, so that it does not reach the next item", function()
		local _, items = scene.container(100, 100, "UIListLayout", nil, 2)
		items[1].Size = UDim2.new(0 / 0, 5, 0 / 0, 7)
		expect(boxes(items[1], items[2])).to.equal("0,0 5x7 | 0,7 100x100")
	end)

	it("stops a handler that resizes for ever, with a message", function()
		local box, message = frame(nil, 1, 1, { Name = "Restless" }), nil
		game:GetService("ScriptContext").Error:Once(function(text)
			message = text
		end)
		box:GetPropertyChangedSignal("AbsoluteSize"):Connect(function()
			box.Size += UDim2.fromOffset(1, 0)
		end)
		harness.flush()
		expect(string.find(message, "Restless does not settle", 1, true)).to.be.ok()
		expect(box.AbsoluteSize.X).to.equal(101)
	end)

	it("lays out automatic sizes that nest deeply", function()
		local top = frame(nil, 0, 0, { AutomaticSize = "XY" })
		local inner = top
		for _ = 1, 20 do
			make("UIListLayout", inner, { HorizontalFlex = "Fill" })
			scene.pad(inner, 1, 1, 1, 1)
			inner = frame(inner, 0, 0, { AutomaticSize = "XY" })
		end
		frame(inner, 10, 10)
		expect(boxes(top, inner)).to.equal("0,0 50x50 | 20,20 10x10")
	end)

	it("places an object under 500 ancestors", function()
		local inner = scene.screen()
		for _ = 1, 500 do
			inner = frame(inner, 5, 5, { Position = UDim2.fromOffset(1, 0) })
		end
		expect(boxes(inner)).to.equal("500,0 5x5")
	end)
end
