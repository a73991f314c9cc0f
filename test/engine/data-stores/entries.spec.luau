local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local DataStoreService = game:GetService("DataStoreService")
local backend = harness.dataStores
local store = DataStoreService:GetDataStore("Saves")

Jest.beforeEach(backend.reset)

test("a value is copied on the way in and out", function()
	local save = { coins = 5, items = { "sword" }, flag = false }
	task.spawn(store.SetAsync, store, "a", save)
	save.coins = 6
	task.wait()
	store:GetAsync("a").items[1] = "stick"
	expect((store:GetAsync("a"))).toEqual({ coins = 5, items = { "sword" }, flag = false })
	expect({ store:GetAsync("missing") }).toEqual({})
end)

test("values go through JSON", function()
	store:SetAsync("a", { sparse = { [5] = 0.1 }, bytes = buffer.fromstring("\255\0") })
	local read = store:GetAsync("a")
	expect(read.sparse).toEqual({ ["5"] = 0.1 })
	expect(buffer.tostring(read.bytes)).toBe("\255\0")
	store:SetAsync("b", false)
	expect((store:GetAsync("b"))).toBe(false)
end)

test("key info has the version, times, user ids and metadata of the last write", function()
	local options = Instance.new("DataStoreSetOptions")
	options:SetMetadata({ tier = "gold" })
	local version = store:SetAsync("a", 1, { 7, 8 }, options)
	local _, first = store:GetAsync("a")
	expect({ first.Version, first:GetUserIds(), first:GetMetadata() }).toEqual({
		version,
		{ 7, 8 },
		{ tier = "gold" },
	})
	harness.advance(10)
	local value, second = store:IncrementAsync("a", 4)
	expect({ value, second:GetUserIds(), second:GetMetadata() }).toEqual({ 5, {}, {} })
	expect(second.CreatedTime).toBe(first.CreatedTime)
	expect(second.UpdatedTime - first.UpdatedTime).toBeGreaterThanOrEqual(10000)
end)

test("IncrementAsync starts from zero, and needs integers", function()
	expect((store:IncrementAsync("a"))).toBe(1)
	expect(function()
		store:IncrementAsync("a", 0.5)
	end).toThrow("103:")
	backend.set("Saves", "b", "text")
	expect(function()
		store:IncrementAsync("b")
	end).toThrow("holds an integer")
end)

test("RemoveAsync returns what was there", function()
	store:SetAsync("a", "old", { 1 })
	local value, info = store:RemoveAsync("a")
	expect({ value, info:GetUserIds() }).toEqual({ "old", { 1 } })
	expect({ store:GetAsync("a") }).toEqual({})
	expect({ store:RemoveAsync("a") }).toEqual({})
end)

test("UpdateAsync writes what its function returns, and nothing for nil", function()
	local value, info = store:UpdateAsync("a", function(old)
		return (old or 0) + 1, { 3 }, { by = "me" }
	end)
	expect({ value, info:GetUserIds(), info:GetMetadata() }).toEqual({ 1, { 3 }, { by = "me" } })
	expect({ store:UpdateAsync("a", function() end) }).toEqual({})
	expect(backend.getInfo("Saves", "a").Version).toBe(info.Version)
end)

test("UpdateAsync runs again when another server wrote in between", function()
	local seen = {}
	backend.set("Saves", "a", 1)
	local value = store:UpdateAsync("a", function(old)
		table.insert(seen, old)
		if #seen == 1 then
			backend.set("Saves", "a", 100)
		end
		return old + 1
	end)
	expect({ value, seen }).toEqual({ 101, { 1, 100 } })
end)

test("updates at the same time lose nothing", function()
	for _ = 1, 10 do
		task.spawn(store.UpdateAsync, store, "a", function(old)
			return (old or 0) + 1
		end)
	end
	harness.advance(1)
	expect(backend.get("Saves", "a")).toBe(10)
end)

test("a transform that yields or throws writes nothing", function()
	expect(function()
		store:UpdateAsync("a", function()
			task.wait()
			return 1
		end)
	end).toThrow("cannot yield")
	expect(function()
		store:UpdateAsync("a", function()
			error("broken")
		end)
	end).toThrow("broken")
	harness.advance(1)
	expect(backend.getAll("Saves")).toEqual({})
end)

test("reads are cached for four seconds, unless UseCache is off", function()
	local uncached = Instance.new("DataStoreGetOptions")
	uncached.UseCache = false
	store:SetAsync("a", 1)
	backend.set("Saves", "a", 2)
	harness.advanceFrames(239)
	expect((store:GetAsync("a"))).toBe(1)
	expect(#backend.requests()).toBe(1)
	harness.advanceFrames(1)
	expect((store:GetAsync("a"))).toBe(2)
	backend.set("Saves", "a", 3)
	expect((store:GetAsync("a", uncached))).toBe(3)
end)

test("name, scope and kind tell stores apart", function()
	local gold = DataStoreService:GetDataStore("Saves", "gold")
	expect(DataStoreService:GetDataStore("Saves", "global")).toBe(store)
	store:SetAsync("a", 1)
	gold:SetAsync("a", 2)
	DataStoreService:GetOrderedDataStore("Saves"):SetAsync("a", 3)
	DataStoreService:GetGlobalDataStore():SetAsync("a", 4)
	local options = Instance.new("DataStoreOptions")
	options.AllScopes = true
	local all = DataStoreService:GetDataStore("Saves", "", options)
	expect(backend.getAll(all)).toEqual({ ["global/a"] = 1, ["gold/a"] = 2 })
	all:SetAsync("gold/a", 5)
	expect({ (gold:GetAsync("a")), backend.get(gold, "a") }).toEqual({ 2, 5 })
	expect(function()
		all:GetAsync("a")
	end).toThrow("scope/key")
	expect(function()
		DataStoreService:GetDataStore("Saves", "gold", options)
	end).toThrow("empty string")
end)

test("a client has no data stores", function()
	harness.setSide("client")
	local opened = { pcall(DataStoreService.GetDataStore, DataStoreService, "Saves") }
	local written = { pcall(store.SetAsync, store, "a", 1) }
	harness.setSide("both")
	expect(opened).toEqual({ false, "DataStore can't be accessed from client" })
	expect(written).toEqual(opened)
end)
