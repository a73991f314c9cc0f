local Expect = require(game.ReplicatedStorage.Expect)
local place = Expect.place

local sentence = `Expected {place.name} to {place["not"]} be {place.expected.value}`
local message = Expect.ExpectMessageBuilder.new(sentence)

Expect.extendMethods({
	same = function(_, actual, expected)
		local own = message:use():expectedValue(expected)
		return if actual == expected then own:pass() else own:fail()
	end,
	-- Lets a spec write its matcher in place.
	judgedBy = function(source, actual, matcher, ...)
		return matcher(source, actual, ...)
	end,
})

local support = { message = message }

--- The message that `callback` throws, without its position.
function support.failureOf(callback)
	local hasReturned, thrown = pcall(callback)
	assert(not hasReturned, "nothing was thrown")
	return (string.gsub(thrown, "^.-:%d+: ", "", 1))
end

return support
