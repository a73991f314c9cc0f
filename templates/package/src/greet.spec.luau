local Jest = require("@studless/jest")

local Greeter = require(script.Parent)

Jest.test("greets by name", function()
	Jest.expect(Greeter.greet("world")).toBe("Hello, world!")
end)
