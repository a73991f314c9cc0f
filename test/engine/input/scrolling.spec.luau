local harness = require("@studless/harness")
local stage = require("./stage")

return function()
	local add, hear, log = stage.add, stage.hear, stage.log
	local INSIDE = Vector2.new(30, 80)
	local list, row

	beforeEach(function()
		stage.open()
		list = add("ScrollingFrame", "List", { CanvasSize = UDim2.fromOffset(0, 400) })
		row = add("TextButton", "Row", { Parent = list, Size = UDim2.fromOffset(100, 400) })
		hear(row, "Activated")
	end)
	afterEach(stage.close)

	it("scrolls by the wheel from under its own buttons, as far as the end", function()
		hear(row, "MouseWheelForward", "MouseWheelBackward")
		harness.scroll(INSIDE, 1)
		expect(list.CanvasPosition.Y).to.equal(120)
		harness.scroll(INSIDE, -2)
		expect(list.CanvasPosition.Y).to.equal(0)
		expect(log.take()).to.equal("Row.MouseWheelBackward Row.MouseWheelForward Row.MouseWheelForward")
	end)

	it("stays put under a cover, or when scrolling is off", function()
		local cover = add("Frame", "Cover", { Active = true })
		harness.scroll(INSIDE, 1)
		cover:Destroy()
		list.ScrollingEnabled = false
		harness.scroll(INSIDE, 1)
		expect(list.CanvasPosition.Y).to.equal(0)
	end)

	it("gets the wheel once a frame inside it has reached its end", function()
		local inner = add("ScrollingFrame", "In", { Parent = row, CanvasSize = UDim2.fromOffset(0, 150) })
		harness.scroll(INSIDE, 2)
		expect(inner.CanvasPosition.Y).to.equal(50)
		expect(list.CanvasPosition.Y).to.equal(120)
	end)

	it("turns the wheel sideways when it scrolls only that way", function()
		list.CanvasSize = UDim2.fromOffset(400, 0)
		harness.scroll(INSIDE, 1)
		expect(list.CanvasPosition).to.equal(Vector2.new(120, 0))
	end)

	it("scrolls by the wheel when its bars have no thickness", function()
		list.ScrollBarThickness = 0
		harness.scroll(INSIDE, 1)
		expect(list.CanvasPosition.Y).to.equal(120)
	end)

	it("follows a finger, which then clicks nothing", function()
		harness.drag(INSIDE, { by = Vector2.new(0, -40), touch = true })
		expect(list.CanvasPosition.Y).to.be.near(40, 1e-3)
		expect(log.take()).to.equal("")
		harness.drag(INSIDE, { by = Vector2.new(0, -4), touch = true })
		expect(list.CanvasPosition.Y).to.be.near(40, 1e-3)
		expect(log.take()).to.equal("Row.Activated")
	end)

	it("follows its thumb, and pages from the track", function()
		-- The window shows a quarter of the canvas, so a pixel of the bar is four of the canvas.
		harness.drag(Vector2.new(95, 10), { by = Vector2.new(200, 25) })
		expect(list.CanvasPosition.Y).to.be.near(100, 1e-3)
		harness.click(Vector2.new(95, 95))
		expect(list.CanvasPosition.Y).to.be.near(200, 1e-3)
		expect(log.take()).to.equal("")
	end)
end
