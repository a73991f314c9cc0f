local JestGlobals = require("@studless/jest")
local afterEach, beforeEach = JestGlobals.afterEach, JestGlobals.beforeEach
local expect, jest, test = JestGlobals.expect, JestGlobals.jest, JestGlobals.test

local takenEarly = task.delay
local log

local function note(entry)
	table.insert(log, entry)
end

beforeEach(function()
	log = {}
	jest.useFakeTimers()
end)

afterEach(function()
	jest.useRealTimers()
end)

test("timers run in order of time, then of arrival, once they are due", function()
	task.delay(0.2, note, "late")
	takenEarly(0.07, note, "first")
	delay(0.07, function()
		note("second")
		task.delay(0.01, note, os.clock())
	end)
	jest.advanceTimersByTime(69)
	expect(log).toEqual({})
	jest.advanceTimersByTime(11)
	expect(log).toEqual({ "first", "second", 0.07 })
	expect(jest.getTimerCount()).toBe(1)
	expect(task.delay).toHaveBeenCalledTimes(3)
end)

test("task.wait and wait sleep until the clock moves", function()
	for _, sleep in { task.wait, wait } do
		task.spawn(function()
			note((sleep(2)))
		end)
	end
	expect(log).toEqual({})
	jest.runAllTimers()
	expect(log).toEqual({ 2, 2 })
end)

test("a delayed callback may wait, and a thread may be delayed", function()
	task.delay(1, function()
		task.wait(1)
		note("woke")
	end)
	task.delay(1.5, coroutine.create(note), "thread")
	jest.runAllTimers()
	expect(log).toEqual({ "thread", "woke" })
end)

test("cancelled and cleared timers never run", function()
	task.cancel(task.delay(1, note, "cancelled"))
	task.cancel(task.spawn(task.wait, 1))
	expect(jest.getTimerCount()).toBe(0)
	task.delay(1, note, "cleared")
	jest.clearAllTimers()
	jest.runAllTimers()
	expect({ log, os.clock() }).toEqual({ {}, 0 })
end)

test("runOnlyPendingTimers leaves the timers that it causes", function()
	local function again()
		note(time())
		task.delay(1, again)
	end
	task.delay(1, again)
	jest.runOnlyPendingTimers()
	jest.runOnlyPendingTimers()
	expect(log).toEqual({ 1, 2 })
end)

test("advanceTimersToNextTimer takes every timer of a moment as one step", function()
	for index, seconds in { 1, 1, 2, 3, 4 } do
		task.delay(seconds, note, index)
	end
	jest.advanceTimersToNextTimer()
	expect(log).toEqual({ 1, 2 })
	jest.advanceTimersToNextTimer(2)
	expect(log).toEqual({ 1, 2, 3, 4 })
end)

test("a callback's error comes out of the call that ran it", function()
	task.delay(1, error, "exploded")
	task.delay(2, note, "next")
	expect(jest.runAllTimers).toThrow("exploded")
	jest.runAllTimers()
	expect(log).toEqual({ "next" })
end)

test("an endless chain is stopped", function()
	jest.useRealTimers().useFakeTimers({ timerLimit = 50 })
	local function again(schedule, ...)
		schedule(...)
	end
	local function timer()
		again(task.delay, 1, timer)
	end
	local stop = false
	local function deferred()
		if not stop then
			again(task.defer, deferred)
		end
	end
	timer()
	deferred()
	expect(jest.runAllTimers).toThrow("Aborting after running 50 timers")
	expect(jest.runAllTicks).toThrow("Aborting after running 50 timers")
	stop = true
end)

