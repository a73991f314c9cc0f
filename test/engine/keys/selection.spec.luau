local harness = require("@studless/harness")
local newRecorder = require("../core/recorder")
local place = require("./place")

return function()
	local GuiService = game:GetService("GuiService")
	local screen, panel, first, second, recorder

	beforeEach(function()
		screen = harness.mount()
		panel = place("Frame", "Panel", screen, 0, 0)
		second = place("TextButton", "Second", panel, 0, 50)
		first = place("TextButton", "First", panel, 0, 0)
		recorder = newRecorder()
	end)
	afterEach(function()
		harness.restoreStubs()
		harness.cleanup()
	end)

	it("announces a change to both objects, their ancestors and the service", function()
		GuiService.SelectedObject = first
		recorder.listen(first.SelectionLost, "lost")
		recorder.listen(second.SelectionGained, "gained")
		for _, object in { first, second, panel } do
			recorder.listen(object.SelectionChanged, object.Name)
		end
		GuiService.Changed:Once(recorder.note)
		GuiService.SelectedObject = second
		GuiService.SelectedObject = second
		expect(recorder.take()).to.equal(
			"lost gained First:false:First:Second Second:true:First:Second Panel:false:First:Second SelectedObject"
		)
	end)

	it("lets a listener send the selection elsewhere", function()
		GuiService.SelectedObject = first
		recorder.listen(first.SelectionGained, "back")
		recorder.listen(second.SelectionGained, "escaped")
		first.SelectionLost:Once(function()
			GuiService.SelectedObject = first
		end)
		GuiService.SelectedObject = second
		expect(GuiService.SelectedObject).to.equal(first)
		expect(recorder.take()).to.equal("back")
	end)

	it("refuses what is not Selectable or not in the PlayerGui, with a warning", function()
		GuiService.SelectedObject = first
		for _, object in { panel, Instance.new("TextButton") } do
			GuiService.SelectedObject = object
			local history = game:GetService("LogService"):GetLogHistory()
			expect(history[#history].message:find(object:GetFullName(), 1, true)).to.be.ok()
		end
		first.Selectable = false
		harness.advanceFrames(2)
		expect(GuiService.SelectedObject).to.equal(first)
	end)

	it("follows an object within the PlayerGui, and ends when it leaves", function()
		GuiService.SelectedObject = first
		recorder.listen(first.SelectionLost, "lost")
		first.Parent = screen
		panel.Visible = false
		harness.advanceFrames(2)
		expect(GuiService.SelectedObject).to.equal(first)
		screen:Destroy()
		expect(GuiService.SelectedObject).to.equal(nil)
		expect(recorder.take()).to.equal("lost")
	end)

	it("ends if the object is still hidden a frame later", function()
		panel.Visible = false
		GuiService.SelectedObject = first
		panel.Visible = true
		harness.advanceFrames(1)
		expect(GuiService.SelectedObject).to.equal(first)
		screen.Enabled = false
		harness.advanceFrames(1)
		expect(GuiService.SelectedObject).to.equal(nil)
	end)

	it("starts on the least SelectionOrder that is visible and on screen", function()
		place("TextButton", "Hidden", panel, 0, 0, { SelectionOrder = -5, Visible = false })
		place("TextButton", "Away", panel, -200, 0, { SelectionOrder = -5 })
		place("TextButton", "Outside", screen, 0, 0, { SelectionOrder = -5 })
		GuiService:Select(panel)
		expect(GuiService.SelectedObject).to.equal(first)
		second.SelectionOrder = -1
		GuiService:Select(panel)
		expect(GuiService.SelectedObject).to.equal(second)
		expect(function()
			GuiService:Select(workspace)
		end).to.throw("needs the PlayerGui")
	end)

	it("reports the top bar of the current viewport", function()
		local changed = recorder.listen(GuiService:GetPropertyChangedSignal("TopbarInset"), "bar")
		harness.setViewport(800, 600)
		changed:Disconnect()
		expect(recorder.take()).to.equal("bar")
		local topLeft, bottomRight = GuiService:GetGuiInset()
		expect(topLeft).to.equal(Vector2.new(0, 58))
		expect(bottomRight).to.equal(Vector2.zero)
		expect(GuiService.TopbarInset).to.equal(Rect.new(0, 0, 800, 58))
		expect(GuiService:GetInsetArea(Enum.ScreenInsets.None)).to.equal(Rect.new(0, -58, 800, 542))
	end)

	it("has a player's default settings, which a test can stub", function()
		expect(GuiService.ReducedMotionEnabled).to.equal(false)
		expect(GuiService.PreferredTransparency).to.equal(1)
		expect(GuiService:IsTenFootInterface()).to.equal(false)
		GuiService.Changed:Once(recorder.note)
		harness.stub(GuiService, "ReducedMotionEnabled", true)
		expect(GuiService.ReducedMotionEnabled).to.equal(true)
		expect(recorder.take()).to.equal("ReducedMotionEnabled")
	end)

	it("ends when the object is destroyed, which hears of it", function()
		GuiService.SelectedObject = first
		recorder.listen(first.SelectionLost, "lost")
		recorder.listen(panel.SelectionChanged, "panel")
		GuiService.Changed:Once(recorder.note)
		first:Destroy()
		expect(GuiService.SelectedObject).to.equal(nil)
		expect(recorder.take()).to.equal("lost panel:false:First:nil SelectedObject")
	end)

	it("passes over a template that a script holds", function()
		place("TextButton", "Template", Instance.new("LocalScript", panel), 0, 0, { SelectionOrder = -5 })
		GuiService:Select(panel)
		expect(GuiService.SelectedObject).to.equal(first)
	end)

	it("keeps GuiState at Hover while either it or the mouse is on an object", function()
		GuiService.SelectedObject = first
		harness.hover(first)
		harness.hover(second)
		expect(first.GuiState).to.equal(Enum.GuiState.Hover)
		GuiService.SelectedObject = second
		GuiService.SelectedObject = nil
		expect(`{first.GuiState.Name} {second.GuiState.Name}`).to.equal("Idle Hover")
	end)
end
