local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Depot = require(game.ReplicatedStorage.Depot).Depot
local support = require("./support")
local counter, record = support.counter, support.record

local function set(_, state)
	return state
end

test("takes both spellings of the constructor's keys", function()
	for _, data in { { initialState = 1, mutator = { set = set } }, { InitialState = 1, Mutator = { set = set } } } do
		local depot = Depot.new(data)
		expect(depot:dispatch("set", false).status).toBe("committed")
		expect(depot:getState()).toBe(false)
		expect(depot.initialState).toBe(1)
		expect(depot.mutator.set).toBe(set)
	end
end)

test("notifies before dispatch returns, even without a change", function()
	local depot = counter()
	local heard = record(depot)
	depot:dispatch("add", 2)
	depot:dispatch("add", 0)
	expect(heard).toEqual({ { "add", { count = 2 }, { count = 0 } }, { "add", { count = 2 }, { count = 2 } } })
end)

test("keeps nils in a payload", function()
	local seen = {}
	local function note(...)
		table.insert(seen, table.pack(...))
		return true
	end
	local depot = Depot.new({ initialState = 0, mutator = { note = note } })
	depot:addMiddleware(note)
	depot:dispatch("note", nil, "b", nil)
	expect(seen).toEqual({ table.pack(0, nil, "b", nil), table.pack("note", true, 0, nil, "b", nil) })
end)

test("freezes the stored state and not the caller's table", function()
	local first, second = { count = 0 }, { count = 1 }
	local depot = Depot.new({ initialState = first, mutator = { set = set } })
	expect(table.isfrozen(depot:getState())).toBe(true)
	depot:dispatch("set", second)
	first.count, second.count = 8, 9
	expect(table.isfrozen(depot:getState())).toBe(true)
	expect({ depot.initialState.count, depot:getState().count }).toEqual({ 0, 1 })
end)

test("unsubscribing during a notification skips and reorders nobody", function()
	local depot, order, stops = counter(), {}, {}
	for index = 1, 4 do
		stops[index] = depot:listen(function()
			table.insert(order, index)
			stops[1]()
		end)
	end
	depot:dispatch("add")
	depot:dispatch("add")
	expect(order).toEqual({ 1, 2, 3, 4, 2, 3, 4 })
end)

test("a listener that throws or yields does not stop the others", function()
	local depot, reported = counter(), nil
	depot:listen(support.slowly)
	depot:listen(function()
		error("broken listener")
	end)
	local heard = record(depot)
	-- The error is rethrown in a thread of its own, which would fail this test.
	local spawn = Jest.jest.spyOn(Jest.jest.globalEnv.task, "spawn").mockImplementation(function(...)
		reported = select(2, pcall(...))
	end)
	depot:dispatch("add")
	spawn.mockRestore()
	expect(heard).toHaveLength(1)
	expect(reported).toContain("broken listener")
end)

test("listeners hear commits in order when one of them dispatches", function()
	local depot, readBack = counter(), nil
	depot:listen(function(_, state)
		if state.count == 1 then
			depot:dispatch("add", 10)
			readBack = depot:getState().count
		end
	end)
	local heard = record(depot)
	depot:dispatch("add")
	expect({ heard[1][2].count, heard[2][2].count, readBack }).toEqual({ 1, 11, 11 })
end)

test("an endless chain of dispatches is stopped", function()
	local depot, problem = counter(), nil
	depot:listen(function()
		problem = select(2, pcall(depot.dispatch, depot, "add"))
	end)
	depot:dispatch("add")
	expect(problem).toContain("listeners have dispatched in a chain")
	depot:flush()
	expect(depot:dispatch("add").status).toBe("committed")
end)

test("flush removes listeners", function()
	local depot = counter()
	local heard = record(depot)
	depot:flush()
	depot:dispatch("add")
	expect(heard).toEqual({})
end)

test("a mutator's error reaches the caller and changes nothing", function()
	local depot = counter()
	expect(function()
		depot:dispatch("add", {})
	end).toThrow("arithmetic")
	depot:dispatch("add")
	expect(depot:getState()).toEqual({ count = 1 })
end)

test("a batch updates at once and notifies once, even nested", function()
	local shop, part = support.shop()
	local heard, partHeard = record(shop), record(part)
	shop:batch(function()
		shop:dispatch("earn", 5)
		part:batch(function()
			part:dispatch("add")
			part:dispatch("add")
		end)
		expect(shop:getState().Counter.count).toBe(2)
		expect(partHeard).toEqual({})
	end)
	expect(heard).toEqual({ { "__BATCH__", shop:getState(), shop.initialState } })
	expect(partHeard).toEqual({ { "__BATCH__", { count = 2 }, { count = 0 } } })
end)

test("a batch that throws still announces what it committed", function()
	local depot = counter()
	local heard = record(depot)
	expect(function()
		depot:batch(function()
			depot:dispatch("add")
			error("half-way")
		end)
	end).toThrow("half-way")
	depot:dispatch("add")
	expect({ heard[1][1], heard[2][1] }).toEqual({ "__BATCH__", "add" })
end)
