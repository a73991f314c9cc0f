local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local createSelector = require(game.ReplicatedStorage.Depot).createSelector
local support = require("./support")

local function field(name)
	return function(state)
		return state[name]
	end
end

test("a selector runs again only when an input changes, nil and NaN included", function()
	local runs = 0
	local selector = createSelector({ field("a"), field("b") }, function(a, b)
		runs += 1
		return { a = a, b = b }
	end)
	local first = selector({ b = 0 / 0 })
	expect(selector({ b = 0 / 0, c = 1 })).toBe(first)
	expect(selector({ b = 2 })).toEqual({ b = 2 })
	expect(selector({ a = 1 })).toEqual({ a = 1 })
	expect(runs).toBe(3)
end)

test("a selector that threw does not keep a stale result", function()
	local double = createSelector({ field("a") }, function(a)
		return a * 2
	end)
	local bad = { a = {} }
	double({ a = 1 })
	expect({ (pcall(double, bad)), (pcall(double, bad)) }).toEqual({ false, false })
end)

test("subscribe hears only its selection, until it is stopped", function()
	local shop, heard = support.shop(), {}
	local stop = shop:subscribe(field("Money"), function(money, previous)
		table.insert(heard, { money.gold, previous.gold })
	end)
	shop:dispatch("add")
	shop:dispatch("earn", 4)
	stop()
	shop:dispatch("earn", 4)
	expect(heard).toEqual({ { 4, 0 } })
end)

test("custom equality compares with the selection last heard", function()
	local depot, heard = support.counter(), {}
	depot:subscribe(field("count"), function(count)
		table.insert(heard, count)
	end, function(left, right)
		return math.abs(left - right) < 3
	end)
	for _ = 1, 7 do
		depot:dispatch("add")
	end
	expect(heard).toEqual({ 3, 6 })
end)
