-- Ways to press a part, and to hear what it complains of.
local LogService = game:GetService("LogService")
local harness = require("@studless/harness")
local support = require(script.Parent.support)

local function selectAndPress(key)
	return function(button)
		harness.navigateTo(button)
		harness.press(key)
	end
end

local presses = {
	{ device = "mouse", press = harness.click },
	{ device = "touch", press = harness.tap },
	{ device = "keyboard", press = selectAndPress("Return") },
	{ device = "gamepad", press = selectAndPress("ButtonA") },
}

--- What was printed or warned while `action` ran.
local function outputOf(action)
	local lines = {}
	local connection = LogService.MessageOut:Connect(function(message)
		table.insert(lines, message)
	end)
	action()
	harness.settle()
	connection:Disconnect()
	return table.concat(lines, "\n")
end

--- The message of the error that rendering `element` throws.
local function errorOf(element)
	local message
	local Boundary = support.React.Component:extend("Boundary")
	function Boundary.getDerivedStateFromError(problem)
		message = if type(problem) == "table" then problem.message else problem
		return { failed = true }
	end
	function Boundary:render()
		return if self.state.failed then nil else element
	end
	support.render(support.e(Boundary))
	return message
end

return { presses = presses, outputOf = outputOf, errorOf = errorOf }
