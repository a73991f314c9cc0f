local JestGlobals = require("@studless/jest")
local Future = require(game.ReplicatedStorage.Future)
local fixtures = require(script.Parent.fixtures)
local expect, it = JestGlobals.expect, JestGlobals.it
local pending, done = fixtures.gate(), Future.ok(1)

local function expectMisuse(advice, callee, ...)
	local line
	local _, message = pcall(function(...)
		line = debug.info(1, "l") + 1
		callee(...)
	end, ...)
	expect(message).toContain(`{debug.info(1, "s")}:{line}: `)
	expect(message).toContain(advice)
end

it("refuses to give a result while pending", function()
	expectMisuse("Check future:isReady() first", pending.output, pending)
	expectMisuse("Check poll:isReady() first", pending:poll().unwrap, pending:poll())
end)

it("refuses to unwrap the other variant", function()
	local good, bad = done:output(), Future.err("no"):output()
	expectMisuse("failure (no). Check result:ok() first", bad.unwrapOk, bad)
	expectMisuse("Check result:error() first", good.unwrapErr, good)
end)

it("tells a dot from a colon", function()
	expectMisuse("with a dot, not a colon", Future.new, Future, print)
	for _, method in { "isReady", "output", "await", "cancel", "timeout", "map", "join", "joinAll", "toPromise" } do
		expectMisuse(`future:{method}() with a colon`, done[method])
	end
	expectMisuse("result:ok() with a colon", done:output().ok)
end)

it("refuses what is no function", function()
	expectMisuse("Future.new(): the work must be a function, got nil", Future.new)
	expectMisuse("Future.new(): the work must be a function, got table", Future, {})
	expectMisuse("future:andThen(): the callback must be a function", done.andThen, done, done)
end)

it("refuses a time-out that is no duration", function()
	for _, seconds in { -1, 0 / 0, "5" } do
		expectMisuse("Pass a number of seconds", pending.timeout, pending, seconds)
	end
end)

it("refuses what is no list of futures", function()
	expectMisuse("a single future. Pass one list", Future.all, done, done)
	expectMisuse('the key "first"', Future.all, { first = done })
	expectMisuse("got nil at position 2", Future.allSettled, { done, nil, done })
	expectMisuse("Wrap it with Future.fromPromise", Future.race, { { andThen = print } })
	expectMisuse("Pass at least one", Future.race, {})
	expectMisuse("got number at position 1", done.join, done, 5)
end)

it("refuses what is no Promise", function()
	expectMisuse("Pass a Promise", Future.fromPromise, {})
	expectMisuse("future:toPromise(Promise)", done.toPromise, done)
end)

it("refuses to wait where it never could return", function()
	local future
	future = Future.new(function()
		task.wait()
		expectMisuse("inside that future's own work", future.await, future)
	end)
	future:expect()
	table.sort({ 1, 2 }, function()
		expectMisuse("cannot yield here", pending.await, pending)
		return false
	end)
end)
