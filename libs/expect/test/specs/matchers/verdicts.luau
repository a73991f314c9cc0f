-- Each of these tries a matcher both plain and negated, under every name in `names`.
local check = require("@studless/jest").expect
local expect = require(game.ReplicatedStorage.Expect).expect

local function problemOf(chain, name, ...)
	local ok, problem = pcall(chain[name], chain, ...)
	return if ok then nil else problem
end

local function verdicts(names: string)
	local function eachName(judge, value, ...)
		for _, name in names:split(" ") do
			judge(problemOf(expect(value), name, ...), problemOf(expect(value).never, name, ...))
		end
	end

	return {
		passes = function(...)
			eachName(function(plain, negated)
				check(plain).toBeNil()
				check(negated).toContain(" to NOT ")
			end, ...)
		end,
		fails = function(text, ...)
			eachName(function(plain, negated)
				check(plain).toContain(text)
				check(negated).toBeNil()
			end, ...)
		end,
		refuses = function(reason, ...)
			eachName(function(plain, negated)
				check(plain).toContain(`Reason: {reason}`)
				check(negated).toContain(`Reason: {reason}`)
			end, ...)
		end,
	}
end

return verdicts
