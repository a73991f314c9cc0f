-- Ways to press a part, and to see what it shows, reports and complains of.
local Jest = require("@studless/jest")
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

local function shows(text)
	return harness.queryByText(text) ~= nil
end

--- A list, and a callback that adds to it. Nothing is recorded as "none".
local function recorder()
	local values = {}
	return values, function(value)
		table.insert(values, if value == nil then "none" else value)
	end
end

--- The warnings of `action`, which are kept out of the test's output.
local function outputOf(action)
	local lines = {}
	local spy = Jest.jest.spyOn(Jest.jest.globalEnv, "warn").mockImplementation(function(message)
		table.insert(lines, tostring(message))
	end)
	action()
	harness.settle()
	spy.mockRestore()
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
	function Boundary:init()
		self:setState({ failed = false })
	end
	function Boundary:render()
		return if self.state.failed then nil else element
	end
	outputOf(function()
		support.render(support.e(Boundary))
	end)
	return message
end

return {
	presses = presses,
	selectAndPress = selectAndPress,
	shows = shows,
	recorder = recorder,
	outputOf = outputOf,
	errorOf = errorOf,
}
