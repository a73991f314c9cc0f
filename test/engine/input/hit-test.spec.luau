local harness = require("@studless/harness")
local stage = require("./stage")

return function()
	local add, namesAt = stage.add, stage.namesAt
	beforeEach(stage.open)
	afterEach(stage.close)

	it("counts the top and left edges, and not the others", function()
		add("Frame", "A")
		expect(namesAt(0, 0)).to.equal("A")
		expect(namesAt(99, 99)).to.equal("A")
		expect(namesAt(100, 50) .. namesAt(50, 100) .. namesAt(0 / 0, 0)).to.equal("")
	end)

	it("orders by ZIndex among siblings, or across the screen when Global", function()
		local low = add("Frame", "Low", { ZIndex = 2 })
		add("Frame", "Above", { ZIndex = 9, Parent = low })
		add("Frame", "Below", { ZIndex = 1, Parent = low })
		add("Frame", "High", { ZIndex = 3 })
		add("Frame", "Later", { ZIndex = 3 })
		expect(namesAt(5, 5)).to.equal("Later High Above Below Low")
		stage.screen.ZIndexBehavior = Enum.ZIndexBehavior.Global
		expect(namesAt(5, 5)).to.equal("Above Later High Low Below")
	end)

	it("puts DisplayOrder before ZIndex, and skips a disabled screen", function()
		local other = harness.mount()
		add("Frame", "First")
		add("Frame", "Second", { Parent = other, ZIndex = 50 })
		expect(namesAt(5, 5)).to.equal("Second First")
		stage.screen.DisplayOrder = 1
		expect(namesAt(5, 5)).to.equal("First Second")
		stage.screen.Enabled = false
		expect(namesAt(5, 5)).to.equal("Second")
	end)

	it("sees through folders, but not into hidden objects or scripts", function()
		add("Frame", "Filed", { Parent = Instance.new("Folder", stage.screen) })
		add("Frame", "Template", { Parent = Instance.new("LocalScript", stage.screen) })
		add("Frame", "Child", { Parent = add("Frame", "Hidden", { Visible = false }) })
		expect(namesAt(5, 5)).to.equal("Filed")
	end)

	it("clips by every upright ancestor that asks, and by a CanvasGroup", function()
		local outer = add("Frame", "Outer")
		local inner = add("CanvasGroup", "Inner", { Parent = outer, Size = UDim2.fromOffset(200, 50) })
		add("Frame", "Leaf", { Parent = inner, Size = UDim2.fromOffset(300, 300) })
		expect(namesAt(150, 25)).to.equal("Leaf Inner")
		expect(namesAt(50, 75)).to.equal("Outer")
		outer.ClipsDescendants = true
		expect(namesAt(150, 25)).to.equal("")
		outer.Rotation = 1
		expect(namesAt(150, 25)).to.equal("Leaf Inner")
	end)

	it("turns an object and its children clockwise about its centre", function()
		local bar = add("Frame", "Bar", {
			Position = UDim2.fromOffset(100, 190),
			Size = UDim2.fromOffset(200, 20),
			Rotation = 45,
		})
		add("Frame", "Tip", { Parent = bar, Size = UDim2.fromOffset(20, 20) })
		expect(namesAt(260, 260)).to.equal("Bar")
		expect(namesAt(136, 136)).to.equal("Tip Bar")
		expect(namesAt(260, 140) .. namesAt(290, 200)).to.equal("")
	end)

	it("gives a click to the button that is in front by those rules", function()
		local back = add("TextButton", "Back", { ZIndex = 9 })
		local overlay = harness.mount()
		local front = add("TextButton", "Front", { Parent = overlay })
		stage.hear(back, "Activated")
		stage.hear(front, "Activated")
		local function clickCornerWith(object, property, value)
			local before = object[property]
			object[property] = value
			harness.click(Vector2.new(2, 2))
			object[property] = before
			return stage.log.take()
		end
		expect(clickCornerWith(overlay, "DisplayOrder", 1)).to.equal("Front.Activated")
		expect(clickCornerWith(overlay, "DisplayOrder", -1)).to.equal("Back.Activated")
		expect(clickCornerWith(overlay, "Enabled", false)).to.equal("Back.Activated")
		expect(clickCornerWith(front, "Visible", false)).to.equal("Back.Activated")
		expect(clickCornerWith(front, "Rotation", 45)).to.equal("Back.Activated")
		expect(clickCornerWith(front, "Interactable", false)).to.equal("")
	end)
end
