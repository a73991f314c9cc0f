local harness = require("@studless/harness")
local make = require("../recorded/helpers").make

local RED, BLUE = Color3.new(1, 0, 0), Color3.new(0, 0, 1)

return function()
	local screen, sheet

	local function rule(selector, properties, parent)
		local made = make("StyleRule", { Selector = selector })
		made:SetProperties(properties);
		(parent or sheet):InsertStyleRule(made)
		return made
	end

	beforeEach(function()
		screen = harness.mount()
		sheet = make("StyleSheet", nil, screen)
		make("StyleLink", { StyleSheet = sheet }, screen)
	end)

	afterEach(harness.cleanup)

	it("styles what is shown, and leaves the property alone", function()
		rule("Frame", { Size = UDim2.fromOffset(30, 20), Nonsense = 1 })
		local frame = make("Frame", nil, screen)
		expect(frame.AbsoluteSize).to.equal(Vector2.new(30, 20))
		expect(frame.Size).to.equal(UDim2.new())
		frame.Size = UDim2.fromOffset(5, 5)
		expect(frame:GetStyled("Size")).to.equal(frame.Size)
		frame:ResetPropertyToDefault("Size")
		expect(frame.AbsoluteSize).to.equal(Vector2.new(30, 20))
		frame.Parent = Instance.new("ScreenGui")
		expect(frame.AbsoluteSize).to.equal(Vector2.zero)
	end)

	it("matches tags, names, ancestors and nested rules, the highest priority last", function()
		local label = make("TextLabel", nil, make("Frame", { Name = "Card" }, make("Frame", nil, screen)))
		local outer = rule("#Card, #Other", {})
		rule("> TextLabel", { TextSize = 20, Font = Enum.Font.Arcade }, outer)
		local tagged = rule("Frame >> .Big", { TextSize = 40 })
		rule("ScreenGui > TextLabel", { TextSize = 60 })
		expect(label:GetStyled("TextSize")).to.equal(20)
		expect(label:GetStyled("Font")).to.equal(Enum.Font.Arcade)
		label:AddTag("Big")
		expect(label:GetStyled("TextSize")).to.equal(40)
		tagged.Priority = -1
		expect(label:GetStyled("TextSize")).to.equal(20)
		expect(tagged.SelectorError).to.equal("")
		expect(rule("Fraem", {}).SelectorError).to.equal("Unknown class Fraem")
	end)

	it("fills in tokens from the sheets that it derives, and says when they change", function()
		local theme, tokens = Instance.new("StyleSheet"), Instance.new("StyleSheet")
		tokens:SetAttribute("Red", RED)
		theme:SetAttribute("Accent", "$Red")
		theme:SetDerives({ tokens })
		sheet:SetDerives({ theme })
		rule("Frame", { BackgroundColor3 = "$Accent" })
		local frame, heard = make("Frame", nil, screen), 0
		frame:GetStyledPropertyChangedSignal("BackgroundColor3"):Connect(function()
			heard += 1
		end)
		expect(frame:GetStyled("BackgroundColor3")).to.equal(RED)
		theme:SetAttribute("Accent", BLUE)
		harness.flush()
		expect(heard).to.equal(1)
		expect(frame:GetStyled("BackgroundColor3")).to.equal(BLUE)
		expect(sheet:GetDerives()[1]).to.equal(theme)
	end)

	it("takes a rule from a model file, and from its clone", function()
		script.Parent.styled:Clone().Parent = sheet
		expect(make("TextLabel", nil, screen):GetStyled("Text")).to.equal("stored")
	end)

	it("adds components that no script sees", function()
		local list = make("Frame", { Name = "List" }, screen)
		rule("#List::UIListLayout", { Padding = UDim.new(0, 4) })
		rule("#List > Frame", { Size = UDim2.fromOffset(10, 10) })
		make("Frame", nil, list)
		local second = make("Frame", nil, list)
		expect(second.AbsolutePosition.Y).to.equal(14)
		expect(#list:GetChildren()).to.equal(2)
		list.Name = "Plain"
		expect(second.AbsolutePosition.Y).to.equal(0)
	end)

	it("follows the pointer, and lets it reach what a style has sized", function()
		rule("TextButton", { Size = UDim2.fromOffset(50, 50) })
		rule("TextButton:Hover", { TextColor3 = RED })
		local button = make("TextButton", nil, screen)
		expect(button:GetStyled("TextColor3")).never.to.equal(RED)
		harness.hover(button)
		expect(button:GetStyled("TextColor3")).to.equal(RED)
	end)

	it("lets input reach what a style has stopped hiding", function()
		rule(".Hidden", { Visible = false })
		local frame = make("Frame", { Size = UDim2.fromOffset(50, 50) })
		frame:AddTag("Hidden")
		frame.Parent = screen
		expect(#screen.Parent:GetGuiObjectsAtPosition(5, 5)).to.equal(0)
		frame:RemoveTag("Hidden")
		expect(screen.Parent:GetGuiObjectsAtPosition(5, 5)[1]).to.equal(frame)
	end)

	it("asks queries of size and of settings", function()
		local frame = make("Frame", { Size = UDim2.fromOffset(100, 100) }, screen)
		local label = make("TextLabel", nil, frame)
		rule("Frame::StyleQuery #Wide", { MinSize = Vector2.new(200, 0) })
		rule("@Wide > TextLabel", { Text = "wide" })
		rule("@ReducedMotionEnabledFalse TextLabel", { TextSize = 30 })
		expect(label:GetStyled("Text")).to.equal("Label")
		expect(label:GetStyled("TextSize")).to.equal(30)
		frame.Size = UDim2.fromOffset(300, 100)
		expect(label:GetStyled("Text")).to.equal("wide")
		local query = make("StyleQuery", nil, frame)
		query:SetConditions({ MaxSize = Vector2.new(400, 400), Size = 1 })
		expect(query.IsActive).to.equal(true)
		expect(query:GetCondition("Size")).to.equal(nil)
	end)
end
