local checks = require(script.Parent.checks)

-- For each datatype, a function that makes a different value from each number.
local MAKERS = {
	Axes = function(n)
		return Axes.new(Enum.Axis:FromValue(n))
	end,
	BrickColor = BrickColor.new,
	CFrame = function(n)
		return CFrame.Angles(n, 0, 0)
	end,
	Color3 = Color3.new,
	ColorSequence = function(n)
		return ColorSequence.new(Color3.new(n))
	end,
	ColorSequenceKeypoint = function(n)
		return ColorSequenceKeypoint.new(0, Color3.new(n))
	end,
	Content = Content.fromAssetId,
	DateTime = DateTime.fromUnixTimestampMillis,
	Faces = function(n)
		return Faces.new(Enum.NormalId:FromValue(n))
	end,
	FloatCurveKey = function(n)
		return FloatCurveKey.new(0, n, Enum.KeyInterpolationMode.Linear)
	end,
	Font = Font.fromId,
	NumberRange = NumberRange.new,
	NumberSequence = NumberSequence.new,
	NumberSequenceKeypoint = function(n)
		return NumberSequenceKeypoint.new(0, 0, n)
	end,
	Path2DControlPoint = function(n)
		return Path2DControlPoint.new(UDim2.fromScale(n, 0))
	end,
	PathWaypoint = function(n)
		return PathWaypoint.new(Vector3.new(n))
	end,
	PhysicalProperties = function(n)
		return PhysicalProperties.new(n, 0, 0)
	end,
	Ray = function(n)
		return Ray.new(Vector3.zero, Vector3.new(n))
	end,
	Rect = function(n)
		return Rect.new(0, 0, 1, n)
	end,
	Region3 = function(n)
		return Region3.new(Vector3.zero, Vector3.new(n))
	end,
	Region3int16 = function(n)
		return Region3int16.new(Vector3int16.new(), Vector3int16.new(n))
	end,
	RotationCurveKey = function(n)
		return RotationCurveKey.new(n, CFrame.identity)
	end,
	SecurityCapabilities = function(n)
		return SecurityCapabilities.new(Enum.SecurityCapability:FromValue(n))
	end,
	TweenInfo = TweenInfo.new,
	UDim = UDim.new,
	UDim2 = UDim2.fromOffset,
	User = User.fromId,
	ValueCurveKey = function(n)
		return ValueCurveKey.new(0, `key {n}`)
	end,
	Vector2 = Vector2.new,
	Vector2int16 = Vector2int16.new,
	Vector3 = Vector3.new,
	Vector3int16 = Vector3int16.new,
}

return function()
	for name, make in MAKERS do
		it(`{name} is a locked value that compares by content`, function()
			expect(typeof(make(1))).to.equal(name)
			expect(type(make(1))).to.equal(if name == "Vector3" then "vector" else "userdata")
			expect(make(1) == make(1)).to.equal(true)
			expect(make(1) == make(2)).to.equal(false)
			expect(make(1) == Enum.Axis.X).to.equal(false)
			expect(getmetatable(make(1))).to.equal("The metatable is locked")
			checks.throws(`is not a valid member of {name}`, checks.read, make(1), "Nope")
			checks.throws(
				if name == "Vector3" then "cannot be assigned to" else "not a valid member",
				checks.assign,
				make(1),
				"Nope",
				1
			)
			expect(table.isfrozen(getfenv()[name])).to.equal(true)
		end)
	end

	it("prints values as Roblox does", function()
		for text, value in
			{
				["0.100000001, 2"] = Vector2.new(0.1, 2),
				["1, -2, 3"] = Vector3int16.new(1, -2, 3),
				["1, 0.501961, 0"] = Color3.fromRGB(255, 128, 0),
				["{0.5, 10}, {1, -4}"] = UDim2.new(0.5, 10, 1, -4),
				["1, 2, 3, 1, 0, 0, 0, 1, 0, 0, 0, 1"] = CFrame.new(1, 2, 3),
				["1 2 "] = NumberRange.new(1, 2),
				["0 3 0 1 4 0 "] = NumberSequence.new(3, 4),
				["{0, 0, 0}, {1, 0, 0}"] = Ray.new(Vector3.zero, Vector3.xAxis),
				["1, 2, 3, 4"] = Rect.new(1, 2, 3, 4),
				["Top, Left"] = Faces.new(Enum.NormalId.Left, Enum.NormalId.Top),
				["Really red"] = BrickColor.new(1004),
				["253402300799999"] = DateTime.fromUnixTimestampMillis(253402300799999),
				["nan, nan"] = Vector2.zero.Unit,
			}
		do
			expect(tostring(value)).to.equal(text)
		end
	end)

	it("keys tables by value only for Vector3", function()
		local seen = { [Vector3.new(1, 2, 3)] = true, [Vector2.new(1, 2)] = true }
		expect(seen[Vector3.new(1, 2, 3)]).to.equal(true)
		expect(seen[Vector2.new(1, 2)]).to.equal(nil)
	end)

	it("refuses a method called with a dot, and operands of the wrong type", function()
		checks.throws("#1 to 'Lerp' (Color3 expected, got number)", Color3.new().Lerp, 0.5)
		checks.throws("#2 (Vector2 expected, got number)", function()
			return Vector2.one + 1
		end)
		checks.throws("#2 (UDim2 expected, got UDim)", function()
			return UDim2.new() - UDim.new()
		end)
	end)
end
