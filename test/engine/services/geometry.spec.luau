local newRecorder = require("../core/recorder")

return function()
	local function expectNear(actual, expected)
		expect((actual - expected).Magnitude).to.be.near(0, 1e-3)
	end

	local function partAt(position, parent)
		local part = Instance.new("Part", parent)
		part.Size = Vector3.one * 2
		part.Position = position
		return part
	end

	it("shows a part's CFrame as position and angles, and announces what changed", function()
		local part, recorder = Instance.new("Part"), newRecorder()
		part.Orientation = Vector3.new(10, 20, 30)
		recorder.listen(part.Changed, "changed")
		part.Position = Vector3.new(1, 2, 3)
		expect(part.Orientation).to.equal(Vector3.new(10, 20, 30))
		expect(part.CFrame.Position).to.equal(Vector3.new(1, 2, 3))
		local changes = recorder.take()
		expect(changes:find("changed:Position")).to.be.ok()
		expect(changes:find("changed:Orientation")).to.be.ok()
	end)

	it("applies computed properties that a project file sets", function()
		local placed = script.Parent.placed
		expect(placed.Brick.CFrame.Position).to.equal(Vector3.new(1, 2, 3))
		expectNear(placed.Brick.CFrame.LookVector, -Vector3.xAxis)
		expect(placed.Icon.ImageContent.Uri).to.equal("rbxassetid://1")
	end)

	it("keeps eight bits of colour, and limits size", function()
		local part = Instance.new("Part")
		for level = 0, 255 do
			part.Color = Color3.fromRGB(level, 0, 0)
			expect(part.Color).to.equal(Color3.fromRGB(level, 0, 0))
		end
		-- selene: allow(roblox_incorrect_color3_new_bounds)
		part.Color = Color3.new(0.5, 2, -1)
		expect(part.Color).to.equal(Color3.fromRGB(127, 255, 0))
		part.BrickColor = BrickColor.new("Bright red")
		expect(part.BrickColor.Name).to.equal("Bright red")
		part.Size = Vector3.new(0, 5000, 1)
		expect(part.Size).to.equal(Vector3.new(0.001, 2048, 1))
	end)

	it("weighs parts by shape and material", function()
		local part = partAt(Vector3.zero)
		expect(part:GetMass()).to.be.near(8 * 0.7, 1e-5)
		part.Shape = Enum.PartType.Ball
		expect(part.Mass).to.be.near(4 / 3 * math.pi * 0.7, 1e-5)
	end)

	it("pivots a model about its centre, or its primary part", function()
		local model = Instance.new("Model")
		local left, right = partAt(Vector3.zero, model), partAt(Vector3.new(10, 0, 0), model)
		local centre, size = model:GetBoundingBox()
		expect(centre.Position).to.equal(Vector3.new(5, 0, 0))
		expect(size).to.equal(Vector3.new(12, 2, 2))
		model:PivotTo(CFrame.Angles(0, math.pi / 2, 0))
		expectNear(right.Position, Vector3.new(0, 0, -5))
		model.PrimaryPart = left
		model:MoveTo(Vector3.new(0, 7, 0))
		expectNear(right.Position, Vector3.new(0, 7, -10))
		expect(model:GetPivot()).to.equal(left.CFrame)
		left:Destroy()
		expect(model.PrimaryPart).to.equal(nil)
	end)

	it("places attachments relative to their part", function()
		local attachment = Instance.new("Attachment", partAt(Vector3.new(0, 5, 0)))
		attachment.WorldPosition = Vector3.new(1, 1, 1)
		expect(attachment.Position).to.equal(Vector3.new(1, -4, 1))
		attachment.Axis = Vector3.new(0, 3, 0)
		expectNear(attachment.WorldAxis, Vector3.yAxis)
	end)

	it("projects through a camera and back", function()
		local camera, point = Instance.new("Camera"), Vector3.new(2, 1, -10)
		camera.CFrame = CFrame.identity
		local pixel, isVisible = camera:WorldToViewportPoint(point)
		expect(isVisible).to.equal(true)
		expectNear(camera:ViewportPointToRay(pixel.X, pixel.Y).Direction, point.Unit)
		camera.FieldOfView = 500
		expect(camera.FieldOfView).to.equal(120)
	end)

	it("makes a weld active only in Workspace", function()
		local model, weld = Instance.new("Model"), Instance.new("WeldConstraint")
		weld.Part0, weld.Part1, weld.Parent = partAt(Vector3.zero, model), partAt(Vector3.one, model), model
		expect(weld.Active).to.equal(false)
		model.Parent = workspace
		expect(weld.Active).to.equal(true)
	end)
end
