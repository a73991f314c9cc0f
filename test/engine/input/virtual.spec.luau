local harness = require("@studless/harness")
local make = require("../recorded/helpers").make
local newRecorder = require("../core/recorder")

local Actions, GuiService = game:GetService("ContextActionService"), game:GetService("GuiService")
local Input, Manager = game:GetService("UserInputService"), game:GetService("VirtualInputManager")

return function()
	local log

	local function square(className, parent, x)
		return make(className, { Size = UDim2.fromOffset(50, 50), Position = UDim2.fromOffset(x or 0, 0) }, parent)
	end

	beforeEach(function()
		log = newRecorder()
	end)

	afterEach(harness.cleanup)

	it("plays on CoreGui, with no player and no top bar", function()
		local screen = make("ScreenGui", nil, game:GetService("CoreGui"))
		local button, box = square("TextButton", screen), square("TextBox", screen, 100)
		button.Activated:Connect(function(input)
			log.note(input.UserInputType.Name)
		end)
		button.InputBegan:Connect(function(input)
			if input.KeyCode == Enum.KeyCode.E then
				log.note("key")
			end
		end)
		for _, isDown in { true, false } do
			Manager:SendMouseButtonEvent(25, 25, 0, isDown, nil, 1)
			Manager:SendKeyEvent(isDown, Enum.KeyCode.E, false, nil)
		end
		Manager:SendTouchEvent(7, 0, 25, 25)
		Manager:SendTouchEvent(7, 2, 25, 25)
		box:CaptureFocus()
		Manager:SendKeyEvent(true, Enum.KeyCode.A, false, nil)
		Manager:SendKeyEvent(false, Enum.KeyCode.A, false, nil)
		Manager:SendTextInputCharacterEvent("hi", nil)
		Manager:WaitForInputEventsProcessed()
		expect(log.take()).to.equal("key MouseButton1 Touch")
		expect(box.Text).to.equal("hi")
		screen:Destroy()
	end)

	it("reaches an object of no size at its point, which the harness refuses", function()
		local button = make("TextButton", { Position = UDim2.fromOffset(9, 9) }, harness.mount())
		log.listen(button.MouseButton1Click, "click")
		for _, isDown in { true, false } do
			Manager:SendMouseButtonEvent(9, 9 + GuiService:GetGuiInset().Y, 0, isDown, nil, 1)
		end
		expect(log.take()).to.equal("click")
		expect(function()
			harness.click(button)
		end).to.throw("its size is 0 by 0")
	end)

	it("counts a player's screen from its top", function()
		log.listen(square("TextButton", harness.mount()).MouseButton1Click, "click")
		local virtual = Input:CreateVirtualInput()
		local centre = Vector2.new(25, 25) + GuiService:GetGuiInset()
		virtual:SendMouseButton(centre, Enum.UserInputType.MouseButton1, true, 0)
		expect(function()
			virtual:SendMouseButton(centre, Enum.UserInputType.MouseButton1, true, 0)
		end).to.throw("already pressed")
		virtual:SendMouseButton(centre, Enum.UserInputType.MouseButton1, false, 0)
		expect(log.take()).to.equal("click")
	end)

	it("gives an action a button on a touch screen", function()
		harness.mount()
		harness.stub(Input, "TouchEnabled", true)
		Actions:BindAction("Dash", function(_, state)
			log.note(state.Name)
		end, true, Enum.KeyCode.Q)
		Actions:SetTitle("Dash", "Go")
		local button = Actions:GetButton("Dash")
		expect(button.ActionTitle.Text).to.equal("Go")
		harness.tap(button)
		expect(log.take()).to.equal("Begin End")
		Actions:UnbindAction("Dash")
		expect(button.Parent).to.equal(nil)
	end)

	it("knows the tool in hand, and activates it with a bound key", function()
		harness.mount()
		task.wait(0.1)
		local tool = make("Tool", { TextureId = "rbxassetid://5", RequiresHandle = false })
		log.listen(Actions.LocalToolEquipped, "equipped")
		log.listen(tool.Activated, "activated")
		tool.Parent = game.Players.LocalPlayer.Character
		task.wait()
		Actions:BindActivate(Enum.UserInputType.Keyboard, Enum.KeyCode.F)
		harness.press("F")
		Actions:UnbindActivate(Enum.UserInputType.Keyboard, Enum.KeyCode.F)
		harness.press("F")
		expect(log.take()).to.equal("equipped:Tool activated")
		expect(Actions:GetCurrentLocalToolIcon()).to.equal("rbxassetid://5")
	end)

	it("keeps the selection within a named group", function()
		local screen = harness.mount()
		local first, last = square("TextButton", screen), square("TextButton", screen, 200)
		square("TextButton", screen, 100)
		GuiService:AddSelectionTuple("Ends", first, last)
		GuiService.SelectedObject = first
		harness.press("Right")
		GuiService:RemoveSelectionGroup("Ends")
		expect(GuiService.SelectedObject).to.equal(last)
	end)

	it("names keys, and keeps the state of Roblox's menus", function()
		expect(Input:GetStringForKeyCode(Enum.KeyCode.At) .. Input:GetStringForKeyCode(Enum.KeyCode.Q)).to.equal("2Q")
		expect(Input:GetStringForKeyCode(Enum.KeyCode.LeftControl, "Abbreviated")).to.equal("LCtrl")
		GuiService:SetInspectMenuEnabled(false)
		expect(GuiService:GetInspectMenuEnabled()).to.equal(false)
		local id = GuiService:SendNotification({ Title = "Hello" })
		expect(GuiService:DismissNotification(id)).to.equal(true)
		expect(GuiService:DismissNotification(id)).to.equal(false)
	end)
end
