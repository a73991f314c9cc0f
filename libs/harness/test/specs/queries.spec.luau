local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local support = require("./support")

local expect, test = Jest.expect, Jest.test
local add, failure = support.add, support.failure

local screen
Jest.beforeEach(function()
	screen = harness.mount()
end)
Jest.afterEach(harness.cleanup)

test("text is what a player reads", function()
	local label = add(screen, "TextLabel", 0, 0, { RichText = true, Text = " <b>Buy</b>\n for &lt;5 " })
	local plain = add(screen, "TextButton", 0, 50, { Text = "<b>voilà</b>" })
	expect(harness.getByText("Buy for <5")).toBe(label)
	expect(harness.getByText("<b>voilà</b>")).toBe(plain)
	expect(harness.queryByText("Buy")).toBeNil()
	expect(harness.getByText({ pattern = "^Buy .*%d$" })).toBe(label)
	expect(harness.getByText(function(text, object)
		return #text > 0 and object:IsA("GuiButton")
	end)).toBe(plain)
end)

test("by placeholder, name and class, in the order of the tree", function()
	local box = add(screen, "TextBox", 0, 0, { Name = "Search", Text = "", PlaceholderText = "Find" })
	local first, second = add(box, "ImageButton", 0, 0), add(screen, "TextButton", 0, 50)
	expect(harness.getByPlaceholder("Find")).toBe(box)
	expect(harness.queryByText("Find")).toBeNil()
	expect(harness.getByName("Search")).toBe(box)
	expect(harness.getAllByClass("GuiButton")).toEqual({ first, second })
	expect(harness.within(box).getByClass("GuiButton")).toBe(first)
	expect(harness.within(box).queryAllByName("Search")).toEqual({})
end)

test("what is hidden is left out unless asked for, and the failure says why", function()
	local panel = add(screen, "Frame", 0, 0, { Name = "Panel", Visible = false })
	local label = add(panel, "TextLabel", 0, 0, { Text = "Secret" })
	expect(harness.getByText("Secret", { hidden = true })).toBe(label)
	expect(failure(harness.getByText, "Secret")).toContain("ScreenGui.Panel.Visible is false")
	panel.Visible, screen.Enabled = true, false
	expect(failure(harness.getAllByText, "Secret")).toContain("ScreenGui.Enabled is false")
end)

test("a failure shows near misses and the tree", function()
	add(screen, "TextButton", 10, 20, { Name = "Confirm", Text = "Save" })
	add(screen, "TextLabel", 10, 70, { Text = "Quit", Visible = false })
	expect(failure(harness.getByText, "Safe")).toBe([[
Found nothing with the text "Safe"

Near misses:
  TextButton ScreenGui.Confirm "Save"

PlayerGui
  ScreenGui
    TextButton Confirm "Save" (10, 20) 100x40
    TextLabel "Quit" (10, 70) 100x40 hidden]])
	expect(failure(harness.getByName, "Save")).toContain("Near misses")
end)

test("a failure stays short however large the UI is", function()
	for index = 1, 120 do
		add(screen, "TextLabel", 0, 0, { Text = `Row {index} {string.rep("é", 200)}` })
	end
	local message = failure(harness.getByText, "Row")
	expect(#message:split("\n")).toBeLessThan(65)
	expect(utf8.len(message)).toBeLessThan(6000)
	expect(message).toContain("and 72 more")
	expect(#harness.formatTree(screen):split("\n")).toBe(121)
end)

test("several matches fail a query for one", function()
	add(screen, "TextLabel", 0, 0, { Text = "Same" })
	add(screen, "TextLabel", 0, 50, { Text = "Same" })
	expect(failure(harness.getByText, "Same")).toContain('TextLabel "Same" (0, 50) 100x40')
	for _, name in { "getByText", "queryByText", "findByText" } do
		expect(failure(harness[name], "Same")).toContain("Found 2 objects")
	end
end)

test("find and waitFor pass only as much time as they need", function()
	local start = time()
	task.delay(2, add, screen, "TextLabel", 0, 0, { Text = "Late" })
	expect(failure(harness.findByText, "Late", { timeout = 1 })).toContain("after 1 s")
	local label = harness.findAllByText("Late")[1]
	expect(time() - start).toBeCloseTo(2)

	task.delay(1, label.Destroy, label)
	expect(harness.waitFor(function()
		expect(harness.queryByText("Late")).toBeNil()
		return "gone"
	end)).toBe("gone")
	expect(time() - start).toBeCloseTo(3)
	expect(failure(harness.waitFor, function()
		return false
	end)).toContain("still returns false")
	expect(failure(harness.waitFor, function()
		error("the last reason")
	end)).toContain("the last reason")
end)

test("wrong arguments are named", function()
	expect(failure(harness.getByText, 5)).toContain("'getByText' (string, { pattern")
	expect(failure(harness.queryByClass, "Buton")).toContain('no class "Buton"')
	expect(failure(harness.getByText, "a", { timeout = 1 })).toContain('no option "timeout"')
	expect(failure(harness.findByText, "a", { timeout = math.huge })).toContain("from 0 to 3600")
	expect(failure(harness.within, nil)).toContain("Instance expected")
	expect(failure(harness.click, "Buy")).toContain("hint: Find the object first")
	add(screen, "TextLabel", 0, 0, { Text = "Buy (5)" })
	expect(failure(harness.getByText, { pattern = "(Buy" })).toContain("is not a Luau pattern")
end)
