local JestGlobals = require("@studless/jest")
local check, test = JestGlobals.expect, JestGlobals.test
local Expect = require(game.ReplicatedStorage.Expect)
local expect, err = Expect.expect, Expect.err
local verdicts = require(script.Parent.verdicts)

local function ring(label)
	local first = { label = label }
	first.next = { next = first }
	return first
end

test("equal compares deeply, with arrays in order", function()
	local equal = verdicts("equal equals eql deepEqual deepEquals matchExactly")
	equal.passes({ bag = { "axe" }, at = Vector3.one }, { bag = { "axe" }, at = Vector3.one })
	equal.passes(nil, nil)
	equal.passes({ -1 * 0, 0 / 0 }, { 0, 0 / 0 })
	equal.fails("First difference at [1]", { 1, 2 }, { 2, 1 })
	equal.fails("First difference at bag[2]", { bag = { "axe", "saw" } }, { bag = { "axe" } })
	equal.fails("it was a number, not a string", 3, "3")
	equal.fails("it was another Instance", Instance.new("Part"), Instance.new("Part"))
end)

test("cyclic values compare", function()
	verdicts("equal match").passes(ring("a"), ring("a"))
	verdicts("equal match").fails("First difference at label", ring("a"), ring("b"))
	verdicts("containExactly").passes({ ring("a"), ring("b") }, { ring("b"), ring("a") })
end)

test("match ends on values in which everything refers to everything", function()
	local function party()
		local members = {}
		for id = 1, 14 do
			members[`p{id}`] = { id = id }
		end
		for _, member in members do
			member.friends = table.clone(members)
		end
		return members
	end
	check(function()
		expect(party()).to:match(party())
	end).never.toThrow()
end)

test("eq is ==", function()
	local eq, bag = verdicts("eq shallowEqual shallowEquals"), {}
	eq.passes(bag, bag)
	eq.passes(nil, nil)
	eq.fails("another table with the same contents", bag, {})
	eq.fails("it was a boolean, not nil", false, nil)
end)

test("the expected value may come from a proxy", function()
	local proxy = Expect.createProxy({ bag = { "axe" } })
	verdicts("equal match").passes({ "axe" }, proxy.bag)
end)

test("match asks only for the pattern's fields and elements", function()
	local match = verdicts("match matches")
	local hero = { stats = { hp = 9, mp = 2 }, bag = { { id = 1, n = 5 }, { id = 2, n = 5 } } }
	match.passes(hero, { stats = { hp = 9 }, bag = { { id = 2 } } })
	match.passes(hero, { bag = { { n = 5 }, { id = 1 } } })
	match.passes(setmetatable({}, { __index = hero }), { stats = {} })
	match.fails("at stats.hp: expected 8, found 9", hero, { bag = { { id = 2 } }, stats = { hp = 8 } })
	match.fails("First difference at bag[2]", hero, { bag = { { id = 1 }, { id = 1 } } })
	match.fails("to match", hero, { stats = { hp = {} } })
	match.refuses("it was nil, not a table", nil, {})
	match.refuses("the argument was a number", hero, 1)
end)

test("a failed trial of one element leaves no trace on the next", function()
	local function pair(n)
		local outer = { n = n }
		outer[true] = { outer = outer }
		return outer
	end
	local found, wanted = pair(1), pair(2)
	verdicts("match").fails("to match", { found, found[true], pair(2) }, { wanted, wanted[true] })
end)

test("anyOf looks for the value among several", function()
	local anyOf = verdicts("anyOf oneOf")
	anyOf.passes(false, { 0, false })
	anyOf.fails("to be any of", "c", { "a", "b" })
	anyOf.fails("to be any of", nil, { "a" })
	anyOf.refuses("the argument was a string, not an array", "a", "abc")
end)

test("satisfy asks a condition, and names it", function()
	local function isShort(text)
		return #text < 3
	end
	local satisfy = verdicts("satisfy satisfies")
	satisfy.passes("ab", isShort)
	satisfy.fails("to satisfy isShort", "abc", isShort)
	satisfy.refuses("the argument was a boolean, not a function", "ab", true)
end)

test("a negation reaches one matcher", function()
	expect(4).never:odd().but:even()
	err(function()
		expect(4).never:odd()["and"]:negative()
	end, "to be negative")
end)

test("not one or the other means neither", function()
	expect(4).never:odd()["or"]:negative()["or"]:above(5)
	expect(4):even()["or"]:positive()
	err(function()
		expect(4).never:odd()["or"]:positive()
	end, "be positive")
end)
