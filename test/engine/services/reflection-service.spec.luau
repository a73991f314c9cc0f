local Jest = require("@studless/jest")

local expect, test = Jest.expect, Jest.test
local ReflectionService = game:GetService("ReflectionService")

test("a class knows its place in the hierarchy", function()
	local button = ReflectionService:GetClass("GuiButton")
	expect({ button.Name, button.Superclass }).toEqual({ "GuiButton", "GuiObject" })
	expect(button.Subclasses).toEqual({ "ImageButton", "TextButton" })
	expect(ReflectionService:GetClass("Object").Superclass).toBeNil()
	expect(ReflectionService:GetClass("Buton")).toBeNil()
	expect(button.Permits).toEqual({})
	expect(ReflectionService:GetClass("Part").Permits.New).toBeDefined()
	expect(ReflectionService:GetClass("Hint").Display.DeprecationMessage).toBeDefined()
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

local function named(members, name)
	for _, member in members do
		if member.Name == name then
			return member
		end
	end
	return nil
end

test("properties have their owner, type and permits", function()
	local properties = ReflectionService:GetPropertiesOfClass("Part")
	expect(named(properties, "Anchored")).toMatchObject({
		Owner = "BasePart",
		Serialized = true,
		Type = { EngineType = "bool", ScriptType = "boolean" },
	})
	expect(named(properties, "Shape").Type.EnumType).toBe("PartType")
	expect(named(properties, "Position").Serialized).toBe(false)
	expect(named(properties, "Mass").Permits.Write).toBeNil()
	expect(named(properties, "Velocity").Display.DeprecationMessage).toBeDefined()
	expect(named(properties, "Color3uint8")).toBeNil()
	expect(named(ReflectionService:GetPropertiesOfClass("Part", { ExcludeInherited = true }), "Anchored")).toBeNil()
	expect(ReflectionService:GetPropertiesOfClass("Buton")).toBeNil()
end)

test("methods and events have their signatures", function()
	local waiting = named(ReflectionService:GetMethodsOfClass("Players"), "GetUserIdFromNameAsync")
	expect(waiting).toMatchObject({
		CanYield = true,
		Parameters = { { Name = "userName" } },
		ReturnType = { ScriptType = "number" },
	})
	local touched = named(ReflectionService:GetEventsOfClass("Part", { ExcludeDisplay = true }), "Touched")
	expect(touched.Parameters[1].Type.InstanceType).toBe("BasePart")
	expect(touched.Display).toBeNil()
end)

test("a narrower context hides what plugins may use", function()
	local filter = { Security = SecurityCapabilities.new() }
	expect(named(ReflectionService:GetMethodsOfClass("Folder"), "GetDebugId")).toBeDefined()
	expect(named(ReflectionService:GetMethodsOfClass("Folder", filter), "GetDebugId")).toBeNil()
	expect(named(ReflectionService:GetPropertiesOfClass("Script", filter), "RunContext").Permits.Write).toBeNil()
end)
