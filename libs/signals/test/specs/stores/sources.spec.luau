local Depot = require(game.ReplicatedStorage.Depot).Depot
local JestGlobals = require("@studless/jest")
local Signals = require(game.ReplicatedStorage.Signals)
local ValueHolder = require(game.ReplicatedStorage.ValueHolders).ValueHolder
local support = require(script.Parent.support)

local expect, test = JestGlobals.expect, JestGlobals.test

local function createPurse()
	return Depot.new({
		initialState = { gold = 10, gems = 0 },
		mutator = {
			buy = function(state)
				return { gold = state.gold - 1, gems = state.gems + 1 }
			end,
		},
	})
end

local function owned(from, source, selector, options)
	return support.owned(function()
		return from(source, selector, options)
	end)
end

local function gold(state)
	return state.gold
end

test("readers of a holder change together, each until its owner goes", function()
	local holder = ValueHolder.new(1)
	local first, disposeFirst = owned(Signals.fromHolder, holder)
	local second = owned(Signals.fromHolder, holder)
	local seen = support.watch(function()
		return `{first()} {second()}`
	end)
	holder:setValue(2)
	disposeFirst()
	support.collect()
	holder:setValue(nil)
	expect(seen).toEqual({ "1 1", "2 2", "2 nil" })
end)

test("one dispatch changes all selections together, through a combined depot too", function()
	local purse = createPurse()
	local root = Depot.Combine({ purse = purse })
	local spent, whole = owned(Signals.fromDepot, purse, gold), owned(Signals.fromDepot, purse)
	local gems = owned(Signals.fromDepot, root, function(state)
		return state.purse.gems
	end)
	local seen = support.watch(function()
		return `{spent()} {whole().gems} {gems()}`
	end)
	support.collect()
	purse:dispatch("buy")
	root:dispatch("buy")
	expect(seen).toEqual({ "10 0 0", "9 1 1", "8 2 2" })
end)

test("an equal selection runs nothing", function()
	local purse = createPurse()
	local seen = support.watch(owned(Signals.fromDepot, purse, gold, {
		eq = function(previous, latest)
			return previous - latest < 2
		end,
	}))
	purse:dispatch("buy")
	purse:dispatch("buy")
	expect(seen).toEqual({ 10, 8 })
end)

test("an effect may dispatch", function()
	local purse = createPurse()
	local left = owned(Signals.fromDepot, purse, gold)
	local seen = support.watch(function()
		if left() == 9 then
			purse:dispatch("buy")
		end
		return left()
	end)
	purse:dispatch("buy")
	expect(seen).toEqual({ 10, 9, 8 })
end)

test("a destroyed or flushed depot does not spoil later readers", function()
	local gone, purse = createPurse(), createPurse()
	local last = owned(Signals.fromDepot, gone, gold)
	owned(Signals.fromDepot, purse, gold)
	gone:destroy()
	purse:flush()
	purse:dispatch("buy")
	local seen = support.watch((owned(Signals.fromDepot, purse, gold)))
	purse:dispatch("buy")
	expect({ last(), seen }).toEqual({ 10, { 9, 8 } })
end)

test("any object of the same shape will do, and is let go with the owner", function()
	local weak, listeners = support.weak(), {}
	local function listen(_, listener)
		listeners[listener] = true
		return function()
			listeners[listener] = nil
		end
	end
	local source = { getValue = os.clock, getState = os.clock, listen = listen, valueChanged = {} }
	function source.valueChanged:Connect(listener)
		return { Disconnect = listen(self, listener) }
	end
	task.spawn(function()
		for _, from in { Signals.fromHolder, Signals.fromDepot } do
			local value, dispose = owned(from, source)
			value()
			table.insert(weak, (assert(next(listeners))))
			dispose()
			expect(listeners).toEqual({})
		end
	end)
	support.collect()
	expect(next(weak)).toBeNil()
end)

test("misuse names the caller's line", function()
	support.expectMisuse("getValue and valueChanged", Signals.fromHolder, createPurse())
	support.expectMisuse("getState and listen", Signals.fromDepot, ValueHolder.new(1))
	support.expectMisuse("the selector", Signals.fromDepot, createPurse(), "gold")
end)
