local JestGlobals = require("@studless/jest")
local ValueHolders = require(game.ReplicatedStorage.ValueHolders)
local support = require(script.Parent.support)

local expect, jest, test = JestGlobals.expect, JestGlobals.jest, JestGlobals.test
local ValueHolder, derive = ValueHolders.ValueHolder, ValueHolders.derive
local record = support.record

local function double(value)
	return value * 2
end

local function add(left, right)
	return left + right
end

test("it computes once for each change of its source, and fires if the result differs", function()
	local coins = ValueHolders.LockableValueHolder.new(5)
	local compute, computeFn = jest.fn(function(count)
		return count >= 10
	end)
	local canBuy = derive(coins, computeFn)
	local changes = record(canBuy)
	coins:setValue(6)
	coins:setValue(10)
	ValueHolder.new(1):setValue(2)
	expect(canBuy:getValue()).toBe(true)
	expect(changes).toEqual({ "false>true" })
	expect(compute).toHaveBeenCalledTimes(3)
end)

test("several sources arrive in order, nils too", function()
	local first, second, third = ValueHolder.new(nil), ValueHolder.new("b"), ValueHolder.new(nil)
	local joined = derive({ first, second, third }, function(...)
		return `{select("#", ...)} {(...)} {(select(2, ...))}`
	end)
	local changes = record(joined)
	first:setValue("a")
	second:setValue(nil)
	expect(changes).toEqual({ "3 nil b>3 a b", "3 a b>3 a nil" })
end)

test("two paths from one source give one change, which even earlier listeners can read", function()
	local base = ValueHolder.new(1)
	local total, readEarly
	base.valueChanged:Connect(function()
		readEarly = total:getValue()
	end)
	total = derive({ base, derive(base, double) }, add)
	local changes = record(total)
	base:setValue(2)
	expect(readEarly).toBe(6)
	expect(changes).toEqual({ "3>6" })
end)

test("custom equality keeps the earlier result", function()
	local name = ValueHolder.new("ana")
	local wrapped = derive(name, table.pack, {
		equals = function(current, incoming)
			return current[1]:lower() == incoming[1]:lower()
		end,
	})
	local before, changes = wrapped:getValue(), record(wrapped)
	name:setValue("ANA")
	expect(wrapped:getValue()).toBe(before)
	name:setValue("bo")
	expect(changes).toHaveLength(1)
end)

test("it follows a table that is changed in place, if the source fires for it", function()
	local items = ValueHolder.new({}, {
		equals = function()
			return false
		end,
	})
	local changes = record(derive(items, rawlen))
	table.insert(items:getValue(), "sword")
	items:setValue(items:getValue())
	expect(changes).toEqual({ "0>1" })
end)

test("anything with getValue and valueChanged is a source", function()
	local score = Instance.new("IntValue")
	local doubled = derive({
		valueChanged = score.Changed,
		getValue = function()
			return score.Value
		end,
	}, double)
	local changes = record(doubled)
	score.Value = 4
	task.wait()
	expect(changes).toEqual({ "0>8" })
end)

test("a computation that throws is reported, fails reads, and recovers", function()
	local source = ValueHolder.new(1)
	local doubled = derive(source, double)
	local changes = record(doubled)
	local errors = support.uncaughtDuring(function()
		source:setValue(nil)
	end)
	expect(errors).toEqual({ expect.stringContaining("arithmetic") })
	expect(function()
		doubled:getValue()
	end).toThrow("arithmetic")
	source:setValue(3)
	expect(changes).toEqual({ "2>6" })
end)

test("a slow computation never overwrites a newer result", function()
	local seconds = ValueHolder.new(0)
	local slow = derive(seconds, function(duration)
		task.wait(duration)
		return duration
	end)
	local changes = record(slow)
	seconds:setValue(2)
	seconds:setValue(1)
	task.wait(4)
	expect(changes).toEqual({ "0>1" })
	expect(slow:getValue()).toBe(1)
end)

test("destroying it stops the computing, and leaves the source alone", function()
	local source = ValueHolder.new(1)
	local compute, computeFn = jest.fn()
	derive(source, computeFn):destroy()
	source:setValue(2)
	expect(compute).toHaveBeenCalledTimes(1)
end)

test("a destroyed source counts as its last value", function()
	local left, right = ValueHolder.new(1), ValueHolder.new(2)
	local total = derive({ left, right }, add)
	left:destroy()
	right:setValue(5)
	expect(total:getValue()).toBe(6)
end)

test("a change runs down the longest chain, and a longer one is refused", function()
	local source = ValueHolder.new(0)
	local last = source
	for _ = 1, 50 do
		last = derive(last, math.abs)
	end
	local changes = record(last)
	source:setValue(-1)
	expect(changes).toEqual({ "0>1" })
	expect(function()
		derive({ source, last }, add)
	end).toThrow("at most 50")
end)

test("in random graphs, each holder announces exactly its true changes", function()
	local function combine(left, right)
		return (left + 2 * right) % 5
	end
	for seed = 1, 15 do
		local random = Random.new(seed)
		local holders, inputs, values, heard, expected = {}, {}, {}, {}, {}
		for index = 1, 12 do
			if index <= 3 then
				holders[index] = ValueHolder.new(0)
			else
				local left, right = random:NextInteger(1, index - 1), random:NextInteger(1, index - 1)
				inputs[index] = { left, right }
				holders[index] = derive({ holders[left], holders[right] }, combine)
			end
			values[index], heard[index], expected[index] = 0, record(holders[index]), {}
			holders[index].valueChanged:Connect(function()
				local other = random:NextInteger(1, #holders)
				assert(holders[other]:getValue() == values[other], `seed {seed}: {other} is out of date`)
			end)
		end
		for _ = 1, 20 do
			local target, written = random:NextInteger(1, 3), random:NextInteger(0, 4)
			for index, old in ipairs(values) do
				local from = inputs[index]
				if from then
					values[index] = combine(values[from[1]], values[from[2]])
				elseif index == target then
					values[index] = written
				end
				if values[index] ~= old then
					table.insert(expected[index], `{old}>{values[index]}`)
				end
			end
			holders[target]:setValue(written)
		end
		expect(heard).toEqual(expected)
	end
end)
