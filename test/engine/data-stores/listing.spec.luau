local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local DataStoreService = game:GetService("DataStoreService")
local backend = harness.dataStores
local store = DataStoreService:GetDataStore("Saves")
local HOUR = 3600

--- One field of every item, page by page.
local function read(pages, field)
	local all = {}
	while true do
		local page = {}
		for _, item in pages:GetCurrentPage() do
			table.insert(page, item[field])
		end
		table.insert(all, page)
		if pages.IsFinished then
			return all
		end
		pages:AdvanceToNextPageAsync()
	end
end

Jest.beforeEach(function()
	backend.reset()
	backend.setBudget("StandardList", math.huge)
	backend.setBudget("OrderedList", math.huge)
	-- Versions depend on the UTC hour, so each test starts just after one begins.
	harness.advance(HOUR - os.time() % HOUR + 1)
end)

test("scores come sorted, in pages, within inclusive bounds", function()
	local scores = DataStoreService:GetOrderedDataStore("Scores")
	for key, value in { a = 30, b = -5, c = 20, d = 20, gone = 1 } do
		scores:SetAsync(key, value)
	end
	expect({ scores:RemoveAsync("gone") }).toEqual({ 1 })
	expect(read(scores:GetSortedAsync(false, 2), "key")).toEqual({ { "a", "d" }, { "c", "b" } })
	expect(read(scores:GetSortedAsync(true, 2, -5, 20), "value")).toEqual({ { -5, 20 }, { 20 } })
	expect(function()
		scores:GetSortedAsync(true, 4):AdvanceToNextPageAsync()
	end).toThrow("No pages to advance to.")
end)

test("keys are listed by prefix, and from a cursor", function()
	for _, key in { "dog", "cat", "do", "duck" } do
		backend.set(store, key, 1)
	end
	backend.set(DataStoreService:GetDataStore("Saves", "other"), "deer", 1)
	store:RemoveAsync("dog")
	expect(read(store:ListKeysAsync("d", 2), "KeyName")).toEqual({ { "do", "dog" }, { "duck" } })
	expect(read(store:ListKeysAsync("d", 0, "", true), "KeyName")).toEqual({ { "do", "duck" } })
	local rest = store:ListKeysAsync("", 0, store:ListKeysAsync("", 2).Cursor)
	expect({ read(rest, "KeyName"), rest.Cursor }).toEqual({ { { "dog", "duck" } }, "" })
	expect(function()
		store:ListKeysAsync("", 0, "nonsense")
	end).toThrow("InvalidExclusiveStartKey")
end)

test("a page has 50 keys or 32 stores, and empty stores are not listed", function()
	DataStoreService:GetDataStore("World empty")
	for index = 1, 51 do
		backend.set(store, index, 1)
		backend.set(`World {index}`, "a", 1)
	end
	local keys = read(store:ListKeysAsync(), "KeyName")
	local stores = read(DataStoreService:ListDataStoresAsync("World"), "DataStoreName")
	expect({ #keys[1], #keys[2], #stores[1], #stores[2] }).toEqual({ 50, 1, 32, 19 })
end)

test("a further page is a request, which can fail and be tried again", function()
	backend.set(store, "a", 1)
	backend.set(store, "b", 1)
	local pages = store:ListKeysAsync("", 1)
	backend.fail({ method = "ListKeysAsync", when = "after" })
	expect((pcall(pages.AdvanceToNextPageAsync, pages))).toBe(false)
	expect(read(pages, "KeyName")).toEqual({ { "a" }, { "b" } })
end)

test("each hour keeps its last write as a version", function()
	store:SetAsync("a", "overwritten")
	local first = store:SetAsync("a", "first")
	harness.advance(HOUR)
	local between = DateTime.now().UnixTimestampMillis - 1000
	local second = store:SetAsync("a", "second")
	expect(read(store:ListVersionsAsync("a"), "Version")).toEqual({ { first, second } })
	expect(read(store:ListVersionsAsync("a", nil, between), "Version")).toEqual({ { second } })
	expect(read(store:ListVersionsAsync("a", nil, nil, between), "Version")).toEqual({ { first } })
	expect((store:GetVersionAsync("a", first))).toBe("first")
	expect((store:GetVersionAtTimeAsync("a", between))).toBe("first")
	expect((store:GetVersionAtTimeAsync("a", 1))).toBeNil()
	expect(function()
		store:GetVersionAtTimeAsync("a", between + 11 * 60 * 1000)
	end).toThrow("ten minutes")
	store:RemoveVersionAsync("a", second)
	expect(backend.get(store, "a")).toBe("first")
end)

test("a removed value can be read for 30 days, and the latest for ever", function()
	local removed, kept = store:SetAsync("a", 1), store:SetAsync("b", 2)
	store:RemoveAsync("a")
	local versions = store:ListVersionsAsync("a", Enum.SortDirection.Descending)
	expect(read(versions, "IsDeleted")).toEqual({ { true, false } })
	harness.advance(719 * HOUR)
	expect((store:GetVersionAsync("a", removed))).toBe(1)
	harness.advance(HOUR)
	expect((store:GetVersionAsync("a", removed))).toBeNil()
	expect((store:GetVersionAsync("b", kept))).toBe(2)
	expect(read(store:ListKeysAsync(), "KeyName")).toEqual({ { "b" } })
end)
