local checks = require(script.Parent.checks)

return function()
	it("TweenInfo has defaults and checks each argument", function()
		expect(TweenInfo.new()).to.equal(TweenInfo.new(1, Enum.EasingStyle.Quad, Enum.EasingDirection.Out, 0, false, 0))
		expect(TweenInfo.new(nil, nil, nil, -1, true).RepeatCount).to.equal(-1)
		checks.throws("second argument", TweenInfo.new, 1, Enum.EasingDirection.In)
		checks.throws("Time member of TweenInfo is read-only", checks.assign, TweenInfo.new(), "Time", 2)
	end)

	it("Font ties Bold to Weight", function()
		local font = Font.fromEnum(Enum.Font.SourceSansSemibold)
		expect(font).to.equal(Font.fromName("SourceSansPro", Enum.FontWeight.SemiBold))
		expect(font.Bold).to.equal(true)
		font.Bold = false
		expect(font.Weight).to.equal(Enum.FontWeight.Regular)
		expect(Font.fromId(12187365364).Family).to.equal("rbxassetid://12187365364")
		checks.throws("Unknown", Font.fromEnum, Enum.Font.Unknown)
		checks.throws("may only contain", Font.fromName, "Source Sans")
	end)

	it("changing a Font changes no instance", function()
		local label, font = Instance.new("TextLabel"), Font.fromName("Arimo")
		label.FontFace.Bold = true
		expect(Instance.new("TextLabel").FontFace.Bold).to.equal(false)
		label.FontFace = font
		label:SetAttribute("Face", font)
		font.Bold = true
		label:GetAttribute("Face").Bold = true
		label:GetAttributes().Face.Bold = true
		expect(label.FontFace.Bold).to.equal(false)
		expect(label:GetAttribute("Face").Bold).to.equal(false)
	end)

	it("PhysicalProperties clamps, and knows every material", function()
		local properties = PhysicalProperties.new(500, -1, 3)
		expect(`{properties.Density} {properties.Friction} {properties.Elasticity}`).to.equal("100 0 1")
		checks.near(PhysicalProperties.new(Enum.Material.Wood).Friction, 0.48)
		for _, material in Enum.Material:GetEnumItems() do
			expect(PhysicalProperties.new(material).Density > 0).to.equal(true)
		end
	end)

	it("RaycastParams copies its filter in and out", function()
		local params, filter = RaycastParams.new(), { Instance.new("Part") }
		params.FilterDescendantsInstances = filter
		table.clear(filter)
		table.clear(params.FilterDescendantsInstances)
		params:AddToFilter(Instance.new("Model"))
		params:AddToFilter({ Instance.new("Folder") })
		expect(#params.FilterDescendantsInstances).to.equal(3)
		expect(#RaycastParams.new().FilterDescendantsInstances).to.equal(0)
		expect(params.IncludeInstances).to.equal(nil)
		checks.throws("Instance expected", checks.assign, params, "ExcludeInstances", { 1 })
		checks.throws("boolean expected", checks.assign, params, "IgnoreWater", 1)
	end)

	it("OverlapParams clamps its tolerance", function()
		local params = OverlapParams.new()
		params.Tolerance = 1
		checks.near(params.Tolerance, 0.05)
		expect(params.FilterType).to.equal(Enum.RaycastFilterType.Exclude)
	end)

	it("CatalogSearchParams gives read-only lists", function()
		local params = CatalogSearchParams.new()
		params.BundleTypes = { Enum.BundleType.Animations }
		expect(table.isfrozen(params.BundleTypes)).to.equal(true)
		expect(params.BundleTypes[1]).to.equal(Enum.BundleType.Animations)
		expect(params.Limit).to.equal(30)
	end)

	it("DockWidgetPluginGuiInfo takes its properties in order", function()
		local info = DockWidgetPluginGuiInfo.new(nil, true, false, 200, 300)
		expect(`{info.InitialEnabled} {info.FloatingYSize} {info.MinWidth}`).to.equal("true 300 0")
	end)

	it("only a cubic curve key takes a right tangent", function()
		local key = FloatCurveKey.new(1, 2, Enum.KeyInterpolationMode.Linear)
		expect(key.LeftTangent).to.equal(nil)
		checks.throws("cubic", checks.assign, key, "RightTangent", 3)
		key.Interpolation = Enum.KeyInterpolationMode.Cubic
		key.RightTangent = 3
		expect(key.RightTangent).to.equal(3)
	end)

	it("Content is none when empty", function()
		expect(Content.fromUri("")).to.equal(Content.none)
		expect(Content.fromAssetId(0).SourceType).to.equal(Enum.ContentSourceType.None)
		expect(Content.fromAssetId(42).Uri).to.equal("rbxassetid://42")
		checks.throws("finite", Content.fromAssetId, math.huge)
		checks.throws("Object expected, got nil", Content.fromObject)
	end)

	it("User survives a trip through a string", function()
		local user = User.fromId(2 ^ 40)
		expect(User.fromString(user:ToString())).to.equal(user)
		checks.throws("not a valid User", User.fromString, "someone")
	end)
end
