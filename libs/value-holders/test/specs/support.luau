local jest = require("@studless/jest").jest

local support = {}

-- Every change of the holder from now on, as "old>new".
function support.record(holder)
	local changes = {}
	local connection = holder.valueChanged:Connect(function(new, old)
		table.insert(changes, `{old}>{new}`)
	end)
	return changes, connection
end

-- The uncaught errors that `action` reports, kept from failing the test.
function support.uncaughtDuring(action)
	local errors = {}
	local spawn = jest.spyOn(jest.globalEnv.task, "spawn").mockImplementation(function(...)
		local ok, problem = pcall(...)
		if not ok then
			table.insert(errors, problem)
		end
	end)
	local ok, problem = pcall(action)
	spawn.mockRestore()
	assert(ok, problem)
	return errors
end

return support
