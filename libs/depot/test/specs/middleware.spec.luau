local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local support = require("./support")
local counter = support.counter

test("runs in order, and the first false or nil vetoes", function()
	local depot, order, answer = counter(), {}, nil
	local heard = support.record(depot)
	for index = 1, 3 do
		depot:addMiddleware(function()
			table.insert(order, index)
			return index ~= 2 or answer
		end)
	end
	expect(depot:dispatch("add").status).toBe("vetoed")
	answer = true
	expect(depot:dispatch("add").status).toBe("committed")
	expect(order).toEqual({ 1, 2, 1, 2, 3 })
	expect(heard).toHaveLength(1)
end)

test("can be removed", function()
	local depot = counter()
	depot:addMiddleware(function()
		return false
	end)()
	expect(depot:dispatch("add").status).toBe("committed")
end)

test("overlapping dispatches are judged on the state that they commit", function()
	local shop, _, money = support.shop()
	shop:dispatch("earn", 10)
	shop:addMiddleware(function(_, state)
		return support.slowly() and state.Money.gold >= 0
	end)
	local first, second, third = shop:dispatch("earn", -7), money:dispatch("earn", -7), shop:dispatch("add")
	expect(first.status).toBe("pending")
	expect(third:await()).toBe("committed")
	expect({ first.status, second.status }).toEqual({ "committed", "vetoed" })
	expect(shop:getState()).toEqual({ Counter = { count = 1 }, Money = { gold = 3 } })
end)

test("waits for anything with andThen", function()
	local depot = counter()
	depot:addMiddleware(function(_, state)
		return {
			andThen = function(_, resolve)
				task.delay(1, resolve, state.count < 2)
			end,
		}
	end)
	expect({ depot:dispatch("add"):await(), depot:dispatch("add"):await() }).toEqual({ "committed", "vetoed" })
end)

test("waits for a future, and one that fails or is cancelled holds up nothing", function()
	local Future = require(game.ReplicatedStorage.Future)
	local depot, cancelled = counter(), Future.new(task.wait, 100)
	local answers =
		{ Future.err("down"), Future.new(error, "lost", 0), cancelled, Future.ok(false), Future.new(support.slowly) }
	depot:addMiddleware(function()
		return table.remove(answers, 1)
	end)
	task.delay(0.5, cancelled.cancel, cancelled)
	local outcomes = {}
	support.warningsOf(function()
		for index = 1, 5 do
			outcomes[index] = depot:dispatch("add")
		end
		outcomes[5]:await()
	end)
	expect(outcomes).toMatchObject({
		{ status = "failed", reason = "down" },
		{ status = "failed", reason = "lost" },
		{ status = "failed" },
		{ status = "vetoed" },
		{ status = "committed" },
	})
end)

test("an error in middleware or in a queued mutator fails that dispatch alone", function()
	local depot, outcomes = counter(), {}
	depot:addMiddleware(function(_, _, _, amount)
		return support.slowly() and (amount ~= 13 or error("unlucky", 0))
	end)
	local warnings = support.warningsOf(function()
		outcomes = { depot:dispatch("add", 13), depot:dispatch("add", {}) }
		depot:dispatch("add", 2):await()
	end)
	expect(outcomes).toMatchObject({ { status = "failed", reason = "unlucky" }, { status = "failed" } })
	expect(warnings).toContain('"add" failed and changed nothing: unlucky')
	expect(depot:getState()).toEqual({ count = 2 })
end)

test("may dispatch, but not wait for it", function()
	local depot, problem = counter(), nil
	depot:addMiddleware(function(_, _, _, amount)
		if amount == 1 then
			local outcome = depot:dispatch("add", 10)
			problem = select(2, pcall(outcome.await, outcome))
		end
		return true
	end)
	depot:dispatch("add", 1)
	expect(problem).toContain("middleware cannot wait for a dispatch")
	expect(depot:getState()).toEqual({ count = 11 })
end)

test("a waiter that was cancelled does not hold up the rest", function()
	local depot = counter()
	depot:addMiddleware(support.slowly)
	local outcome = depot:dispatch("add")
	task.cancel(task.spawn(outcome.await, outcome))
	expect(depot:dispatch("add"):await()).toBe("committed")
end)
