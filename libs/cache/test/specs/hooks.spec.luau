local JestGlobals = require("@studless/jest")
local expect, test = JestGlobals.expect, JestGlobals.test
local Cache = require(game.ReplicatedStorage.Cache)
local numbered = require(script.Parent.numbered)

local function problemOf(action, ...)
	local ok, problem = pcall(action, ...)
	expect(ok).toBe(false)
	return problem
end

test("a factory's error arrives unchanged, and costs no slot", function()
	local problem = { code = 7 }
	local failing = true
	local cache = numbered(1, 0, function()
		if failing then
			error(problem)
		end
	end)
	expect(problemOf(cache.reserveNext, cache)).toBe(problem)
	failing = false
	expect((cache:reserveNext())).toBe(1)
end)

test("a factory that throws during new leaves no Instance behind", function()
	local folder = Instance.new("Folder")
	expect(function()
		Cache.new(function()
			assert(#folder:GetChildren() < 2, "no more parts")
			local part = Instance.new("Part")
			part.Parent = folder
			return part
		end, 3, 3)
	end).toThrow("no more parts")
	expect(folder:GetChildren()).toEqual({})
end)

test("callers of a yielding factory never share a slot", function()
	local cache, got = numbered(2, 0, task.wait), {}
	for caller = 1, 3 do
		task.spawn(function()
			got[caller] = cache:reserveNext() or "none"
		end)
	end
	cache:releaseAll()
	expect(cache:next()).toBeNil()
	task.wait(1)
	expect(got).toEqual({ 1, 2, "none" })
end)

test("an item that arrives after destroy is cleaned up", function()
	local cache, cleaned = numbered(1, 0, task.wait)
	task.defer(cache.destroy, cache)
	expect(cache:next()).toBeNil()
	expect(cleaned).toEqual({ 1 })
end)

test("a caller whose slot is shrunk away while it waits gets another", function()
	local cache, cleaned = numbered(2, 0, task.wait)
	cache:setPointer(1)
	task.defer(cache.resize, cache, 1)
	expect(cache:next()).toBe(2)
	expect(cleaned).toEqual({ 1 })
end)

test("a thread cancelled inside the factory costs no slot", function()
	local cache = numbered(1, 0, task.wait)
	task.cancel(task.spawn(cache.next, cache))
	expect(cache:next()).toBe(1)
end)

test("a factory may draw from its own cache", function()
	local cache
	cache = Cache.new(function()
		return { inner = cache:reserveNext() }
	end, 2)
	expect((cache:reserveNext())).toEqual({ inner = {} })
	expect(cache:stats()).toMatchObject({ items = 2, reserved = 2 })
end)

test("an item is not handed out until its reset has finished", function()
	local cache = numbered(1):useResetMethod(function()
		task.wait(1)
	end)
	local _, release = cache:reserveNext()
	task.spawn(release)
	release()
	expect(cache:next()).toBeNil()
	task.wait(2)
	expect(cache:next()).toBe(1)
end)

test("an item whose reset throws is replaced, and releaseAll goes on", function()
	local cache, cleaned = numbered(2)
	cache:useResetMethod(function(item)
		assert(item ~= 1, "stuck")
	end)
	cache:reserveNext()
	cache:reserveNext()
	expect(problemOf(cache.releaseAll, cache)).toContain("stuck")
	expect(cleaned).toEqual({ 1 })
	expect({ cache:next(), cache:next() }).toEqual({ 3, 2 })
end)

test("an item cleared during its reset is not handed out", function()
	local cache, cleaned = numbered(1)
	cache:useResetMethod(function()
		cache:clear()
	end)
	expect({ cache:next(), cache:next() }).toEqual({ 1, 2 })
	expect(cleaned).toEqual({ 1 })
end)

test("a cleanup that throws does not spare the other items", function()
	local cache, seen = numbered(3, 3), {}
	cache:useCleanupMethod(function(item)
		table.insert(seen, item)
		error(`item {item}`, 0)
	end)
	expect(problemOf(cache.destroy, cache)).toBe("item 1")
	expect(seen).toEqual({ 1, 2, 3 })
	expect(problemOf(cache.next, cache)).toContain("destroyed")
end)

test("a cleanup that draws from the cache gets new items, which stay", function()
	local cache, drawn = numbered(2, 2), {}
	cache:useCleanupMethod(function()
		table.insert(drawn, (cache:reserveNext()))
	end)
	cache:clear()
	expect(drawn).toEqual({ 3, 4 })
	expect(cache:stats()).toMatchObject({ items = 2, reserved = 2 })
end)

for seed = 1, 4 do
	test(`hooks that yield, throw or are cancelled never share or lose an item, seed {seed}`, function()
		local random, states, faults = Random.new(seed), {}, {}
		local function misbehave()
			local roll = random:NextNumber()
			if roll < 0.4 then
				task.wait(roll / 4)
			elseif roll < 0.5 then
				error("expected", 0)
			end
		end
		local function move(item, from, to)
			if states[item] ~= from then
				table.insert(faults, `item {item} went from {states[item]} to {to}`)
			end
			states[item] = to
		end
		local cache = Cache.new(function()
			misbehave()
			table.insert(states, "free")
			return #states
		end, 3)
		cache:useGrowth(6):useResetMethod(misbehave):useCleanupMethod(function(item)
			move(item, "free", "cleaned")
			if random:NextNumber() < 0.3 then
				error("expected", 0)
			end
		end)
		local function hold()
			local item, release = cache:reserveNext(random:NextNumber() < 0.5, false)
			if item then
				move(item, "free", "held")
				task.wait(random:NextNumber(0, 0.1))
				move(item, "held", "free")
			end
			release()
		end
		local function resize()
			cache:resize(random:NextInteger(2, 5), 2)
		end
		local function attempt(action)
			local ok, problem = pcall(action)
			if not ok and problem ~= "expected" then
				table.insert(faults, problem)
			end
		end
		for _ = 1, 60 do
			task.spawn(attempt, hold)
			local resizer = task.spawn(attempt, resize)
			if random:NextNumber() < 0.3 then
				task.cancel(resizer)
			end
			task.wait()
		end
		task.wait(2)
		attempt(function()
			cache:destroy()
		end)
		expect(faults).toEqual({})
		expect(states).toEqual(table.create(#states, "cleaned"))
	end)
end
