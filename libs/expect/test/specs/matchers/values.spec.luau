local JestGlobals = require("@studless/jest")
local check, test = JestGlobals.expect, JestGlobals.test
local Expect = require(game.ReplicatedStorage.Expect)
local expect, err = Expect.expect, Expect.err
local verdicts = require(script.Parent.verdicts)

test("false is defined, and 0 is truthy", function()
	local defined, absent = verdicts("defined ok exist exists"), verdicts("undefined null nil")
	defined.passes(false)
	defined.fails("to be defined", nil)
	absent.passes(nil)
	absent.fails("to be undefined", false)
	verdicts("true truthy").passes(true)
	verdicts("false falsy").passes(false)
	verdicts("truthy").passes(0)
	verdicts("falsy").passes(nil)
	verdicts("true false falsy").fails("Expected '0' to be", 0)
	verdicts("true false truthy").fails("Expected nil to be", nil)
end)

test("defined says where a path ran out", function()
	err(function()
		expect(Expect.createProxy({ pet = { age = 2 } }).pet.collar.tag).to.be:defined()
	end, "Expected pet.collar.tag to be defined", "The last value found was pet:")
end)

test("each type has its matcher", function()
	for names, value in { boolean = false, number = 1, string = "", ["function"] = print, ["table object"] = {} } do
		verdicts(names).passes(value)
		verdicts(names).fails("but it was a Vector3", Vector3.zero)
	end
end)

test("typeOf takes a name or a check", function()
	local typeOf = verdicts("typeOf instanceOf")
	typeOf.passes(CFrame.identity, "CFrame")
	typeOf.passes(1, function() end)
	typeOf.fails("to be of type 'CFrame', but it was an Instance", workspace, "CFrame")
	for _, reject in
		{
			function()
				return "too small"
			end,
			function()
				return false, "too small"
			end,
			function()
				error("too small", 0)
			end,
		}
	do
		typeOf.fails("Reason: too small", 1, reject)
		verdicts("arrayOf").fails("Reason: too small", { 1 }, reject)
	end
	typeOf.refuses("the argument was a table", 1, {})
end)

test("an array has the keys 1 to n and no other", function()
	local array = verdicts("array arrayOf")
	array.passes({})
	array.passes({ false, true }, "boolean")
	array.fails("it was a string", "abc")
	array.fails('it had the key "n"', { [1] = 1, n = 1 })
	array.fails("it had the key 1.5", { [1] = 1, [1.5] = 1 })
	array.fails("it had a hole at index 2", { [1] = 1, [3] = 3 })
	array.fails('element 2 was "b"', { 1, "b" }, "number")
	array.refuses("the argument was a number", {}, 1)
	check(expect({}):array().is_array).toBe(true)
	check(expect(1).never:array().is_array).toBeNil()
end)

test("enum takes a member by value or by name", function()
	local Team = setmetatable({ Red = 0, Blue = 1 }, { __index = { [0] = "Red", [1] = "Blue" } })
	local enum = verdicts("enum")
	enum.passes(0, Team)
	enum.passes(1, Team, Team.Blue)
	enum.passes(1, Team, "Blue")
	enum.passes("n", { North = "n" })
	enum.fails("to be a member of (Blue | Red)", "Red", Team)
	enum.fails("Expected 'Red' to be the enum 'Blue'", 0, Team, Team.Blue)
	enum.refuses('the enum has no member "Green"', 0, Team, "Green")
	enum.refuses("the enum was nil", 0)
	err(function()
		expect(0):enum(Team):anyOf({ Team.Blue })
	end, "Red", "Blue")
end)

test("throw looks for text or a pattern in whatever is thrown", function()
	local throw, throwMatch = verdicts("throw throws"), verdicts("throwMatch throwsMatch")
	local function buy()
		error("needs 30 coins", 0)
	end
	throw.passes(buy)
	throw.passes(error)
	throw.passes(setmetatable({}, { __call = buy }), "30 coins")
	throw.passes(function()
		error({ message = "sold out" })
	end, "sold out")
	throwMatch.passes(buy, "^needs %d+")
	throw.fails("Error: needs 30 coins", buy, "%d+")
	throwMatch.fails("Expected buy to throw an error matching /^coins/", buy, "^coins")
	throw.fails("Expected the function to throw, but it did not throw", function() end)
	throw.refuses("it was nil, not a function", nil)
	throwMatch.refuses("the argument was nil", buy)
	throwMatch.refuses("the pattern was not valid", buy, "[")
end)
