local scene = require("./scene")

return function()
	it("measures no text, and has a screen of 800 by 600, until it is in the game", function()
		local folder = Instance.new("Folder")
		local screen = scene.make("ScreenGui", folder)
		local label = scene.frame(screen, 200, 50, nil, "TextLabel")
		expect(screen.AbsoluteSize).to.equal(Vector2.new(800, 600))
		expect(label.TextBounds).to.equal(Vector2.zero)
		expect(label.TextFits).to.equal(false)

		local heard
		label:GetPropertyChangedSignal("TextBounds"):Connect(function()
			heard = label.TextBounds
		end)
		task.wait()
		expect(heard).to.equal(nil)
		folder.Parent = game:GetService("StarterGui")
		task.wait()
		expect(heard.X > 0).to.equal(true)
		expect(label.TextFits).to.equal(true)
		expect(screen.AbsoluteSize.X).to.equal(1920)
		folder:Destroy()
	end)
end
