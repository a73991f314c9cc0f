local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createEffect, createMemo, createSignal = Signals.createEffect, Signals.createMemo, Signals.createSignal
local root, watch = support.root, support.watch

local function failure(body, ...)
	local ok, problem = pcall(body, ...)
	expect(ok).toBe(false)
	expect({ Signals.isBatching(), Signals.isListening(), Signals.getOwner() }).toEqual({ false, false })
	return problem
end

local FAULTS = {
	{
		name = "an error",
		says = "broken",
		commit = function()
			error("broken")
		end,
	},
	{
		name = "a yield",
		says = "yielded",
		commit = function()
			task.wait()
			error("The thread was woken")
		end,
	},
}
local PLACES = {
	effect = function(body)
		createEffect(body)
	end,
	memo = function(body)
		createEffect(createMemo(body).accessor)
	end,
	["memo read by val"] = function(body)
		local memo = createMemo(body)
		createEffect(function()
			return memo.val
		end)
	end,
	["unwatched memo"] = function(body)
		createMemo(body)()
	end,
	["batch in an effect"] = function(body)
		createEffect(function()
			Signals.batch(body)
		end)
	end,
}

for _, fault in FAULTS do
	for place, create in PLACES do
		test(`{fault.name} in {place}: names the component, spares the rest, and recovers`, function()
			local count, runs = createSignal(0), {}
			local function build()
				create(function()
					if count() == 1 then
						fault.commit()
					end
					table.insert(runs, count())
				end)
			end
			root(function()
				Signals.createScope(build, "Counter")
			end, "App")
			local seen = watch(count)
			local problem = failure(count, 1)
			expect(problem).toContain(fault.says)
			expect(problem:match("\n.*")).toBe("\n  in <Counter>")
			expect(failure(root, build, "Late")).toContain("in <Late>")
			task.wait(0.1)
			count(2)
			expect({ runs, seen }).toEqual({ { 0, 2 }, { 0, 1, 2 } })
		end)
	end

	test(`{fault.name} in a cleanup, root or batch leaves the rest done`, function()
		local count = createSignal(0)
		local seen = watch(count)
		local function build()
			Signals.onCleanup(function()
				count.val += 1
			end)
		end
		expect(failure(root(function()
			build()
			Signals.onCleanup(fault.commit)
		end, "Door"))).toContain("in <Door>")
		expect(failure(root, function()
			build()
			fault.commit()
		end)).toContain(fault.says)
		expect(failure(Signals.batch, function()
			count(3)
			fault.commit()
		end)).toContain(fault.says)
		expect(seen).toEqual({ 0, 1, 2, 3 })
	end)
end

test("memos that read each other fail, and recover when the cycle opens", function()
	local isClosed, first, second, seen = createSignal(false), nil, nil, nil
	root(function()
		first = createMemo(function()
			return if isClosed() then second() else 1
		end)
		second = createMemo(function()
			return first() + 1
		end)
		seen = watch(second)
	end, "Loop")
	for _ = 1, 2 do
		local problem = failure(isClosed, true)
		expect(problem).toContain("a memo reads itself")
		expect(problem).toContain("in <Loop>")
		isClosed(false)
	end
	expect(seen).toEqual({ 2, 2, 2 })
end)

test("effects that write each other forever are stopped", function()
	local isOn, ping, pong = createSignal(false), createSignal(0), createSignal(0)
	local echoes
	root(function()
		createEffect(function()
			return isOn() and pong(ping() + 1)
		end)
		createEffect(function()
			ping(pong() + 1)
			echoes = watch(ping)
		end)
	end, "Rally")
	local problem = failure(isOn, true)
	expect(problem).toContain("effects keep writing")
	expect(problem).toContain("in <Rally>")
	isOn(false)
	pong(-5)
	expect(echoes).toEqual({ -4 })
end)

test("the nearest handler takes an error once, as thrown, wherever the memo is read", function()
	local count, thrown, heard, memo = createSignal(0), {}, {}, nil
	local function listen(name)
		Signals.onError(function(problem)
			table.insert(heard, { name, problem == thrown })
		end)
	end
	root(function()
		listen("outer")
		Signals.createScope(function()
			listen("inner")
			memo = createMemo(function()
				return count() == 1 and error(thrown)
			end)
		end)
		watch(memo)
		watch(memo)
	end)
	count(1)
	expect(heard).toEqual({ { "inner", true } })
	expect(failure(memo)).toBe(thrown)
end)

test("a handler takes a first run's error and its scope's, and may write", function()
	local problems = createSignal(0)
	local seen = watch(problems)
	root(function()
		Signals.onError(function()
			problems.val += 1
		end)
		createEffect(FAULTS[1].commit)
		error("also broken")
	end)
	expect(seen).toEqual({ 0, 1, 2 })
end)

test("the writer hears of every unhandled error, a handler's too", function()
	local count = createSignal(0)
	watch(function()
		return count() == 1 and error("first")
	end)
	root(function()
		Signals.onError(function()
			error("second")
		end)
		watch(function()
			return count() == 1 and error("handled")
		end)
	end)
	expect(failure(count, 1):gsub("[^\n]*: ", "") .. "").toBe("first\nsecond")
end)

test("an error that its reader catches is not reported", function()
	local count = createSignal(0)
	local memo = createMemo(function()
		return assert(count() ~= 1, "The count is 1")
	end)
	local seen = watch(function()
		return (pcall(memo))
	end)
	count(1)
	count(2)
	expect(seen).toEqual({ true, false, true })
end)

test("misuse is thrown at the caller's line", function()
	local signal, memo = createSignal(0), createMemo(print)
	for says, misuse in
		{
			["got a signal. Pass its accessor"] = function()
				Signals.createMemo(Signals.createSignal(1))
			end,
			["createEffect: the argument must be a function, got number"] = function()
				createEffect(1)
			end,
			["`eq` is a function or false"] = function()
				createSignal(1, { eq = true })
			end,
			["A memo cannot be written"] = function()
				memo.val = 1
			end,
			["`value` cannot be assigned"] = function()
				signal.value = 1
			end,
			["with a dot"] = function()
				signal:set(1)
			end,
			["onError needs an owner"] = function()
				Signals.onError(print)
			end,
			["takes what getOwner gave"] = function()
				Signals.runWithOwner({}, print)
			end,
		}
	do
		local problem = failure(misuse)
		expect(problem).toContain(says)
		expect(problem).toContain("failures.spec")
	end
end)
