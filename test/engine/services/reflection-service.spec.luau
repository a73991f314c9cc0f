local Jest = require("@studless/jest")

local expect, test = Jest.expect, Jest.test
local ReflectionService = game:GetService("ReflectionService")

test("a class knows its place in the hierarchy", function()
	local button = ReflectionService:GetClass("GuiButton")
	expect({ button.Name, button.Superclass }).toEqual({ "GuiButton", "GuiObject" })
	expect(button.Subclasses).toEqual({ "ImageButton", "TextButton" })
	expect(ReflectionService:GetClass("Object").Superclass).toBeNil()
	expect(ReflectionService:GetClass("Buton")).toBeNil()
	expect(function()
		return button.Permits
	end).toThrow("not emulated")
end)

test("IsA narrows the classes", function()
	local names = {}
	for _, class in ReflectionService:GetClasses({ IsA = "GuiButton" }) do
		table.insert(names, class.Name)
	end
	expect(names).toEqual({ "GuiButton", "ImageButton", "TextButton" })
	expect(#ReflectionService:GetClasses()).toBeGreaterThan(500)
	expect(ReflectionService:GetClass("Part", { IsA = "GuiObject" })).toBeNil()
end)
