local JestGlobals = require("@studless/jest")
local Future = require(game.ReplicatedStorage.Future)
local fixtures = require(script.Parent.fixtures)
local expect, it = JestGlobals.expect, JestGlobals.it
local gate, later, show = fixtures.gate, fixtures.later, fixtures.show

local function echo(...)
	return ...
end

it("starts at once, and is pending until the work returns", function()
	local future, open = gate()
	expect({ future:isReady(), future:isPending(), tostring(future) }).toEqual({ false, true, "Future(pending)" })
	open("done")
	expect({ future:isReady(), future:isPending(), tostring(future) }).toEqual({ true, false, "Future(ok)" })
	local result = future:output()
	expect({ result:ok(), result:error(), result:isOk(), result:isErr() }).toEqual({ true, false, true, false })
	expect(result:unwrapOk()).toBe("done")
	expect(result:traceback()).toBeNil()
	expect(future:output()).toBe(result)
end)

it("keeps every argument and value, nils too", function()
	expect(show(Future.new(echo))).toBe("ok: ")
	expect(show(Future.new(echo, nil))).toBe("ok: nil")
	expect(show(Future.new(echo, nil, false, nil, nil))).toBe("ok: nil, false, nil, nil")
	expect(select("#", later(1, nil, 2, nil):expect())).toBe(3)
end)

it("passes on the arguments when called as a function", function()
	expect(show(Future(echo, 1, nil, 3, nil))).toBe("ok: 1, nil, 3, nil")
end)

it("runs a callable table", function()
	expect(show(Future.new(JestGlobals.jest.fn(echo), 5))).toBe("ok: 5")
end)

it("gives whatever was thrown from unwrap, and throws it from expect", function()
	for _, case in { { "text" }, { { code = 7 } }, { false }, {} } do
		local future = Future.new(error, case[1], 0)
		expect(future:output():error()).toBe(true)
		expect(future:output():unwrap()).toBe(case[1])
		expect(future:output():unwrapErr()).toBe(case[1])
		expect({ pcall(future.expect, future) }).toEqual({ false, case[1] })
	end
end)

it("records where the work threw, through a chain", function()
	local function loadProfile()
		task.wait()
		error("no profile")
	end
	local result = Future.new(loadProfile):map(echo):mapErr(string.upper):await()
	expect(result:unwrap()).toContain("NO PROFILE")
	expect(result:traceback()).toContain("loadProfile")
end)

it("polls as version 2 does", function()
	local future, open = gate()
	local before = future:poll()
	open(4)
	expect({ before:isPending(), before:isReady(), future:poll():isReady() }).toEqual({ true, false, true })
	expect(future:poll():unwrap():unwrapOk()).toBe(4)
end)

it("allocates nothing while polling", function()
	local pending, done, failed = gate(), Future.ok(1, nil), Future.err("no")
	-- The collector may free memory in any one round, so look at every round.
	local function roundsThatGrow(poll)
		poll()
		local growing = 0
		for _ = 1, 10 do
			local before = gcinfo()
			for _ = 1, 200 do
				poll()
			end
			growing += if gcinfo() > before then 1 else 0
		end
		return growing
	end
	expect(roundsThatGrow(function()
		return pending:isReady(),
			pending:isPending(),
			pending:poll():isReady(),
			done:poll():unwrap():ok(),
			done:isReady(),
			done:output():unwrap(),
			failed:output():error(),
			failed:output():unwrap()
	end)).toBe(0)
	expect(roundsThatGrow(table.pack)).toBeGreaterThan(0)
end)

it("wakes each waiter in order, and only for the result", function()
	local future, open = gate()
	local heard = {}
	local function listen(name)
		table.insert(heard, name .. future:await():unwrap())
	end
	local first = task.spawn(listen, "a")
	task.cancel(task.spawn(listen, "b"))
	task.spawn(listen, "c")
	task.spawn(first, "stray")
	open("!")
	expect(heard).toEqual({ "a!", "c!" })
end)

it("wakes a long line of futures that await each other", function()
	local future = later(1, 0)
	for _ = 1, 250 do
		future = Future.new(function(previous)
			return previous:expect() + 1
		end, future)
	end
	expect(future:expect()).toBe(250)
end)

it("fails work that nests without end, and goes on working", function()
	local function nest()
		return Future.new(nest):expect()
	end
	expect(show(Future.new(nest))).toContain("stack overflow")
	expect(show(Future.new(echo, 1))).toBe("ok: 1")
end)
