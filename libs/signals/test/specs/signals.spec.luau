local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createEffect, createMemo, createSignal = Signals.createEffect, Signals.createMemo, Signals.createSignal
local root, watch = support.root, support.watch

test("a signal is read and written by call, val, set and accessor", function()
	local count = createSignal(0)
	local seen = watch(count.accessor)
	expect(count(1)).toBe(1)
	count.val += 1
	count.set(function(value)
		return value * 10
	end)
	count.set(7)
	expect(seen).toEqual({ 0, 1, 2, 20, 7 })
	count(nil)
	expect(count()).toBeNil()
end)

test("an equal value is no change, unless eq says so", function()
	local plain, always = createSignal(0 / 0), createSignal(1, { eq = false })
	local rounded = createSignal(1, {
		eq = function(a, b)
			return a // 1 == b // 1
		end,
	})
	local plains, alwayses, roundeds = watch(plain), watch(always), watch(rounded)
	plain(0 / 0)
	always(1)
	rounded(1.5)
	rounded(2)
	expect({ #plains, alwayses, roundeds }).toEqual({ 1, { 1, 1 }, { 1, 2 } })
end)

test("peek and untrack do not subscribe", function()
	local count = createSignal(1)
	local double = createMemo(function()
		return count() * 2
	end)
	local seen = watch(function()
		return { count.peek, double.peek, Signals.untrack(count), Signals.untrack(Signals.isListening) }
	end)
	count(2)
	expect(seen).toEqual({ { 1, 2, 1, false } })
end)

test("an effect that reads a signal and its memo sees them in step, once", function()
	local count = createSignal(1)
	local double = createMemo(function()
		return count() * 2
	end)
	local seen = watch(function()
		return `{count()} {double()}`
	end)
	count(2)
	expect(seen).toEqual({ "1 2", "2 4" })
end)

test("a memo starts when first read, gets its previous value, and then keeps up unread", function()
	local step, runs = createSignal(1), 0
	local function add(total)
		runs += 1
		return total + step()
	end
	local total = createMemo(add, 100)
	expect(runs).toBe(0)
	expect(total()).toBe(101)
	step(2)
	step(3)
	expect({ runs, total.val }).toEqual({ 3, 106 })
	createMemo(add, 0, { lazy = false })
	expect(runs).toBe(4)
end)

test("a batch freezes reads, lets set see what is pending, and runs effects once", function()
	local count = createSignal(0)
	local seen = watch(count)
	local result = Signals.batch(function()
		count.val += 1
		Signals.batch(function()
			count.val += 1
		end)
		count.set(function(value)
			return value + 1
		end)
		return { count(), Signals.isBatching() }
	end)
	Signals.batch(function()
		count(9)
		count(2)
	end)
	expect({ result, seen }).toEqual({ { 0, true }, { 0, 2 } })
end)

test("an effect's writes reach others together, after it ends", function()
	local source, left, right = createSignal(1), createSignal(0), createSignal(0)
	local seen = watch(function()
		return `{left()} {right()}`
	end)
	watch(function()
		left(source())
		return right(source())
	end)
	source(2)
	expect(seen).toEqual({ "0 0", "1 1", "2 2" })
end)

test("an effect runs again for its own write only if it had read the old value", function()
	local source, copy, level = createSignal(1), createSignal(0), createSignal(0)
	local copies = watch(function()
		copy(source())
		return copy()
	end)
	source(2)
	local levels = watch(function()
		return level(math.min(level() + 1, 500))
	end)
	expect({ copies, #levels, level() }).toEqual({ { 1, 2 }, 501, 500 })
end)

test("on tracks only its source, and can wait for the first change", function()
	local source, other, seen = createSignal(0), createSignal(0), {}
	root(function()
		createEffect(
			Signals.on(source, function(value, previous)
				table.insert(seen, { value, other(), previous })
				return value
			end, { defer = true }),
			-1
		)
	end)
	other(5)
	source(1)
	other(6)
	source(2)
	expect(seen).toEqual({ { 1, 5, -1 }, { 2, 6, 1 } })
end)

test("a thread that an effect spawns may yield in untrack", function()
	local inside, after, result = createSignal(0), createSignal(0), nil
	local seen = watch(function()
		task.spawn(function()
			result = Signals.untrack(function()
				inside()
				task.wait()
				return "done"
			end)
		end)
		return after()
	end)
	task.wait(0.1)
	expect({ result, Signals.isListening() }).toEqual({ "done", false })
	inside(1)
	after(1)
	task.wait(0.1)
	expect(seen).toEqual({ 0, 1 })
end)

test("a cache computes once, even nil, until it is cleared", function()
	local runs = 0
	local read, clear = table.unpack(Signals.createCache(function()
		runs += 1
	end))
	read()
	read()
	clear()
	read()
	expect(runs).toBe(2)
end)

test("tells signals, memos and other values apart", function()
	local kinds = {}
	for index, value in { createSignal(), createMemo(print), {}, print, workspace } do
		kinds[index] = `{Signals.isSignal(value)} {Signals.isReadonlySignal(value)}`
	end
	expect(kinds).toEqual({ "true true", "false true", "false false", "false false", "false false" })
end)
