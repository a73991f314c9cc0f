local JestGlobals = require("@studless/jest")
local expect, test = JestGlobals.expect, JestGlobals.test
local Cache = require(game.ReplicatedStorage.Cache)
local numbered = require(script.Parent.numbered)

local function draw(cache, count)
	local items = {}
	for index = 1, count do
		items[index] = cache:next() or "none"
	end
	return items
end

local function reserve(cache, count)
	local releases = {}
	for _ = 1, count do
		local item, release = cache:reserveNext()
		releases[item] = release
	end
	return releases
end

test("makes the buffer at once, the rest on demand, then goes round", function()
	local cache = numbered(3.4, 1.6)
	expect({ cache:size(), cache:stats().items }).toEqual({ 3, 2 })
	expect(draw(cache, 5)).toEqual({ 1, 2, 3, 1, 2 })
end)

test("false is an item like any other", function()
	local cache = Cache.new(function()
		return false
	end, 1)
	expect({ cache:next(), (cache:reserveNext()), cache:stats().created }).toEqual({ false, false, 1 })
end)

test("with everything reserved, gives nil and a release that does nothing", function()
	local cache = numbered(2)
	reserve(cache, 2)
	local item, release = cache:reserveNext()
	expect(item).toBeNil()
	release()
	expect(cache:next()).toBeNil()
end)

test("after skipping a reserved slot, reserves the item that it hands out", function()
	local cache = numbered(3, 3)
	cache:reserveNext()
	cache:setPointer(0)
	expect((cache:reserveNext())).toBe(2)
	expect(draw(cache, 3)).toEqual({ 3, 3, 3 })
end)

test("a lone true means fast: one slot is tried, and the pointer moves on", function()
	local cache = numbered(3, 3)
	reserve(cache, 2)
	cache:setPointer(0)
	expect((cache:reserveNext(true))).toBeNil()
	expect(cache:next(true)).toBeNil()
	expect((cache:reserveNext(true))).toBe(3)
	expect((cache:reserveNext(false, true))).toBeNil()
end)

test("optimize reuses the released item first, and leaves the pointer alone", function()
	local cache = numbered(5, 5)
	cache:next()
	local item, release = cache:reserveNext(true, false)
	cache:next()
	release()
	expect(draw(cache, 3)).toEqual({ item, 4, 5 })
end)

test("a second release does not unlock a later holder", function()
	local cache = numbered(1)
	local _, release = cache:reserveNext()
	release()
	cache:reserveNext()
	release()
	expect(cache:next()).toBeNil()
end)

for _, method in { "clear", "releaseAll" } do
	test(`a release from before {method} does not unlock a later holder`, function()
		local cache = numbered(1)
		local _, release = cache:reserveNext()
		cache[method](cache)
		expect((cache:reserveNext())).never.toBeNil()
		release()
		expect(cache:next()).toBeNil()
	end)
end

test("releasing after destroy does nothing", function()
	local cache, cleaned = numbered(2, 2)
	local _, release = cache:reserveNext()
	cache:destroy()
	release()
	expect(cleaned).toEqual({ 1, 2 })
end)

test("shrinking cleans up a reserved item only when it is released", function()
	local cache, cleaned = numbered(4, 4)
	local releases = reserve(cache, 3)
	cache:resize(1)
	expect(cleaned).toEqual({ 4 })
	releases[3]()
	expect(cleaned).toEqual({ 4, 3 })
	cache:destroy()
	expect(cleaned).toEqual({ 4, 3, 1, 2 })
end)

test("resizing to the same size fills the buffer", function()
	local cache = numbered(4)
	cache:resize(4, 3)
	expect(cache:stats().items).toBe(3)
end)

test("growing fills the remembered buffer and keeps the pointer", function()
	local cache = numbered(10, 6)
	cache:resize(3)
	cache:next()
	cache:resize(8)
	expect(draw(cache, 5)).toEqual({ 2, 3, 7, 8, 9 })
	expect(cache:stats().created).toBe(9)
end)

test("peek reports the slot it is asked for, and changes nothing", function()
	local cache = numbered(3, 2)
	cache:reserveNext()
	expect({ cache:peek(1) }).toEqual({ 1, true })
	expect({ cache:peek() }).toEqual({ 2, false })
	expect((cache:peek(3))).toBeNil()
	expect(cache:next()).toBe(2)
end)

test("clear destroys Instances, keeps the pointer, and spares unique items", function()
	local folder = Instance.new("Folder")
	local cache = Cache.new(function()
		local part = Instance.new("Part")
		part.Parent = folder
		return part
	end, 3, 3)
	local unique = cache:unique()
	cache:next()
	cache:clear()
	expect(folder:GetChildren()).toEqual({ unique })
	expect(cache:jumpPointer(0)).toBe(1)
	expect(cache:next().Parent).toBe(folder)
end)

test("resets once after each use", function()
	local resets = {}
	local cache = numbered(1, 1):useResetMethod(function(item)
		table.insert(resets, item)
	end)
	cache:next()
	expect(#resets).toBe(0)
	local _, release = cache:reserveNext()
	expect(#resets).toBe(1)
	release()
	expect(#resets).toBe(2)
	cache:next()
	expect(resets).toEqual({ 1, 1 })
end)

test("grows only when all is reserved, up to its limit, and counts what happened", function()
	local cache = numbered(1):useGrowth(3)
	expect(draw(cache, 2)).toEqual({ 1, 1 })
	local releases = reserve(cache, 3)
	expect(cache:next()).toBeNil()
	releases[2]()
	expect(cache:stats()).toEqual({
		size = 3,
		items = 3,
		reserved = 2,
		peakReserved = 3,
		created = 3,
		served = 5,
		missed = 1,
	})
end)

test("keeps ring order across thousands of reserved slots", function()
	local cache = numbered(1):useGrowth()
	local releases = reserve(cache, 2100)
	releases[2090]()
	expect(draw(cache, 2)).toEqual({ 2090, 2090 })
	for _, item in { 1025, 32, 2048, 1 } do
		releases[item]()
	end
	expect(draw(cache, 6)).toEqual({ 1, 32, 1025, 2048, 2090, 1 })
end)
