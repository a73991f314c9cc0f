local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local Counter = require(script.Parent.Counter)

Jest.afterEach(harness.cleanup)

Jest.test("counts clicks", function()
	harness.mount(function(screen)
		Counter.mount(screen)
	end)
	local button = harness.getByText("Clicks: 0")

	harness.click(button)

	Jest.expect(button.Text).toBe("Clicks: 1")
end)
