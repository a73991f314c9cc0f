local JestGlobals = require("@studless/jest")
local expect, test = JestGlobals.expect, JestGlobals.test
local Cache = require(game.ReplicatedStorage.Cache)
local numbered = require(script.Parent.numbered)

local function expectMisuse(message, target, ...)
	local line
	local ok, problem = pcall(function(...)
		line = debug.info(1, "l") + 1
		target(...)
	end, ...)
	expect(ok).toBe(false)
	expect(problem).toBe(`{debug.info(1, "s")}:{line}: {message}`)
end

test("a bad size or buffer is refused, and changes nothing", function()
	local cache = numbered(2)
	local sizes = { 0, -1, 0.4, 0 / 0, math.huge, 2 ^ 24 + 1 }
	for _, size in sizes do
		local reason = `the size is {size}. Pass a number from 1 to 16777216`
		expectMisuse(`Cache.new: {reason}`, Cache.new, os.clock, size)
		expectMisuse(`Cache:resize: {reason}`, cache.resize, cache, size)
	end
	expectMisuse("Cache.new: the size is nil. Pass a number from 1 to 16777216", Cache.new, os.clock)
	expectMisuse("Cache.new: the buffer is 3. Pass a number from 0 to 2", Cache.new, os.clock, 2, 3)
	expectMisuse("Cache:resize: the buffer is -1. Pass a number from 0 to 5", cache.resize, cache, 5, -1)
	expect(cache:size()).toBe(2)
end)

test("an argument of the wrong kind is refused", function()
	local cache = numbered(2)
	expectMisuse("Cache.new: the factory must be a function, got table. Pass it without calling it", Cache.new, {}, 1)
	for method, reason in
		{
			useCleanupMethod = "cleanup method must be a function, got number. Pass it without calling it",
			useResetMethod = "reset method must be a function, got number. Pass it without calling it",
			useGrowth = "largest size is 0.25. Pass a number from 1 to 16777216",
			peek = "slot is 0.25. Pass a whole number",
			setPointer = "index is 0.25. Pass a whole number",
			jumpPointer = "distance is 0.25. Pass a whole number",
		}
	do
		expectMisuse(`Cache:{method}: the {reason}`, cache[method], cache, 0.25)
	end
end)

test("a factory that returns nothing is reported", function()
	local message = "Cache: the factory returned nil. Return the new item from it"
	local function forgetful() end
	local cache = Cache.new(forgetful, 1)
	expectMisuse(message, cache.next, cache)
	expectMisuse(message, cache.unique, cache)
	expectMisuse(message, Cache.new, forgetful, 1, 1)
end)

local METHODS = "next reserveNext unique peek resize size stats jumpPointer setPointer "
	.. "useCleanupMethod useResetMethod useGrowth releaseAll clear destroy"

for _, method in METHODS:split(" ") do
	test(`{method} refuses a dot call and a destroyed cache`, function()
		local cache = numbered(1)
		local dotted = `Cache:{method} was called without its cache. Use a colon: cache:{method}(...)`
		expectMisuse(dotted, cache[method])
		expectMisuse(dotted, cache[method], 5)
		cache:destroy()
		expectMisuse(`Cache:{method}: this cache was destroyed. Make a new one`, cache[method], cache)
	end)
end
