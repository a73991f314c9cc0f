local Jest = require("@studless/jest")
local support = require(script.Parent.support)

Jest.test("uses the game's own React", function()
	Jest.expect(support.UI.React).toBe(support.React)
end)
