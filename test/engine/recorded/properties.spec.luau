local helpers = require("./helpers")
local make, kept, problem = helpers.make, helpers.kept, helpers.problem

return function()
	it("takes any value for a boolean or a number", function()
		for _, truthy in { 0, "", {} } do
			expect(kept("Part", "Anchored", truthy)).to.equal(true)
		end
		expect(kept("Frame", "Visible", nil)).to.equal(false)
		for _, other in { "many", true, {}, Vector3.one } do
			expect(kept("NumberValue", "Value", other)).to.equal(0)
		end
		expect(kept("Frame", "ZIndex", nil)).to.equal(0)
		expect(kept("Frame", "ZIndex", " 0x20 ")).to.equal(32)
	end)

	it("narrows integers by their width", function()
		expect(kept("IntValue", "Value", -4.5)).to.equal(-5)
		expect(kept("IntValue", "Value", 1e30)).to.equal(0)
		expect(kept("IntValue", "Value", 0 / 0)).to.equal(0)
		expect(kept("Frame", "LayoutOrder", -4.5)).to.equal(-4)
		expect(kept("Frame", "LayoutOrder", math.huge)).to.equal(-2 ^ 31)
	end)

	it("holds numbers within their ranges", function()
		expect(kept("TextButton", "TextSize", 13.9)).to.equal(13)
		expect(kept("TextLabel", "TextSize", 400)).to.equal(100)
		expect(kept("TextBox", "TextSize", math.huge)).to.equal(1)
		expect(kept("ImageLabel", "BorderSizePixel", -1)).to.equal(0)
		expect(kept("Humanoid", "MaxSlopeAngle", 100)).to.equal(89)
		expect(kept("Fire", "Heat", -80)).to.equal(-25)
		expect(kept("UIScale", "Scale", 0) > 0).to.equal(true)
	end)

	it("words its refusals as Roblox does", function()
		expect(kept("Part", "Material", "288")).to.equal(Enum.Material.Neon)
		expect(problem(kept, "Part", "Material", 7)).to.equal(
			"Unable to assign property Material. Invalid value 7 for enum Material"
		)
		expect(problem(kept, "CFrameValue", "Value", 1)).to.equal(
			"Unable to assign property Value. CoordinateFrame expected, got number"
		)
		expect(problem(kept, "ObjectValue", "Value", 1)).to.equal(
			"Unable to assign property Value. Instance expected, got number"
		)
		expect(problem(function()
			Instance.new("Folder").Parent = 1
		end)).to.equal("@ invalid argument #3 (Instance expected, got number)")
		expect(problem(workspace.PivotTo, workspace, {})).to.equal("Unable to cast Array to CoordinateFrame")
		expect(problem(workspace.GetPropertyChangedSignal, workspace, "SignalBehavior")).to.equal(
			"SignalBehavior is not a scriptable property."
		)
	end)

	it("links the text properties that Roblox links", function()
		expect(make("TextButton", { Transparency = 0.5 }).TextTransparency).to.equal(0.5)
		local label = make("TextLabel", { TextScaled = true })
		label.TextWrap = false
		expect(label.TextScaled).to.equal(false)
	end)

	it("reads any member with a small first letter, and writes none", function()
		local part = Instance.new("Part")
		expect(part.touched).to.equal(part.Touched)
		expect(part:getFullName()).to.equal("Part")
		expect(problem(kept, "Part", "anchored", true)).to.equal('anchored is not a valid member of Part "Part"')
	end)

	it("looks for the text of what is no string", function()
		local folder = Instance.new("Folder")
		local child = make("Folder", { Name = "true" }, folder)
		expect(folder:FindFirstChild(true)).to.equal(child)
		local history = game:GetService("LogService"):GetLogHistory()
		expect(history[#history].message).to.equal("argument #1 expects a string, but boolean was passed")
	end)

	it("checks the names of attributes in order", function()
		local function refusal(name)
			return problem(workspace.SetAttribute, workspace, name, 1)
		end
		expect(refusal("")).to.equal('Attribute name cannot be empty ("")')
		expect(refusal("RBX?")).to.equal("Attempt to assign attribute RBX?. CoreScript permission required")
		expect(refusal("a?")).to.equal([[Attribute name contains illegal character '?' ("a?")]])
	end)

	it("holds an instance in an attribute by a handle, which a clone repoints", function()
		local door = Instance.new("Model")
		door:SetAttribute("Hinge", Instance.new("Part", door))
		expect(typeof(door:GetAttribute("Hinge"))).to.equal("InstanceHandle")
		expect(door:GetAttribute("Hinge"):Get()).to.equal(door.Part)
		local copy = door:Clone()
		expect(copy:GetAttribute("Hinge"):Get()).to.equal(copy.Part)
	end)

	it("lists tags sorted", function()
		local folder = Instance.new("Folder")
		for _, tag in { "b", "a", "C" } do
			folder:AddTag(tag)
		end
		expect(table.concat(folder:GetTags())).to.equal("Cab")
	end)

	it("takes a neutral player off the team, and back", function()
		local team = make("Team", { TeamColor = BrickColor.Red() }, game:GetService("Teams"))
		local player = require("@studless/harness").addPlayer()
		player.Neutral = true
		expect(#team:GetPlayers()).to.equal(0)
		player.Neutral = false
		expect(player.Team).to.equal(team)
	end)

	it("fires LightingChanged, but not for fog", function()
		local heard = {}
		game.Lighting.LightingChanged:Connect(function(isSky)
			table.insert(heard, tostring(isSky))
		end)
		game.Lighting.Brightness += 1
		game.Lighting.FogEnd = 10
		Instance.new("Sky", game.Lighting):Destroy()
		expect(table.concat(heard, " ")).to.equal("false true true")
	end)
end
