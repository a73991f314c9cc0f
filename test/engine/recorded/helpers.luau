-- The specs of this folder hold the engine to what scripts were seen to do in Studio.
local harness = require("@studless/harness")

local helpers = {}

function helpers.make(className, properties, parent)
	local made = Instance.new(className)
	for name, value in properties or {} do
		made[name] = value
	end
	made.Parent = parent
	return made
end

--- What a property reads after it was assigned.
function helpers.kept(className, name, value)
	local made = Instance.new(className)
	made[name] = value
	return made[name]
end

function helpers.problem(callback, ...)
	local succeeded, problem = pcall(callback, ...)
	assert(not succeeded, "It did not throw")
	return (string.gsub(problem, "^[%w.-]+%.spec:%d+: ", "@ "))
end

function helpers.deferred(body)
	return function()
		harness.setSignalBehavior("Deferred")
		local succeeded, problem = pcall(body)
		harness.setSignalBehavior("Immediate")
		assert(succeeded, problem)
	end
end

return helpers
