local harness = require("@studless/harness")
local scene = require("./scene")

return function()
	local make, frame, boxes = scene.make, scene.frame, scene.boxes

	afterEach(function()
		harness.setViewport(1920, 1080)
	end)

	it("adds offsets to fractions of the parent", function()
		local parent = frame(nil, 400, 200, { Position = UDim2.fromOffset(10, 20) })
		local child =
			make("Frame", parent, { Position = UDim2.new(0.25, 5, 0.5, -5), Size = UDim2.new(0.5, -20, 0.1, 8) })
		expect(boxes(child)).to.equal("115,115 180x28")
		parent.Size = UDim2.fromOffset(800, 100)
		expect(boxes(child)).to.equal("215,65 380x18")
		child.Parent = frame(nil, 100, 100)
		expect(boxes(child)).to.equal("30,45 30x18")
	end)

	it("puts the anchor point at the position", function()
		local child = frame(frame(nil, 400, 200), 100, 50, { Position = UDim2.fromScale(0.5, 0.5) })
		child.AnchorPoint = Vector2.new(0.5, 0.5)
		expect(boxes(child)).to.equal("150,75 100x50")
		child.AnchorPoint = Vector2.new(1, 0)
		expect(boxes(child)).to.equal("100,100 100x50")
	end)

	it("takes both scales from one axis under SizeConstraint", function()
		local child = make("Frame", frame(nil, 400, 200), { Size = UDim2.new(0.5, 0, 0.25, 1) })
		for axes, size in { RelativeXY = "200x51", RelativeXX = "200x101", RelativeYY = "100x51" } do
			child.SizeConstraint = axes
			expect(boxes(child)).to.equal(`0,0 {size}`)
		end
	end)

	it("starts below the top bar, and follows the viewport", function()
		local screen = scene.screen()
		local full = make("Frame", screen, { Size = UDim2.fromScale(1, 1) })
		expect(boxes(screen, full)).to.equal("0,0 1920x1022 | 0,0 1920x1022")
		screen.IgnoreGuiInset = true
		expect(boxes(full)).to.equal("0,-58 1920x1080")
		harness.setViewport(800, 600)
		expect(boxes(full)).to.equal("0,-58 800x600")
		screen.ScreenInsets = "TopbarSafeInsets"
		expect(boxes(full)).to.equal("0,-58 800x58")
	end)

	it("adds up rotations, and turns a child about its parent's centre", function()
		local parent = frame(nil, 100, 100)
		local child = frame(parent, 20, 20, { Rotation = 300 })
		expect(boxes(child)).to.equal("0,0 20x20")
		parent.Rotation = 90
		expect(child.AbsoluteRotation).to.equal(390)
		expect(boxes(parent, child)).to.equal("0,0 100x100 | 80,0 20x20")
	end)

	it("looks through a Folder, which has its own layout", function()
		local parent = frame(nil, 400, 200)
		make("UIListLayout", parent)
		local folder = make("Folder", parent)
		local inner = make("Frame", folder, { Size = UDim2.fromScale(0.5, 0.5), Position = UDim2.fromOffset(7, 7) })
		expect(boxes(inner, frame(parent, 10, 10))).to.equal("7,7 200x100 | 0,0 10x10")
		make("UIListLayout", folder, { HorizontalAlignment = "Right" })
		expect(boxes(inner)).to.equal("200,0 200x100")
	end)

	it("has only its offsets outside any layer", function()
		expect(boxes(make("Frame", nil, { Size = UDim2.new(1, 30, 1, 40) }))).to.equal("0,0 30x40")
	end)

	it("sizes a SurfaceGui by its canvas, or by its part's face", function()
		local part = make("Part", workspace, { Size = Vector3.new(4, 2, 6) })
		local surface = make("SurfaceGui", part, { SizingMode = "FixedSize", CanvasSize = Vector2.new(80, 60) })
		expect(boxes(surface)).to.equal("0,0 80x60")
		surface.SizingMode, surface.PixelsPerStud = "PixelsPerStud", 10
		expect(boxes(surface)).to.equal("0,0 40x20")
		surface.Face = "Left"
		part.Size = Vector3.new(4, 3, 7)
		expect(boxes(surface)).to.equal("0,0 70x30")
	end)

	it("sizes a BillboardGui in studs at its distance from the camera", function()
		workspace.CurrentCamera.CFrame, workspace.CurrentCamera.FieldOfView = CFrame.identity, 90
		local part = make("Part", workspace, { Position = Vector3.new(0, 0, -10) })
		local billboard = make("BillboardGui", part, { Size = UDim2.new(2, 0, 1, 6) })
		-- The 1,080 pixels of the screen span 20 studs there.
		expect(boxes(billboard)).to.equal("0,0 108x60")
		part.Position = Vector3.new(0, 0, -20)
		expect(boxes(billboard)).to.equal("0,0 54x33")
	end)
end
