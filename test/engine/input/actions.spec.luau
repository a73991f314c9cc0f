local harness = require("@studless/harness")
local stage = require("./stage")

return function()
	local Actions = game:GetService("ContextActionService")
	local UserInputService = game:GetService("UserInputService")
	local log = stage.log
	local E = Enum.KeyCode.E
	beforeEach(stage.open)
	afterEach(stage.close)

	local function sink(name, state)
		log.note(name, state.Name)
	end

	local function pass(name, state)
		sink(name, state)
		return Enum.ContextActionResult.Pass
	end

	it("asks by priority, then newest first, until one sinks", function()
		Actions:BindActionAtPriority("high", pass, false, 3000, E)
		Actions:BindAction("oldest", sink, false, E)
		Actions:BindAction("older", sink, false, Enum.UserInputType.Keyboard)
		Actions:BindAction("new", pass, false, E)
		harness.hold(E)
		expect(log.take()).to.equal("high:Begin new:Begin older:Begin")
		harness.release(E)
		expect(log.take()).to.equal("high:End new:End older:End")
	end)

	it("marks what it sinks as processed", function()
		stage.on(UserInputService.InputBegan, function(input, isProcessed)
			log.note(isProcessed, UserInputService:IsKeyDown(input.KeyCode))
		end)
		Actions:BindAction("jump", function() end, false, Enum.PlayerActions.CharacterJump)
		harness.press("Space")
		Actions:UnbindAction("jump")
		harness.press("Space")
		expect(log.take()).to.equal("true:true false:true")
	end)

	it("does not hear a click that the GUI took", function()
		stage.add("TextButton", "B")
		Actions:BindAction("fire", sink, false, Enum.UserInputType.MouseButton1)
		harness.click(Vector2.new(5, 5))
		expect(log.take()).to.equal("")
		harness.drag(Vector2.new(500, 500), { to = Vector2.new(5, 5) })
		expect(log.take()).to.equal("fire:Begin fire:End")
	end)

	it("cancels an action in progress that is bound over or unbound", function()
		Actions:BindAction("first", sink, false, E)
		harness.hold(E)
		Actions:BindAction("second", sink, false, E)
		harness.release(E)
		harness.hold(E)
		Actions:UnbindAction("second")
		expect(log.take()).to.equal("first:Begin first:Cancel second:End second:Begin second:Cancel")
	end)

	it("describes what is bound, and refuses what is no input", function()
		Actions:BindAction("use", sink, true, E)
		Actions:SetTitle("use", "Use")
		local info = Actions:GetAllBoundActionInfo().use
		expect(`{info.title} {info.priorityLevel} {info.createTouchButton}`).to.equal("Use 2000 true")
		expect(info.inputTypes[1]).to.equal(E)
		expect(next(Actions:GetBoundActionInfo("missing"))).to.equal(nil)
		expect(function()
			Actions:BindAction("bad", sink, false, Enum.Material.Wood)
		end).to.throw("cannot bind to Enum.Material.Wood")
	end)

	it("answers for held keys and gamepad buttons", function()
		local pad = Enum.UserInputType.Gamepad1
		harness.hold("LeftShift")
		harness.hold("ButtonX")
		local keys = UserInputService:GetKeysPressed()
		expect(#keys).to.equal(1)
		expect(keys[1]:IsModifierKeyDown(Enum.ModifierKey.Shift)).to.equal(true)
		expect(keys[1]:IsModifierKeyDown(Enum.ModifierKey.Ctrl)).to.equal(false)
		expect(UserInputService:GetGamepadConnected(pad)).to.equal(true)
		expect(UserInputService:IsGamepadButtonDown(pad, Enum.KeyCode.ButtonX)).to.equal(true)
		expect(UserInputService.PreferredInput).to.equal(Enum.PreferredInput.Gamepad)
		harness.release("ButtonX")
		expect(UserInputService:IsGamepadButtonDown(pad, Enum.KeyCode.ButtonX)).to.equal(false)
	end)
end
