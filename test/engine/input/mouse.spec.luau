local harness = require("@studless/harness")
local stage = require("./stage")

return function()
	local UserInputService = game:GetService("UserInputService")
	local add, hear, log, on = stage.add, stage.hear, stage.log, stage.on
	local INSIDE, OUTSIDE = Vector2.new(30, 40), Vector2.new(500, 500)
	beforeEach(stage.open)
	afterEach(stage.close)

	local function hearPresses(object)
		on(object.InputBegan, function(input, isProcessed)
			if input.UserInputType == Enum.UserInputType.MouseButton1 then
				log.note(if object == UserInputService then isProcessed else object.Name)
			end
		end)
		return object
	end

	it("fires a button's events in order", function()
		local button = add("TextButton", "B")
		hear(button, "MouseButton1Down", "MouseButton1Up", "MouseButton1Click", "Activated")
		hear(button, "MouseButton2Down", "MouseButton2Up", "MouseButton2Click", "SecondaryActivated")
		harness.click(INSIDE)
		expect(log.take()).to.equal("B.MouseButton1Down B.MouseButton1Up B.MouseButton1Click B.Activated")
		harness.rightClick(INSIDE)
		expect(log.take()).to.equal("B.MouseButton2Down B.MouseButton2Up B.MouseButton2Click B.SecondaryActivated")
	end)

	it("clicks only when pressed and released on the same button", function()
		hear(add("TextButton", "B"), "MouseButton1Down", "MouseButton1Up", "Activated")
		harness.drag(INSIDE, { to = OUTSIDE })
		harness.drag(OUTSIDE, { to = INSIDE })
		expect(log.take()).to.equal("B.MouseButton1Down B.MouseButton1Up")
	end)

	it("counts quick clicks from 0", function()
		on(add("TextButton", "B").Activated, function(_, count)
			log.note(count)
		end)
		harness.doubleClick(INSIDE)
		harness.advance(1)
		harness.click(INSIDE)
		expect(log.take()).to.equal("0 1 0")
	end)

	it("needs Active for Activated alone, and Interactable ancestors for anything", function()
		local panel = add("Frame", "Panel")
		local button = add("TextButton", "B", { Active = false, Parent = panel })
		hear(button, "MouseButton1Click", "Activated")
		harness.click(INSIDE)
		expect(log.take()).to.equal("B.MouseButton1Click")
		panel.Interactable = false
		harness.click(INSIDE)
		expect(log.take()).to.equal("")
	end)

	it("passes a press down to the first object that sinks it", function()
		hearPresses(UserInputService)
		hearPresses(add("Frame", "Back"))
		local front = hearPresses(add("Frame", "Front"))
		harness.click(INSIDE)
		expect(log.take()).to.equal("Front Back false")
		front.Active = true
		harness.click(INSIDE)
		expect(log.take()).to.equal("Front true")
		front.Active = false
		front.InputSink = Enum.InputSink.Activate
		harness.click(INSIDE)
		expect(log.take()).to.equal("Front true")
	end)

	it("hovers beneath other objects, unless they sink everything", function()
		hear(add("Frame", "Back"), "MouseEnter", "MouseMoved", "MouseLeave")
		local front = add("TextButton", "Front")
		harness.hover(INSIDE)
		harness.hover(OUTSIDE)
		expect(log.take()).to.equal("Back.MouseEnter Back.MouseMoved Back.MouseLeave")
		front.InputSink = Enum.InputSink.All
		harness.hover(INSIDE)
		expect(log.take()).to.equal("")
	end)

	it("counts the top bar in screen positions only", function()
		local inset = game:GetService("GuiService"):GetGuiInset().Y
		local frame = add("Frame", "F")
		local mouse = game.Players.LocalPlayer:GetMouse()
		on(frame.MouseMoved, log.note)
		on(frame.InputChanged, function(input)
			log.note(input.Position.X, input.Position.Y)
		end)
		harness.hover(INSIDE)
		expect(log.take()).to.equal(`30:{40 + inset} 30:40`)
		expect(UserInputService:GetMouseLocation()).to.equal(Vector2.new(30, 40 + inset))
		expect(Vector2.new(mouse.X, mouse.Y)).to.equal(INSIDE)
	end)

	it("follows GuiState", function()
		local panel = add("Frame", "Panel")
		local button = add("TextButton", "B", { Parent = panel })
		on(button:GetPropertyChangedSignal("GuiState"), function()
			log.note(button.GuiState.Name)
		end)
		harness.click(INSIDE)
		harness.hover(OUTSIDE)
		panel.Interactable = false
		expect(log.take()).to.equal("Hover Press Hover Idle NonInteractable")
	end)

	for _, behavior in { "Immediate", "Deferred" } do
		it(`ends a drag with the InputObject that began it: {behavior}`, function()
			harness.setSignalBehavior(behavior)
			local frame, began = add("Frame", "F"), nil
			on(frame.InputBegan, function(input)
				if input.UserInputState == Enum.UserInputState.Begin then
					began = input
					log.note(UserInputService:IsMouseButtonPressed("MouseButton1"))
					on(input:GetPropertyChangedSignal("UserInputState"), function()
						log.note(input.UserInputState.Name, input.Position.X)
					end)
				end
			end)
			on(frame.InputEnded, function(input)
				log.note(input.UserInputType.Name, input == began)
			end)
			harness.drag(INSIDE, { to = OUTSIDE })
			expect(log.take()).to.equal("true MouseMovement:false End:500 MouseButton1:true")
			expect(#UserInputService:GetMouseButtonsPressed()).to.equal(0)
		end)
	end

	it("lets a handler destroy or move its button, and clicks nothing that this uncovers", function()
		hear(add("TextButton", "Under"), "Activated")
		for _, remove in
			{
				game.Destroy,
				function(button)
					button.Position = UDim2.fromOffset(300, 300)
				end,
			}
		do
			local button = add("TextButton", "B")
			hear(button, "Activated")
			on(button.MouseButton1Down, function()
				remove(button)
			end)
			harness.click(INSIDE)
			expect(log.take()).to.equal("")
		end
		harness.click(INSIDE)
		expect(log.take()).to.equal("Under.Activated")
	end)

	it("keeps a locked mouse in place and reports how far it was pushed", function()
		harness.hover(INSIDE)
		local before = UserInputService:GetMouseLocation()
		UserInputService.MouseBehavior = Enum.MouseBehavior.LockCurrentPosition
		on(UserInputService.InputChanged, function(input)
			log.note(input.Delta.X, UserInputService:GetMouseDelta().X)
		end)
		harness.hover(INSIDE + Vector2.new(7, 0))
		UserInputService.MouseBehavior = Enum.MouseBehavior.Default
		expect(log.take()).to.equal("7:7")
		expect(UserInputService:GetMouseLocation()).to.equal(before)
	end)

	it("gives the player's Mouse the clicks that the GUI leaves", function()
		add("TextButton", "B")
		local mouse = game.Players.LocalPlayer:GetMouse()
		on(mouse.Button1Down, function()
			log.note(mouse.X)
		end)
		harness.click(INSIDE)
		harness.click(OUTSIDE)
		expect(log.take()).to.equal("500")
	end)
end
