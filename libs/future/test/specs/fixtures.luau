local Future = require(game.ReplicatedStorage.Future)

local fixtures = {}

function fixtures.later(seconds, ...)
	return Future.new(function(...)
		task.wait(seconds)
		return ...
	end, ...)
end

function fixtures.failsLater(seconds, reason)
	return Future.new(function()
		task.wait(seconds)
		error(reason, 0)
	end)
end

-- A pending future, and a function that makes it return its arguments.
function fixtures.gate()
	local thread
	local future = Future.new(function()
		thread = coroutine.running()
		return coroutine.yield()
	end)
	return future, function(...)
		task.spawn(thread, ...)
	end
end

-- A ready future as text, such as "ok: 1, nil", so that nils and their count show.
function fixtures.show(future)
	if future:isPending() then
		return "pending"
	end
	local result = future:output()
	if result:isCancelled() then
		return "cancelled"
	end
	local values = table.pack(result:unwrap())
	for index = 1, values.n do
		values[index] = tostring(values[index])
	end
	return `{if result:ok() then "ok" else "error"}: {table.concat(values, ", ")}`
end

return fixtures
