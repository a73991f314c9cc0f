local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local DataStoreService = game:GetService("DataStoreService")
local backend = harness.dataStores
local store = DataStoreService:GetDataStore("Saves")
local scores = DataStoreService:GetOrderedDataStore("Scores")

local function outcome(target, method, ...)
	local succeeded, problem = pcall(target[method], target, ...)
	return if succeeded then "ok" else problem
end

local function letters(count)
	return string.rep("x", count)
end

Jest.beforeEach(backend.reset)

test("names, scopes and keys have 1 to 50 bytes", function()
	expect(outcome(store, "GetAsync", letters(50))).toBe("ok")
	expect(outcome(store, "GetAsync", "")).toBe("101: Key name can't be empty.")
	expect(outcome(store, "GetAsync", letters(49) .. "é")).toBe("102: Key name exceeds the 50 character limit.")
	expect(outcome(DataStoreService, "GetDataStore", letters(50), letters(50))).toBe("ok")
	expect(outcome(DataStoreService, "GetDataStore", letters(51))).toContain("name exceeds")
	expect(outcome(DataStoreService, "GetDataStore", "a", letters(51))).toContain("Scope exceeds")
	expect(outcome(DataStoreService, "GetDataStore", "")).toContain("can't be empty")
end)

test("a value has up to 4,194,304 bytes of JSON", function()
	expect(outcome(store, "SetAsync", "a", letters(4194302))).toBe("ok")
	expect(outcome(store, "SetAsync", "b", letters(4194303))).toBe("105: Serialized value exceeds 4MB limit.")
end)

test("a key takes 4 MB of writes a minute, each rounded up to a kilobyte", function()
	store:SetAsync("a", letters(4094 * 1024))
	expect(outcome(store, "SetAsync", "a", 1)).toBe("ok")
	expect(outcome(store, "SetAsync", "a", 1)).toContain("KeyThrottled:")
	expect(outcome(store, "SetAsync", "b", 1)).toBe("ok")
	harness.advance(60)
	expect(outcome(store, "SetAsync", "a", 1)).toBe("ok")
end)

test("what JSON cannot carry is refused, with its place", function()
	local cycle = {}
	cycle.self = cycle
	for expected, value in
		{
			["103: Can't allow function in DataStore."] = print,
			["104: Can't store Instance in DataStore."] = workspace,
			["104: Can't store string in DataStore."] = "\255",
			["104: Can't store Array in DataStore."] = { print },
			["value.homes[1] is of type Vector3"] = { homes = { Vector3.one } },
			["value.self is a table that contains itself"] = cycle,
			["value has a key"] = { [true] = 1 },
		}
	do
		expect(outcome(store, "SetAsync", "a", value)).toContain(expected)
		expect(outcome(store, "UpdateAsync", "a", function()
			return value
		end)).toContain(expected)
	end
	expect(outcome(store, "SetAsync", "a", nil)).toBe("Argument 2 missing or nil")
	expect(backend.getAll(store)).toEqual({})
end)

test("user ids and metadata have limits", function()
	local function tagged(userIds, metadata)
		return outcome(store, "UpdateAsync", "a", function()
			return 1, userIds, metadata
		end)
	end
	expect(tagged({ 1, 2, 3, 4 }, { [letters(50)] = 1 })).toBe("ok")
	expect(tagged({ 1, 2, 3, 4, 5 })).toBe("512: UserID size exceeds 4 limit.")
	expect(tagged({ "1" })).toBe("513: Attribute userId format is invalid.")
	expect(tagged({}, "gold")).toBe("513: Attribute metadata format is invalid.")
	expect(tagged({}, { [letters(51)] = 1 })).toContain("511: Metadata attribute size exceeds 50")
	expect(tagged({}, { a = letters(251) })).toContain("exceeds 250")
	-- {"a":"","b":""} is 15 bytes.
	expect(tagged({}, { a = letters(250), b = letters(35) })).toBe("ok")
	expect(tagged({}, { a = letters(250), b = letters(36) })).toContain("exceeds 300")
end)

test("an ordered store takes integers, and checks its ranges", function()
	expect(outcome(scores, "SetAsync", "a", 1.5)).toContain("103:")
	expect(outcome(scores, "SetAsync", "a", "1")).toContain("103:")
	expect(outcome(scores, "SetAsync", "a", 0 / 0)).toContain("103:")
	expect(outcome(scores, "GetSortedAsync", true, 100, 1, 1)).toBe("ok")
	expect(outcome(scores, "GetSortedAsync", true, 101)).toContain("106: PageSize")
	expect(outcome(scores, "GetSortedAsync", true, 0)).toContain("106: PageSize")
	expect(outcome(scores, "GetSortedAsync", true, 1, 0.5)).toBe("106: MinValue must be an integer.")
	expect(outcome(scores, "GetSortedAsync", true, 1, 2, 1)).toContain("107:")
end)
