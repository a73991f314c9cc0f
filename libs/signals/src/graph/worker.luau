--!strict
-- Users' code runs on pooled threads, where a yield can be caught as pcall catches an error.
local DONE, HAND_OVER, YIELDED = {}, {}, {}
-- Luau allows 200 nested resumes and pcalls. Past this depth, workers run side by side instead.
local MAX_DEPTH = 32
-- Under a metamethod, such as a read of `val`, a worker cannot step aside and has to nest.
local MAX_PINNED_DEPTH = 40
local MAX_WAITING = 1000
local MAX_IDLE = 64

local idle: { thread } = {}
local idleCount = 0
local depth, waitingCount = 0, 0
local active: thread? = nil
local result: any = nil

local function call(job: (any) -> any, argument: any)
	result = job(argument)
end

-- No local holds a job or its result, so an idle worker keeps nothing alive.
local function serve()
	while true do
		call(coroutine.yield(DONE))
	end
end

local function hire(): thread
	if idleCount == 0 then
		local worker = coroutine.create(serve)
		coroutine.resume(worker)
		return worker
	end
	local worker = idle[idleCount]
	idle[idleCount] = nil
	idleCount -= 1
	return worker
end

local function dismiss(worker: thread, isAlive: boolean, message: any): (boolean, any)
	if message == DONE then
		if idleCount < MAX_IDLE then
			idleCount += 1
			idle[idleCount] = worker
		end
		local value = result
		result = nil
		return true, value
	elseif isAlive then
		-- Whatever it waits for must not wake it in the middle of somebody else's run.
		pcall(task.cancel, worker)
		return false, YIELDED
	end
	return false, message
end

-- Runs the job that `first` handed over, and those that it hands over in turn, until `first` stops.
local function relay(first: thread, job: any, argument: any): (boolean, any)
	local waiting = {}
	local worker, isAlive, message = first, true, HAND_OVER
	while message == HAND_OVER or worker ~= first do
		if message == HAND_OVER then
			table.insert(waiting, worker)
			waitingCount += 1
			worker = hire()
		else
			job, argument = dismiss(worker, isAlive, message)
			worker = table.remove(waiting) :: thread
			waitingCount -= 1
		end
		active = worker
		isAlive, message, job, argument = coroutine.resume(worker, job, argument)
	end
	return isAlive, message
end

-- As pcall, for one argument and one result. A job that yields is ended, and gives YIELDED.
local function attempt(job: (any) -> ...any, argument: any): (boolean, any)
	if depth >= MAX_DEPTH and coroutine.running() == active and coroutine.isyieldable() then
		return coroutine.yield(HAND_OVER, job, argument)
	end
	local outer, worker = active, hire()
	active = worker
	depth += 1
	local isAlive, message, nextJob, nextArgument = coroutine.resume(worker, job, argument)
	if message == HAND_OVER then
		isAlive, message = relay(worker, nextJob, nextArgument)
	end
	depth -= 1
	active = outer
	return dismiss(worker, isAlive, message)
end

-- Whether nesting should be avoided from here on.
local function isCramped(): boolean
	return depth >= MAX_DEPTH
		and (waitingCount >= MAX_WAITING or (depth >= MAX_PINNED_DEPTH and not coroutine.isyieldable()))
end

-- Without this, a component that renders itself would take all memory.
local function expectRoom()
	if waitingCount >= MAX_WAITING * 2 then
		error(`Scopes and computations are nested {waitingCount} deep. Does one create itself?`, 0)
	end
end

-- False on a thread that a job has spawned.
local function isWorker(): boolean
	return coroutine.running() == active
end

return { attempt = attempt, isCramped = isCramped, expectRoom = expectRoom, isWorker = isWorker, YIELDED = YIELDED }