test("every clock follows the system time", function()
	jest.setSystemTime(DateTime.fromUnixTimestamp(86400))
	jest.advanceTimersByTime(2000)
	expect({ tick(), os.time(), DateTime.now().UnixTimestamp }).toEqual({ 86402, 86402, 86402 })
	expect({ time(), os.clock(), jest.now() }).toEqual({ 2, 2, 86402000 })
	expect(os.date("!%d %S")).toBe("02 02")
	expect(os.time({ year = 1970, month = 1, day = 2, hour = 0 })).toBe(86400)
	expect(jest.getRealSystemTime().UnixTimestamp).toBeGreaterThan(1e9)
	jest.useRealTimers()
	expect(os.time()).toBeGreaterThan(1e9)
end)

test("options set the start, and leave functions real", function()
	jest.useRealTimers().useFakeTimers({ now = 10, doNotFake = { "os.time" } })
	expect(tick()).toBe(10)
	expect(os.time()).toBeGreaterThan(1e9)
end)

test("with a frame time, timers fire at the end of their frame", function()
	jest.setEngineFrameTime(1000 / 60)
	expect(jest.getEngineFrameTime()).toBe(1000 / 60)
	task.delay(0.01, note, "this frame")
	task.delay(1 / 60, note, "next frame")
	jest.advanceTimersByTime(0)
	expect(log).toEqual({ "this frame" })
	for _ = 2, 600 do
		jest.advanceTimersByTime(0)
	end
	expect(os.clock()).toBeCloseTo(10, 6)
end)

test("runAllTicks runs deferred tasks, and runAllImmediates spawned ones too", function()
	spawn(function()
		note("spawned")
	end)
	task.defer(task.defer, note, "deferred")
	task.cancel(task.defer(note, "cancelled"))
	jest.runAllTicks()
	expect(log).toEqual({ "deferred" })
	jest.runAllImmediates()
	wait(0.1)
	expect(log).toEqual({ "deferred", "spawned" })
end)

test("deferred tasks and wait also run unasked, while timers do not", function()
	task.defer(note, "deferred")
	task.delay(0.5, note, "timer")
	wait(1)
	expect(log).toEqual({ "deferred" })
	expect(jest.getTimerCount()).toBe(1)
end)

test("resetting and restoring mocks leaves timers fake", function()
	jest.resetAllMocks().restoreAllMocks()
	task.delay(1, note, "fake")
	jest.runAllTimers()
	expect(log).toEqual({ "fake" })
end)

test("real timers cannot be moved", function()
	jest.useRealTimers()
	for _, name in
		{
			"advanceTimersByTime",
			"advanceTimersToNextTimer",
			"getEngineFrameTime",
			"getTimerCount",
			"runAllImmediates",
			"runAllTicks",
			"runAllTimers",
			"runOnlyPendingTimers",
			"setEngineFrameTime",
			"setSystemTime",
		}
	do
		expect(function()
			jest[name](1)
		end).toThrow("Call `jest.useFakeTimers()`")
	end
end)

test("a time that makes no sense is refused", function()
	expect(function()
		jest.advanceTimersByTime(-1)
	end).toThrow("not negative; -1 given")
	expect(function()
		jest.setSystemTime("noon")
	end).toThrow("a DateTime or a number; string given")
	expect(function()
		jest.useRealTimers().useFakeTimers({ doNotFake = { "Date" } })
	end).toThrow("doNotFake names Date")
end)

test("many timers fire by their time, then in order of arrival", function()
	jest.useFakeTimers()
	local random, fired, expected = Random.new(7), {}, {}
	for index = 1, 500 do
		local seconds = random:NextInteger(1, 40)
		local thread = task.delay(seconds, table.insert, fired, seconds * 1000 + index)
		if index % 5 == 0 then
			task.cancel(thread)
		else
			table.insert(expected, seconds * 1000 + index)
		end
	end
	table.sort(expected)
	expect(jest.getTimerCount()).toBe(400)
	jest.runAllTimers()
	expect(fired).toEqual(expected)
end)

test("task.delay is a mock only while timers are fake", function()
	jest.useFakeTimers()
	expect(type(task.delay)).toBe("table")
	jest.useRealTimers()
	expect(type(task.delay)).toBe("function")
end)
