local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local DataStoreService = game:GetService("DataStoreService")
local backend = harness.dataStores
local store = DataStoreService:GetDataStore("Saves")

local function trySet(key, target)
	local succeeded, problem = pcall(store.SetAsync, target or store, key, 1)
	return if succeeded then "ok" else problem:match("^[^:]+")
end

Jest.beforeEach(backend.reset)

test("the next requests fail, and write nothing", function()
	backend.fail({ times = 2 })
	expect({ trySet("a"), trySet("b"), trySet("c") }).toEqual({ "502", "502", "ok" })
	expect(backend.getAll("Saves")).toEqual({ c = 1 })
end)

test("a failure can be narrowed, and called off", function()
	local recover = backend.fail({ store = "Saves", key = "a", method = "SetAsync", times = math.huge })
	expect(trySet("b")).toBe("ok")
	expect(trySet("a", DataStoreService:GetDataStore("Other"))).toBe("ok")
	expect((store:IncrementAsync("a"))).toBe(1)
	expect({ trySet("a"), trySet("a") }).toEqual({ "502", "502" })
	recover()
	expect(trySet("a")).toBe("ok")
end)

test("a failure after the write leaves the cache stale", function()
	store:SetAsync("a", 5)
	backend.fail({ when = "after" })
	expect(trySet("a")).toBe("502")
	expect({ (store:GetAsync("a")), backend.get("Saves", "a") }).toEqual({ 5, 1 })
end)

test("any error can be injected", function()
	for expected, failure in
		{
			["301: GetAsync request dropped."] = { code = 301 },
			["KeyThrottled: The request rate exceeds"] = { code = "KeyThrottled" },
			["999: 100% down"] = { code = 999, message = "100% down" },
		}
	do
		backend.fail(failure)
		expect(function()
			store:GetAsync("a")
		end).toThrow(expected)
	end
end)

test("a mistaken failure is refused", function()
	for expected, failure in
		{
			['no option "count"'] = { count = 2 },
			["must be a number or string"] = { code = true },
			["no data store error 999"] = { code = 999 },
			['got "Set"'] = { method = "Set" },
			['got "during"'] = { when = "during" },
			["whole number"] = { times = -1 },
		}
	do
		expect(function()
			backend.fail(failure)
		end).toThrow(expected)
	end
end)

test("a request takes the latency, and an update twice that", function()
	backend.setLatency(0.5)
	local start = time()
	store:SetAsync("a", 1)
	expect(time() - start).toBeCloseTo(0.5)
	store:UpdateAsync("a", function()
		return 2
	end)
	expect(time() - start).toBeCloseTo(1.5)
	expect(backend.requests()).toEqual({
		{ method = "SetAsync", store = "Saves", key = "a" },
		{ method = "UpdateAsync", store = "Saves", key = "a" },
	})
end)

test("a request outlives the thread that made it", function()
	task.cancel(task.spawn(store.SetAsync, store, "a", 1))
	expect(backend.get("Saves", "a")).toBeNil()
	harness.advanceFrames(1)
	expect(backend.get("Saves", "a")).toBe(1)
end)

test("a closing server waits 30 seconds for its saves", function()
	local function saveOnClose(reason)
		store:SetAsync("reason", reason.Name)
	end
	backend.setLatency(29)
	game:BindToClose(saveOnClose)
	expect(harness.closeServer(Enum.CloseReason.DeveloperUpdate)).toBe(true)
	backend.setLatency(31)
	game:BindToClose(saveOnClose)
	expect(harness.closeServer()).toBe(false)
	expect(backend.get("Saves", "reason")).toBe("DeveloperUpdate")
end)
