--!strict
local State = require(script.Parent.state)
local Worker = require(script.Parent.worker)

local current = State.current

local function conclude(listener: State.Node | false, ok: boolean, ...: any): ...any
	current.listener = listener
	if not ok then
		error((...), 0)
	end
	return ...
end

-- A thread that a computation has spawned may yield. The computation then carries on, and needs
-- its listener back at that moment, not when `body` ends.
local function untrackAside(listener: State.Node, body: (...any) -> ...any, ...: any): ...any
	local caller, outcome, isWaiting = coroutine.running(), nil :: any, false
	task.spawn(function(...)
		outcome = table.pack(pcall(body, ...))
		if isWaiting and coroutine.status(caller) == "suspended" then
			task.spawn(caller)
		end
	end, ...)
	current.listener = listener
	if not outcome then
		isWaiting = true
		coroutine.yield()
	end
	return conclude(current.listener, table.unpack(outcome, 1, outcome.n))
end

local function untrack(body: (...any) -> ...any, ...: any): ...any
	local listener = current.listener
	if not listener then
		return body(...)
	end
	current.listener = false
	if Worker.isWorker() then
		return conclude(listener, pcall(body, ...))
	end
	return untrackAside(listener, body, ...)
end

return untrack
