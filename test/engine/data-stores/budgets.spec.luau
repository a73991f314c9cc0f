local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local DataStoreService = game:GetService("DataStoreService")
local backend = harness.dataStores
local store = DataStoreService:GetDataStore("Saves")

local function budgets(...)
	local left = {}
	for _, name in { ... } do
		local requestType = Enum.DataStoreRequestType[name]
		table.insert(left, DataStoreService:GetRequestBudgetForRequestType(requestType))
	end
	return left
end

Jest.beforeEach(backend.reset)

test("budgets grow with the players", function()
	local names = { "StandardRead", "SetIncrementAsync", "StandardList", "OrderedWrite" }
	expect(budgets(unpack(names))).toEqual({ 60, 60, 5, 30 })
	local first, second = harness.addPlayer(), harness.addPlayer()
	expect(budgets(unpack(names))).toEqual({ 140, 140, 9, 40 })
	harness.removePlayer(first)
	harness.removePlayer(second)
end)

test("an update spends a read, and a write unless it is cancelled", function()
	store:UpdateAsync("a", function()
		return 1
	end)
	store:UpdateAsync("a", function() end)
	store:GetAsync("a")
	expect(budgets("StandardRead", "StandardWrite", "UpdateAsync", "StandardRemove")).toEqual({
		58,
		59,
		58,
		60,
	})
end)

test("a budget refills evenly, up to a minute's worth", function()
	backend.setBudget("StandardWrite", 0)
	harness.advance(10)
	expect(budgets("StandardWrite")).toEqual({ 10 })
	harness.advance(600)
	expect(budgets("StandardWrite")).toEqual({ 60 })
end)

test("of 100 writes at once, 60 go, 30 wait their turn and 10 are dropped", function()
	local saved, dropped = {}, {}
	for index = 1, 100 do
		task.spawn(function()
			local succeeded, problem = pcall(store.SetAsync, store, index, true)
			table.insert(if succeeded then saved else dropped, if succeeded then index else problem)
		end)
	end
	harness.advanceFrames(1)
	expect({ #saved, #dropped }).toEqual({ 60, 10 })
	expect(dropped[1]).toBe("302: SetAsync request dropped. Request was throttled but queue was full.")
	harness.advance(10)
	expect(#saved).toBe(70)
	harness.advance(20)
	expect(#saved).toBe(90)
	for position, index in saved do
		expect(index).toBe(position)
	end
end)

test("a spent budget holds up only its own requests", function()
	backend.setBudget("StandardWrite", 0)
	task.spawn(store.SetAsync, store, "a", 1)
	expect((store:GetAsync("a"))).toBeNil()
	backend.setBudget("StandardWrite", math.huge)
	harness.advanceFrames(2)
	expect(backend.get(store, "a")).toBe(1)
end)

test("a batch spends a read for each key", function()
	local scores = DataStoreService:GetOrderedDataStore("Scores")
	backend.set(scores, "a", 7)
	expect(scores:BatchGetAsync({ "a", "b", "c" })).toEqual({ a = { value = 7 } })
	expect(budgets("OrderedRead")).toEqual({ 57 })
	expect(function()
		store:BatchGetAsync({ "a" })
	end).toThrow("OrderedDataStore")
end)

test("a game can set its own rates, within bounds", function()
	DataStoreService:SetRateLimitForRequestType("OrderedRemove", 10000, 200)
	expect(budgets("OrderedRemove")).toEqual({ 10000 })
	expect(function()
		DataStoreService:SetRateLimitForRequestType("GetAsync", 61, 0)
	end).toThrow("between 0 and 60")
	expect(function()
		DataStoreService:SetRateLimitForRequestType("UpdateAsync", 1, 1)
	end).toThrow("cannot be configured")
end)
