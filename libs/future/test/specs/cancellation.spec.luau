local JestGlobals = require("@studless/jest")
local Future = require(game.ReplicatedStorage.Future)
local fixtures = require(script.Parent.fixtures)
local expect, it = JestGlobals.expect, JestGlobals.it
local gate, later, show = fixtures.gate, fixtures.later, fixtures.show

it("stops the work and wakes those who wait", function()
	local finished = false
	local future = Future.new(function()
		task.wait(2)
		finished = true
	end)
	task.delay(1, future.cancel, future)
	local result = future:await()
	task.wait(2)
	expect({ finished, result:error(), result:isCancelled(), result:isTimedOut() }).toEqual({ false, true, true, false })
	expect(result:unwrap()).toBe("The future was cancelled")
end)

it("leaves a ready future as it is", function()
	local future = Future.ok(1)
	future:cancel()
	expect(show(future)).toBe("ok: 1")
end)

it("stops work that cancels itself at its next yield", function()
	local steps, future = {}, nil
	future = Future.new(function()
		task.wait()
		future:cancel()
		table.insert(steps, "before")
		task.wait()
		table.insert(steps, "after")
	end)
	task.wait(1)
	expect({ show(future), steps }).toEqual({ "cancelled", { "before" } })
end)

it("cancels what a callback returns after cancelling its own future", function()
	local source, open = gate()
	local inner, chained = gate(), nil
	chained = source:andThen(function()
		chained:cancel()
		return inner
	end)
	open()
	expect({ show(chained), show(inner) }).toEqual({ "cancelled", "cancelled" })
end)

it("travels down a chain past every callback", function()
	local source = gate()
	local chained = source:map(error):mapErr(error):unwrapOrElse(error):orElse(error):after(error)
	source:cancel()
	expect(show(chained)).toBe("cancelled")
end)

it("travels up only when nothing else waits", function()
	local source = gate()
	local first, second = source:map(tostring), source:map(tostring)
	local waiter = task.spawn(source.await, source)
	first:cancel()
	second:cancel()
	expect(show(source)).toBe("pending")
	task.cancel(waiter)
	source:map(tostring):cancel()
	expect(show(source)).toBe("cancelled")
end)

it("spares a future that is only awaited", function()
	local source = gate()
	Future.new(source.expect, source):timeout(1):await()
	expect(show(source)).toBe("pending")
end)

it("times out, says where the work waited, and stops it", function()
	local function fetchScores()
		task.wait(10)
	end
	local source, began = Future.new(fetchScores), time()
	local result = source:map(tostring):timeout(2):await()
	expect(time() - began).toBeCloseTo(2)
	expect({ result:isTimedOut(), result:unwrap() }).toEqual({ true, "The future timed out after 2 s" })
	expect(result:traceback()).toContain("fetchScores")
	expect(show(source)).toBe("cancelled")
end)

it("keeps a result that comes in time", function()
	local futures = { later(1, 1, nil):timeout(2), Future.ok(1, nil):timeout(0), later(2, 1, nil):timeout(math.huge) }
	task.wait(3)
	for _, future in futures do
		expect(show(future)).toBe("ok: 1, nil")
	end
end)

it("reuses the thread of work that did not yield", function()
	expect(Future.new(coroutine.running):expect()).toBe(Future.new(coroutine.running):expect())
end)

it("keeps later work from a timer or a cancel aimed at earlier work", function()
	local thread
	local earlier = Future.new(function()
		thread = coroutine.running()
		task.delay(1, thread, "stale")
		coroutine.yield()
	end)
	coroutine.resume(thread)
	local afterEnd = gate()
	local stopped = later(1)
	stopped:cancel()
	local afterCancel = gate()
	earlier:cancel()
	task.wait(2)
	task.cancel(thread)
	expect({ show(afterEnd), show(afterCancel) }).toEqual({ "pending", "pending" })
end)

it("survives its idle thread being woken or closed", function()
	for _, meddle in { task.spawn, task.cancel } do
		meddle(Future.new(coroutine.running):expect())
		expect(show(Future.new(math.abs, -1))).toBe("ok: 1")
	end
end)

it("counts work whose thread was closed as cancelled", function()
	local thread
	local future = Future.new(function()
		thread = coroutine.running()
		task.wait(1)
	end)
	task.cancel(thread)
	expect(show(future)).toBe("cancelled")
end)
