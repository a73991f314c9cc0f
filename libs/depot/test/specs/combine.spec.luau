local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Depot = require(game.ReplicatedStorage.Depot).Depot
local support = require("./support")
local record = support.record

test("starts from the parts' present state, by dot or colon, without middleware", function()
	local part = support.counter()
	part:dispatch("add", 3)
	expect(Depot.Combine({ A = part }):getState()).toEqual({ A = { count = 3 } })
	expect(Depot:Combine({ A = part }):getState()).toEqual({ A = { count = 3 } })
end)

test("is in step with its parts before any listener runs", function()
	local shop, counter, money = support.shop()
	local root = Depot.Combine({ Shop = shop })
	local seen = {}
	counter:listen(function()
		table.insert(seen, root:getState().Shop.Counter.count)
	end)
	counter:dispatch("add")
	shop:dispatch("add")
	root:dispatch("add")
	expect(seen).toEqual({ 1, 2, 3 })
	expect(shop:getState().Counter).toBe(counter:getState())
	expect(shop:getState().Money).toBe(money.initialState)
end)

test("listeners and middleware get the whole state, both new and old", function()
	local shop = support.shop()
	local heard, judged = record(shop), nil
	shop:addMiddleware(function(...)
		judged = { ... }
		return true
	end)
	shop:dispatch("earn", 5)
	local after = { Counter = { count = 0 }, Money = { gold = 5 } }
	expect(heard).toEqual({ { "earn", after, shop.initialState } })
	expect(judged).toEqual({ "earn", after, shop.initialState, 5 })
end)

test("its middleware sees __INIT__, and judges __SETSTATE__ and dispatches on a part", function()
	local actions = {}
	local shop, counter = support.shop({
		function(action)
			table.insert(actions, action)
			return false
		end,
	})
	expect(counter:dispatch("add").status).toBe("vetoed")
	expect(shop:_unstableSetState({ Counter = { count = 1 }, Money = { gold = 1 } }).status).toBe("vetoed")
	expect(actions).toEqual({ "__INIT__", "add", "__SETSTATE__" })
	expect(shop:getState()).toBe(shop.initialState)
end)

test("setState reaches the parts that differ", function()
	local shop, counter, money = support.shop()
	local heard, counterHeard = record(shop), record(counter)
	shop:setState({ Counter = { count = 1 }, Money = { gold = 2 } })
	shop:setState({ Counter = counter:getState(), Money = { gold = 3 } })
	expect(money:getState()).toEqual({ gold = 3 })
	expect({ #heard, #counterHeard }).toEqual({ 2, 1 })
end)

test("combining depots that are both busy loses nothing", function()
	local counter, money = support.counter(), support.tally("gold", "earn")
	counter:addMiddleware(support.slowly)
	money:addMiddleware(support.slowly)
	for _ = 1, 2 do
		counter:dispatch("add")
		money:dispatch("earn")
	end
	local shop = Depot.Combine({ Counter = counter, Money = money })
	shop:dispatch("add"):await()
	expect(shop:getState()).toEqual({ Counter = { count = 3 }, Money = { gold = 2 } })
end)

test("destroying it frees the parts and fails its pending dispatches", function()
	local shop, counter = support.shop()
	shop:addMiddleware(support.slowly)
	local first, second = shop:dispatch("add"), shop:dispatch("add")
	shop:destroy()
	shop:destroy()
	expect({ first:await(), second:await() }).toEqual({ "failed", "failed" })
	expect(counter:dispatch("add").status).toBe("committed")
	expect(counter:getState()).toEqual({ count = 1 })
end)
