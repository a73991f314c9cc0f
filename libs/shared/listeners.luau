--!strict
-- One spare thread calls every listener in turn. Only when a listener throws or yields does a new
-- thread take over the rest, so a notification costs one resume and allocates nothing.
type Listener = { callback: ((...any) -> ())? }
type Listeners = { entries: { Listener }, count: number }
type Runner = { thread: thread, unfinished: number?, isAbandoned: boolean }

local spare: Runner? = nil

local function deliver(runner: Runner, entries: { Listener }, first: number, last: number, ...: any)
	for index = first, last do
		local callback = entries[index].callback
		if callback then
			runner.unfinished = index
			callback(...)
			if runner.isAbandoned then
				return
			end
		end
	end
	runner.unfinished = nil
end

local function serve(runner: Runner)
	while not runner.isAbandoned do
		deliver(runner, coroutine.yield())
	end
end

local function takeRunner(): Runner
	local runner = spare
	spare = nil
	-- A listener may have kept its thread, and cancelled it since.
	if runner and coroutine.status(runner.thread) == "suspended" then
		return runner
	end
	local fresh: Runner = { thread = coroutine.create(serve), isAbandoned = false }
	coroutine.resume(fresh.thread, fresh)
	return fresh
end

local function notify(list: Listeners, ...: any)
	local entries = list.entries
	local first, last = 1, #entries
	while first <= last do
		local runner = takeRunner()
		local isOk, problem = coroutine.resume(runner.thread, entries, first, last, ...)
		local unfinished = runner.unfinished
		if not isOk then
			-- Too deep a nesting fails before any listener is reached, and so would the next try.
			if not unfinished then
				error(problem, 0)
			end
			task.spawn(error, debug.traceback(runner.thread, tostring(problem)), 0)
		end
		if not unfinished then
			spare = runner
			return
		end
		runner.isAbandoned = true
		first = unfinished + 1
	end
end

local function removeListener(list: Listeners, listener: Listener)
	if not listener.callback then
		return
	end
	listener.callback = nil
	list.count -= 1
	if list.count * 2 < #list.entries then
		-- A new array, since a notification may be reading the old one.
		local kept = {}
		for _, entry in list.entries do
			if entry.callback then
				table.insert(kept, entry)
			end
		end
		list.entries = kept
	end
end

return {
	createListeners = function(): Listeners
		return { entries = {}, count = 0 }
	end,
	addListener = function(list: Listeners, callback: (...any) -> ()): Listener
		local listener: Listener = { callback = callback }
		table.insert(list.entries, listener)
		list.count += 1
		return listener
	end,
	removeListener = removeListener,
	clearListeners = function(list: Listeners)
		for _, entry in list.entries do
			entry.callback = nil
		end
		list.entries, list.count = {}, 0
	end,
	notify = notify,
}
