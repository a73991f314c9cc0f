local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local place = require("./place")

return function()
	local ContextActionService = game:GetService("ContextActionService")
	local GuiService = game:GetService("GuiService")
	local UserInputService = game:GetService("UserInputService")
	local screen, top, a, b, c, recorder

	-- A B   in the frame `top`
	-- C D
	beforeEach(function()
		screen = harness.mount()
		top = place("Frame", "Top", screen, 0, 0)
		a = place("TextButton", "A", top, 0, 0)
		b = place("TextButton", "B", top, 100, 0)
		c = place("TextButton", "C", screen, 0, 40)
		place("TextButton", "D", screen, 100, 40)
		GuiService.SelectedObject = a
		recorder = newRecorder()
	end)
	afterEach(function()
		GuiService.GuiNavigationEnabled, GuiService.AutoSelectGuiEnabled = true, true
		ContextActionService:UnbindAllActions()
		harness.cleanup()
	end)

	local function route(keys)
		local names = {}
		for key in keys:gmatch("%S+") do
			harness.press(key)
			table.insert(names, tostring(GuiService.SelectedObject))
		end
		return table.concat(names, " ")
	end

	describe("directions", function()
		it("come from the D-pad, the arrows and WASD, and stop at the edge", function()
			expect(route("DPadRight DPadRight DPadDown DPadLeft DPadUp")).to.equal("B B D C A")
			expect(route("Down Right Up Left S D W A")).to.equal("C D B A C D B A")
		end)

		it("come from the left stick, one step for each lean", function()
			for _, lean in { { 0.3, 0 }, { 0.9, 0 }, { 0.2, -1 }, { -1, 0 } } do
				harness.moveStick("Thumbstick1", lean[1], lean[2])
				recorder.note(GuiService.SelectedObject)
			end
			place("TextButton", "E", screen, 200, 40)
			harness.moveStick("Thumbstick1", 0.8, 0)
			harness.moveStick("Thumbstick1", 1, 0)
			harness.moveStick("Thumbstick2", 0, 1)
			recorder.note(GuiService.SelectedObject)
			expect(recorder.take()).to.equal("A B D C D")
		end)

		it("prefer what is in line, and pass over what cannot be selected", function()
			place("TextButton", "Far", screen, 0, 400, { SelectionOrder = 9 })
			place("TextButton", "Hidden", screen, 0, 100, { Visible = false })
			local clipper = place("Frame", "Clipper", screen, 0, 150, { ClipsDescendants = true })
			place("TextButton", "Clipped", clipper, 0, 50)
			c.Selectable = false
			expect(route("DPadDown DPadRight")).to.equal("Far D")
		end)

		it("follow NextSelection, unless its object is not Selectable", function()
			a.NextSelectionUp, c.NextSelectionRight = c, b
			b.Selectable = false
			expect(route("DPadUp DPadRight")).to.equal("C C")
		end)

		it("search a group first, and leave it only by Escape", function()
			b.Position = UDim2.fromOffset(500, 300)
			top.SelectionGroup = true
			top.SelectionBehaviorLeft = Enum.SelectionBehavior.Stop
			expect(route("DPadDown DPadLeft DPadLeft")).to.equal("B A A")
			b.Visible = false
			top.SelectionBehaviorDown = Enum.SelectionBehavior.Stop
			expect(route("DPadDown DPadRight")).to.equal("A D")
		end)

		it("stay inside a group that stops them all, through the groups within it", function()
			local dialog = place("Frame", "Dialog", screen, 100, 100, { SelectionGroup = true })
			for _, side in { "Up", "Down", "Left", "Right" } do
				dialog[`SelectionBehavior{side}`] = Enum.SelectionBehavior.Stop
			end
			local row = place("Frame", "Row", dialog, 0, 0, { SelectionGroup = true })
			place("TextButton", "Yes", row, 0, 0)
			place("TextButton", "No", dialog, 0, 40)
			GuiService:Select(dialog)
			expect(route("Up Left Down Down Left Up")).to.equal("Yes Yes No No No Yes")
		end)

		it("scroll the selection into view", function()
			local list = place("ScrollingFrame", "List", screen, 0, 100, {
				CanvasSize = UDim2.fromOffset(0, 400),
				Size = UDim2.fromOffset(200, 80),
				Selectable = false,
			})
			for row = 1, 10 do
				place("TextButton", row, list, 0, (row - 1) * 40)
			end
			expect(route("Down Down Down Down Down")).to.equal("C 1 2 3 4")
			expect(list.CanvasPosition.Y).to.equal(80)
			harness.press("PageDown")
			expect(list.CanvasPosition.Y).to.equal(160)
			harness.press("End")
			expect(list.CanvasPosition.Y).to.equal(320)
		end)
	end)

	describe("activation", function()
		it("presses the selected button with ButtonA or Return", function()
			for _, event in { "InputBegan", "InputEnded", "Activated" } do
				a[event]:Connect(function(input)
					recorder.note(event, input.KeyCode.Name, a.GuiState.Name)
				end)
			end
			recorder.listen(a.MouseButton1Click, "Click")
			for _, key in { "ButtonA", "Return" } do
				harness.press(key)
				expect(recorder.take()).to.equal(
					`InputBegan:{key}:Hover InputEnded:{key}:Hover Click Activated:{key}:Hover`
				)
			end
			harness.hold("ButtonA")
			expect(a.GuiState).to.equal(Enum.GuiState.Press)
		end)

		it("does not press what its own handler selects", function()
			recorder.listen(b.Activated, "b")
			for _, behavior in { "Deferred", "Immediate" } do
				harness.setSignalBehavior(behavior)
				GuiService.SelectedObject = a
				a.Activated:Once(function()
					GuiService.SelectedObject = b
				end)
				expect(route("ButtonA")).to.equal("B")
			end
			expect(recorder.take()).to.equal("")
		end)

		it("has a secondary form, by ButtonR3 or Alt and Return", function()
			recorder.listen(a.Activated, "primary")
			recorder.listen(a.SecondaryActivated, "secondary")
			harness.press("ButtonR3")
			harness.press("Return", { with = { "LeftAlt" } })
			expect(recorder.take()).to.equal("secondary:InputObject secondary:InputObject")
		end)

		it("needs an active, interactable button that stays selected", function()
			recorder.listen(a.Activated, "a")
			recorder.listen(b.Activated, "b")
			harness.hold("ButtonA")
			harness.press("DPadRight")
			harness.release("ButtonA")
			top.Interactable = false
			harness.press("ButtonA")
			top.Interactable, b.Active = true, false
			harness.press("ButtonA")
			expect(recorder.take()).to.equal("")
		end)

		it("focuses a TextBox, which then keeps the arrows but not the D-pad", function()
			local box = place("TextBox", "Box", screen, 0, 80)
			expect(route("Down Down Return Up W Return")).to.equal("C Box Box Box Box Box")
			expect(`{box.Text} {box:IsFocused()}`).to.equal("w false")
			harness.press("ButtonA")
			expect(box:IsFocused()).to.equal(true)
			expect(route("DPadUp")).to.equal("C")
			expect(box:IsFocused()).to.equal(false)
		end)
	end)

	it("is toggled by ButtonSelect or BackSlash, with AutoSelectGuiEnabled", function()
		c.SelectionOrder = -1
		expect(route("ButtonSelect DPadDown BackSlash BackSlash")).to.equal("nil nil C nil")
		GuiService.AutoSelectGuiEnabled = false
		expect(route("ButtonSelect")).to.equal("nil")
	end)

	it("marks what it uses as game-processed, until GuiNavigationEnabled is off", function()
		local began = UserInputService.InputBegan:Connect(function(input, processed)
			recorder.note(input.KeyCode.Name, processed)
		end)
		expect(route("DPadDown ButtonX")).to.equal("C C")
		GuiService.GuiNavigationEnabled = false
		expect(route("DPadUp")).to.equal("C")
		began:Disconnect()
		expect(recorder.take()).to.equal("DPadDown:true ButtonX:false DPadUp:false")
	end)

	it("yields only to an action that sinks above the default priority", function()
		local function bind(priority, result)
			ContextActionService:BindActionAtPriority("Step", function(_, state)
				recorder.note(state.Name)
				return Enum.ContextActionResult[result]
			end, false, Enum.ContextActionPriority[priority].Value, Enum.KeyCode.DPadDown)
		end
		bind("High", "Sink")
		expect(`{route("DPadDown")} {recorder.take()}`).to.equal("A Begin End")
		bind("High", "Pass")
		expect(`{route("DPadDown DPadUp")} {recorder.take()}`).to.equal("C A Begin End")
		bind("Medium", "Sink")
		expect(`{route("DPadDown")} {recorder.take()}`).to.equal("C ")
	end)

	it("shows the gamepad to UserInputService", function()
		local pad, button = Enum.UserInputType.Gamepad1, Enum.KeyCode.ButtonX
		harness.hold(button)
		expect(UserInputService.GamepadEnabled).to.equal(true)
		expect(UserInputService:GetConnectedGamepads()[1]).to.equal(pad)
		expect(UserInputService:IsGamepadButtonDown(pad, button)).to.equal(true)
		harness.release(button)
		expect(UserInputService:IsGamepadButtonDown(pad, button)).to.equal(false)
		UserInputService:SetNavigationGamepad(pad, false)
		expect(route("DPadDown")).to.equal("A")
		UserInputService:SetNavigationGamepad(pad, true)
		expect(UserInputService:IsNavigationGamepad(pad)).to.equal(true)
		expect(route("DPadDown")).to.equal("C")
	end)
end
