local Expect = require(game.ReplicatedStorage.Expect)
local Jest = require("@studless/jest")
local support = require(script.Parent.support)

local test, check = Jest.test, Jest.expect
local expect, failureOf = Expect.expect, support.failureOf
local message = support.message

test("no-ops and matchers return the assertion", function()
	local assertion = expect(5)
	for word in string.gmatch("a also an and at be been but does have is of or still that the to which", "%a+") do
		check(rawequal(assertion[word], assertion)).toBe(true)
	end
	check(rawequal(assertion:same(5), assertion)).toBe(true)
	check(assertion.value).toBe(5)
end)

test("a negation applies to the next matcher alone", function()
	expect(5).to.never.be:same(4).but:same(5)
	check(failureOf(function()
		expect(5).never:same(4):same(3)
	end)).toBe("Expected '5' to be '3'")
end)

test("any chain passes exactly when each of its links holds", function()
	local random = Random.new(7)
	for _ = 1, 200 do
		local assertion = expect(1)
		for _ = 1, 4 do
			local isNegated = false
			for _ = 1, random:NextInteger(0, 4) do
				local word = ({ "not", "never", "to", "and" })[random:NextInteger(1, 4)]
				isNegated = isNegated ~= (word == "not" or word == "never")
				assertion = assertion[word]
			end
			local expected = random:NextInteger(1, 2)
			check((pcall(assertion.same, assertion, expected))).toBe((expected == 1) ~= isNegated)
		end
	end
end)

test("a refusal fails, negated or not", function()
	local function refuse()
		return message:use():expectedValue(1):refuse("it is no number")
	end
	check(failureOf(function()
		expect("a"):judgedBy(refuse)
	end)).toBe("Expected \"a\" to be '1'\n\nReason: it is no number")
	check(failureOf(function()
		expect("a").never:judgedBy(refuse)
	end)).toBe("Expected \"a\" to NOT be '1'\n\nReason: it is no number")
end)

test("a custom message replaces the matcher's", function()
	check(failureOf(function()
		expect(1, "100% wrong"):same(2)
	end)).toBe("100% wrong")
end)

test("a matcher gets false, nil and trailing nils as they were given", function()
	local seen
	expect(false):judgedBy(function(_, ...)
		seen = table.pack(...)
		return message:pass()
	end, nil, 2, nil)
	check(seen).toEqual(table.pack(false, nil, 2, nil))
end)

test("a passing assertion prints nothing and computes no detail", function()
	local touch = Jest.jest.fn()
	local value = newproxy(true)
	getmetatable(value).__tostring = touch
	expect(value).never:judgedBy(function()
		return message:use():name(value):expectedValue(value):metadata({ Value = value }):detail(touch):fail()
	end)
	check(touch).never.toHaveBeenCalled()
end)

test("a failure points at the caller's line", function()
	local source, line
	local _, thrown = pcall(function()
		source, line = debug.info(1, "sl")
		expect(1).to.be:same(2)
	end)
	check(thrown).toBe(`{source}:{line + 1}: Expected '1' to be '2'`)
end)

test("an assertion that a matcher makes fails at the matcher's caller", function()
	Expect.extendMethods({
		single = function(_, actual)
			expect(actual):same(1)
			return message:pass()
		end,
	})
	local source, line
	local _, thrown = pcall(function()
		source, line = debug.info(1, "sl")
		expect(2).to.be:single()
	end)
	check(thrown).toBe(`{source}:{line + 1}: Expected '2' to be '1'`)
end)

test("metadata is nil until set, and stays on its own assertion", function()
	check(expect(1).is_lucky).toBeNil()
	local assertion = expect(1).to.be:judgedBy(function(source)
		check(source.sane).toBeNil()
		return message:pass():inspect(function()
			source.sane = true
		end)
	end)
	check(assertion.sane).toBe(true)
	check(expect(1).to.sane).toBeNil()
end)

test("an unknown word is named, with a suggestion if there is one", function()
	check(failureOf(function()
		return expect(1).nevre
	end)).toBe('expect has no "nevre". Did you mean "never"?')
	check(failureOf(function()
		expect(1).to.be:judgdby()
	end)).toBe('expect has no "judgdby". Did you mean "judgedBy"?')
	check(failureOf(function()
		expect(1).to.be:marvellous()
	end)).toContain("import that extension first")
end)

test("a matcher that is called with a dot, or returns no result, is named", function()
	check(failureOf(function()
		expect(1).same(1)
	end)).toContain(":same(...)")
	check(failureOf(function()
		expect(1).never:judgedBy(function()
			return false
		end)
	end)).toMatch('"judgedBy" must return .* but returned false')
end)

test("a result may be any object with isOk and asPtr", function()
	local function foreign(_, actual)
		return {
			isOk = function()
				return actual
			end,
			asPtr = function()
				return message
			end,
		}
	end
	expect(true):judgedBy(foreign)
	check(failureOf(function()
		expect(false):judgedBy(foreign)
	end)).toBe("Expected 'false' to be nil")
end)

test("users add no-ops and negations, also to assertions that exist", function()
	local assertion = expect(1)
	Expect.extendNOPs({ "surely", "to" })
	Expect.extendNegations({ "hardly", "never" })
	assertion.surely.hardly:same(2).hardly.never:same(1)
	check((pcall(assertion.hardly.same, assertion, 1))).toBe(false)
end)

test.each({
	{ "extendMethods", { a = print }, '"a" is already a no-op' },
	{ "extendMethods", { never = print }, '"never" is already a negation' },
	{ "extendMethods", { value = print }, '"value" is already a property' },
	{ "extendMethods", { shiny = 1 }, '"shiny" must be a function' },
	{ "extendMethods", { print }, "a name must be a string" },
	{ "extendNOPs", { "same" }, '"same" is already a method' },
	{ "extendNOPs", "so", "takes an array of names" },
	{ "extendNegations", { "to" }, '"to" is already a no-op' },
})("%s refuses a bad extension (%#)", function(extend, argument, reason)
	check(failureOf(function()
		Expect[extend](argument)
	end)).toContain(reason)
end)

test("a refused extension adds nothing, and metadata cannot hide a matcher", function()
	check((pcall(Expect.extendNOPs, { "gladly", "same" }))).toBe(false)
	check(expect(1).gladly).toBeNil()
	check(failureOf(function()
		expect(1).same = true
	end)).toContain('"same" is already a method')
end)

test("err wants a throw that holds every substring", function()
	local function throw()
		error({ message = "50% (of) it" })
	end
	Expect.err(throw, "50%", "(of)")
	check(failureOf(function()
		Expect.err(throw, "50%", "all")
	end)).toBe("Expected the function's error to contain:\nall\n\nBut it was:\n50% (of) it")
	check(failureOf(function()
		Expect.err(os.clock)
	end)).toContain("but it returned")
	check(failureOf(Expect.err)).toContain("err: the first argument must be a function, got nil")
end)
