--!strict
-- The two functions that need `...`. In roblox-ts it becomes a new array, which forgets trailing nils.

-- Only the count of arguments tells `signal()` from `signal(nil)`.
local function readOrWrite<Node>(read: (Node) -> unknown, write: (Node, unknown) -> unknown)
	return function(handle: { Node }, ...: unknown): unknown
		if select("#", ...) == 0 then
			return read(handle[1])
		end
		return write(handle[1], (...))
	end
end

-- `untrack` passes on every argument and result, nils included, and is too frequent to pack them.
local function withoutListener(current: { listener: unknown }, isWorker: () -> boolean, runAside: (...any) -> ...any)
	local function conclude(listener: unknown, ok: boolean, ...: unknown): ...unknown
		current.listener = listener
		if not ok then
			error((...), 0)
		end
		return ...
	end
	return function(body: (...unknown) -> ...unknown, ...: unknown): ...unknown
		local listener = current.listener
		if not listener then
			return body(...)
		elseif not isWorker() then
			return runAside(table.pack(body, ...))
		end
		current.listener = false
		return conclude(listener, pcall(body, ...))
	end
end

return { readOrWrite = readOrWrite, withoutListener = withoutListener }
