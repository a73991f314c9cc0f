-- A first spec, to replace with your own. Any module named NAME.spec is one.
local Jest = require("@studless/jest")

Jest.test("a part lands in the workspace", function()
	local part = Instance.new("Part")
	part.Parent = workspace

	Jest.expect(part:GetFullName()).toBe("Workspace.Part")
end)
