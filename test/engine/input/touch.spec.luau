local harness = require("@studless/harness")
local stage = require("./stage")

return function()
	local UserInputService = game:GetService("UserInputService")
	local add, hear, log, on = stage.add, stage.hear, stage.log, stage.on
	local INSIDE = Vector2.new(30, 40)
	beforeEach(stage.open)
	afterEach(stage.close)

	it("taps a button, and becomes the preferred input", function()
		local button = add("TextButton", "B")
		hear(button, "Activated", "TouchTap", "TouchLongPress", "TouchPan")
		on(button:GetPropertyChangedSignal("GuiState"), function()
			log.note(button.GuiState.Name)
		end)
		harness.tap(INSIDE)
		harness.advance(2)
		expect(log.take()).to.equal("Press Idle B.Activated B.TouchTap")
		expect(UserInputService.TouchEnabled).to.equal(true)
		expect(UserInputService.PreferredInput).to.equal(Enum.PreferredInput.Touch)
		expect(UserInputService:GetLastInputType()).to.equal(Enum.UserInputType.Touch)
	end)

	it("takes a long press for no tap, though its release still activates", function()
		local button = add("TextButton", "B")
		hear(button, "TouchTap", "SecondaryActivated", "Activated")
		on(button.TouchLongPress, function(positions, state)
			log.note(positions[1].X, state.Name)
		end)
		harness.longPress(INSIDE)
		expect(log.take()).to.equal("30:Begin B.SecondaryActivated B.Activated 30:End")
	end)

	it("keeps one InputObject from start to end", function()
		add("TextButton", "B")
		local first, moved = nil, 0
		for _, event in { "TouchStarted", "TouchMoved", "TouchEnded" } do
			on(UserInputService[event], function(input, isProcessed)
				first = first or input
				moved += input.Delta.X
				log.note(input == first and isProcessed and input.UserInputState.Name)
			end)
		end
		harness.drag(INSIDE, { by = Vector2.new(200, 0), touch = true })
		expect(log.take():match("^Begin Change[ Change]* End$")).to.be.ok()
		expect(moved).to.be.near(200, 1e-3)
	end)

	it("pinches and rotates when a second finger moves", function()
		local frame = add("Frame", "F")
		for _, event in { "TouchPinch", "TouchRotate" } do
			on(frame[event], function(positions, amount, _, state)
				if state == Enum.UserInputState.End then
					log.note(event, #positions, ("%.2f"):format(amount))
				end
			end)
		end
		-- From 20 pixels right of the resting finger to 40 below it: twice as far, a quarter turn.
		frame.TouchPan:Once(function()
			harness.drag(Vector2.new(70, 20), { to = Vector2.new(50, 60), touch = true })
		end)
		harness.drag(Vector2.new(0, 20), { by = Vector2.new(250, 0), touch = true })
		expect(log.take()).to.equal("TouchPinch:2:2.00 TouchRotate:2:1.57")
	end)

	it("pans, and swipes when it goes far", function()
		local frame = add("Frame", "F")
		hear(frame, "TouchTap")
		on(frame.TouchPan, function(_, translation, _, state)
			if state == Enum.UserInputState.End then
				log.note(math.round(translation.X))
			end
		end)
		on(frame.TouchSwipe, log.note)
		harness.drag(INSIDE, { by = Vector2.new(20, 0), touch = true })
		harness.drag(INSIDE, { by = Vector2.new(10, 200), touch = true })
		expect(log.take()).to.equal("20 10 Enum.SwipeDirection.Down:1")
	end)
end
