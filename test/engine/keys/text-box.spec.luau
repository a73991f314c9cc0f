local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local place = require("./place")

return function()
	local ContextActionService = game:GetService("ContextActionService")
	local UserInputService = game:GetService("UserInputService")
	local SHIFT, CONTROL = { with = { "LeftShift" } }, { with = { "LeftControl" } }
	local screen, box, recorder

	beforeEach(function()
		screen = harness.mount()
		box = place("TextBox", "Box", screen, 0, 0, { Text = "" })
		recorder = newRecorder()
	end)
	afterEach(harness.cleanup)

	local function edit(text, cursor)
		box:CaptureFocus()
		box.Text = text
		box.CursorPosition = cursor or #text + 1
	end

	describe("focus", function()
		it("passes from one box to the next, and the service reports it", function()
			local other = place("TextBox", "Other", screen, 0, 50)
			local gained = recorder.listen(UserInputService.TextBoxFocused, "gained")
			local released = recorder.listen(UserInputService.TextBoxFocusReleased, "released")
			recorder.listen(box.Focused, "Focused")
			recorder.listen(box.FocusLost, "FocusLost")
			box:CaptureFocus()
			box:CaptureFocus()
			other:ReleaseFocus()
			expect(box:IsFocused()).to.equal(true)
			other:CaptureFocus()
			expect(UserInputService:GetFocusedTextBox()).to.equal(other)
			expect(box.CursorPosition).to.equal(-1)
			expect(recorder.take()).to.equal("gained:Box Focused released:Box FocusLost:false:nil gained:Other")
			gained:Disconnect()
			released:Disconnect()
		end)

		it("says how the editing ended", function()
			box.FocusLost:Connect(function(enterPressed, input)
				recorder.note(enterPressed, input and input.UserInputType.Name)
			end)
			for _, key in { "Return", "KeypadEnter", "Escape", "ButtonB" } do
				box:CaptureFocus()
				harness.press(key)
			end
			harness.click(box)
			harness.click(Vector2.new(500, 500))
			box:CaptureFocus()
			box:ReleaseFocus(true)
			expect(recorder.take()).to.equal(
				"true:Keyboard true:Keyboard false:Keyboard false:Gamepad1 false:MouseButton1 true:nil"
			)
		end)

		it("clears the text only with ClearTextOnFocus", function()
			box.Text, box.ClearTextOnFocus = "kept", false
			box:CaptureFocus()
			expect(box.Text).to.equal("kept")
			expect(box.CursorPosition).to.equal(5)
			box:ReleaseFocus()
			box.ClearTextOnFocus = true
			box:CaptureFocus()
			expect(box.Text).to.equal("")
		end)

		it("is lost with the box, and cannot be taken outside the game", function()
			recorder.listen(box.FocusLost, "FocusLost")
			box:CaptureFocus()
			screen:Destroy()
			expect(recorder.take()).to.equal("FocusLost:false:nil")
			Instance.new("TextBox"):CaptureFocus()
			expect(UserInputService:GetFocusedTextBox()).to.equal(nil)
		end)

		it("stays with a box that takes it back", function()
			box.FocusLost:Once(function()
				box:CaptureFocus()
			end)
			box:CaptureFocus()
			place("TextBox", "Other", screen, 0, 50):CaptureFocus()
			expect(UserInputService:GetFocusedTextBox()).to.equal(box)
		end)

		it("makes keys game-processed, and keeps them from actions of any priority", function()
			local began = UserInputService.InputBegan:Connect(function(input, processed)
				recorder.note(input.KeyCode.Name, processed)
			end)
			ContextActionService:BindActionAtPriority("Use", function(name)
				recorder.note(name)
			end, false, 9000, Enum.KeyCode.E)
			box:CaptureFocus()
			for _, key in { "E", "Return", "Q" } do
				harness.press(key)
			end
			began:Disconnect()
			ContextActionService:UnbindAction("Use")
			expect(recorder.take()).to.equal("E:true Return:true Q:false")
		end)
	end)

	describe("editing", function()
		it("types every printable ASCII character", function()
			local text = ""
			for code = 32, 126 do
				text ..= string.char(code)
			end
			harness.typeInto(box, text)
			expect(box.Text).to.equal(text)
		end)

		it("counts the cursor in bytes, and deletes whole graphemes", function()
			harness.typeInto(box, "Hello👋")
			expect(box.CursorPosition).to.equal(10)
			harness.typeInto(box, "e\u{301}!")
			harness.press("Left")
			harness.press("Backspace")
			harness.press("Left")
			harness.press("Delete")
			expect(box.Text).to.equal("Hello!")
		end)

		it("edits text that is not UTF-8, and never splits a character", function()
			edit("a\255")
			harness.press("Backspace")
			expect(box.Text).to.equal("a")
			edit("👋", 3)
			harness.press("X")
			expect(box.Text).to.equal("x👋")
		end)

		it("selects with Shift, and types over the selection", function()
			edit("one two")
			harness.press("Left", { with = { "LeftShift", "LeftControl" } })
			expect(`{box.SelectionStart} {box.CursorPosition}`).to.equal("8 5")
			harness.press("Two", SHIFT)
			expect(`{box.Text} {box.SelectionStart} {box.CursorPosition}`).to.equal("one @ -1 6")
			harness.press("Home", SHIFT)
			harness.press("Right")
			expect(`{box.SelectionStart} {box.CursorPosition}`).to.equal("-1 6")
		end)

		it("cuts, pastes and deletes words", function()
			edit("ab cd ")
			for _, key in { "A", "X", "V", "V", "Backspace", "Home", "Delete" } do
				harness.press(key, CONTROL)
			end
			expect(box.Text).to.equal("cd ab ")
		end)

		it("takes Return as a new line with MultiLine, and moves between lines", function()
			box.MultiLine = true
			harness.typeInto(box, "añb\ncd")
			harness.press("Up")
			expect(box.CursorPosition).to.equal(4)
			harness.press("End")
			harness.press("Down")
			expect(box.CursorPosition).to.equal(8)
			expect(box.Text).to.equal("añb\ncd")
		end)

		it("selects but does not change text without TextEditable", function()
			box.TextEditable = false
			edit("fixed")
			harness.press("Q")
			harness.press("A", CONTROL)
			harness.press("Backspace")
			expect(`{box.Text} {box.SelectionStart} {box.CursorPosition}`).to.equal("fixed 1 6")
		end)

		it("keeps the cursor inside text that a listener filters", function()
			box:GetPropertyChangedSignal("Text"):Connect(function()
				box.Text = box.Text:gsub("%D", "")
			end)
			harness.typeInto(box, "1a2b")
			expect(`{box.Text} {box.CursorPosition}`).to.equal("12 3")
			box.CursorPosition = 99
			expect(box.CursorPosition).to.equal(3)
		end)
	end)
end
