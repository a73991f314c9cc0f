local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local service = game:GetService("MemoryStoreService")
local backend = harness.memoryStores
local hash, sorted, queue = service:GetHashMap("H"), service:GetSortedMap("S"), service:GetQueue("Q", 10)
local UP, DOWN = Enum.SortDirection.Ascending, Enum.SortDirection.Descending

local function keys(items)
	local names = {}
	for _, item in items do
		table.insert(names, item.key)
	end
	return table.concat(names, " ")
end

local function problem(method, ...)
	return select(2, pcall(method, ...))
end

Jest.beforeEach(backend.reset)
Jest.afterEach(harness.cleanup)

test("structures are children of the service, under any name but nil", function()
	expect({ sorted.Parent, sorted.Name }).toEqual({ service, "Instance" })
	expect(service:GetSortedMap(12).ClassName).toBe("MemoryStoreSortedMap")
	expect(problem(service.GetQueue, service)).toBe("Argument 1 missing or nil")
end)

test("items are copies, which expire and which every server sees", function()
	expect(hash:SetAsync("a", { 1 }, 5)).toBe(false)
	expect(hash:SetAsync("a", { 2 }, 5)).toBe(true)
	expect(harness.startServer().run(function(globals)
		return globals.game:GetService("MemoryStoreService"):GetHashMap("H"):GetAsync("a")
	end)).toEqual({ 2 })
	expect(sorted:GetAsync("a")).toBeNil()
	harness.advance(5)
	expect(hash:GetAsync("a")).toBeNil()
end)

test("numbers sort before strings, and those before no sort key", function()
	for key, rank in { a = "x", b = 10, c = 9, d = false, e = 10 } do
		sorted:SetAsync(key, true, 60, rank or nil)
	end
	expect(keys(sorted:GetRangeAsync(UP, 10))).toBe("c b e a d")
	expect(keys(sorted:GetRangeAsync(DOWN, 2))).toBe("d a")
	expect(keys(sorted:GetRangeAsync(UP, 10, { key = "b", sortKey = 10 }))).toBe("e a d")
	expect(keys(sorted:GetRangeAsync(UP, 10, { sortKey = 9 }, { sortKey = "x" }))).toBe("b e")
	expect({ sorted:GetAsync("c") }).toEqual({ true, 9 })
end)

test("random writes leave a sorted map as a plain sort would", function()
	backend.setQuota({ requests = math.huge })
	local random, ranks = Random.new(3), {}
	for _ = 1, 2000 do
		local key, rank = `k{random:NextInteger(1, 600)}`, random:NextInteger(0, 6)
		ranks[key] = if rank > 0 then rank else nil
		backend.set("SortedMap", "S", key, ranks[key], { sortKey = rank })
	end
	local expected = {}
	for key, rank in ranks do
		table.insert(expected, { key = key, value = rank, sortKey = rank })
	end
	table.sort(expected, function(a, b)
		return if a.value == b.value then a.key < b.key else a.value < b.value
	end)
	local rising, falling, page = {}, {}, {}
	repeat
		page = sorted:GetRangeAsync(UP, 70, page[#page])
		table.move(page, 1, #page, #rising + 1, rising)
	until #page == 0
	repeat
		page = sorted:GetRangeAsync(DOWN, 70, nil, page[#page])
		for _, item in page do
			table.insert(falling, 1, item)
		end
	until #page == 0
	expect({ rising, falling }).toEqual({ expected, expected })
end)

test("updates that race are all counted", function()
	for _ = 1, 5 do
		task.spawn(sorted.UpdateAsync, sorted, "n", function(count)
			return (count or 0) + 1, 7
		end, 60)
	end
	harness.advance(1)
	expect({ sorted:GetAsync("n") }).toEqual({ 5, 7 })
	expect(sorted:UpdateAsync("n", function() end, 60)).toBeNil()
	expect(problem(hash.UpdateAsync, hash, "n", error, 60)).toContain("TransformCallbackFailed")
end)

test("a hash map lists its items in pages", function()
	for index = 1, 5 do
		backend.set("HashMap", "H", `k{index}`, index)
	end
	local pages = hash:ListItemsAsync(3)
	expect(keys(pages:GetCurrentPage())).toBe("k1 k2 k3")
	pages:AdvanceToNextPageAsync()
	expect({ keys(pages:GetCurrentPage()), pages.IsFinished }).toEqual({ "k4 k5", true })
end)

test("a read hides items, which return unless they are removed in time", function()
	queue:AddAsync("first", 100)
	queue:AddAsync("second", 100)
	queue:AddAsync("urgent", 100, 5)
	local items, late = queue:ReadAsync(2)
	expect(items).toEqual({ "urgent", "first" })
	expect({ queue:GetSizeAsync(), queue:GetSizeAsync(true) }).toEqual({ 3, 1 })
	expect((queue:ReadAsync(2, true, 0))).toEqual({})
	harness.advance(10)
	queue:RemoveAsync(late)
	queue:RemoveAsync(select(2, queue:ReadAsync(1)))
	expect(backend.getAll("Queue", "Q")).toEqual({ "first", "second" })
end)

test("a read looks every two seconds, until its time is up", function()
	task.delay(3, backend.add, "Q", "late")
	local start = time()
	expect((queue:ReadAsync(1))).toEqual({ "late" })
	expect(time() - start).toBeCloseTo(4, 0)
	expect((queue:ReadAsync(1, false, 5))).toEqual({})
	expect(time() - start).toBeCloseTo(9, 0)
end, 20_000)

test("limits on one item", function()
	expect(problem(hash.SetAsync, hash, "a", 1, 3_888_001)).toContain("InvalidExpirationTime")
	expect(problem(hash.SetAsync, hash, ("k"):rep(129), 1, 5)).toContain("InvalidRequest")
	expect(problem(hash.SetAsync, hash, "a", ("v"):rep(33_000), 5)).toContain("ItemValueSizeTooLarge")
	expect(problem(hash.SetAsync, hash, "a", { at = Vector3.zero }, 5)).toContain("value.at is of type Vector3")
	expect(problem(sorted.GetRangeAsync, sorted, UP, 201)).toContain("between 1 and 200")
end)

test("the memory quota grows with players, and a full game can still shrink", function()
	local big = ("v"):rep(32_000)
	hash:SetAsync("a", big, 60)
	hash:SetAsync("b", big, 60)
	expect(problem(queue.AddAsync, queue, ("v"):rep(2000), 60)).toContain("TotalMemoryOverLimit")
	harness.startServer().join().leave()
	queue:AddAsync(("v"):rep(2000), 60)
	expect(hash:SetAsync("a", "small", 60)).toBe(true)
end)

test("a game has 1,000 request units a minute", function()
	local refused = 0
	for _ = 1, 1005 do
		task.spawn(function()
			if not pcall(hash.GetAsync, hash, "a") then
				refused += 1
			end
		end)
	end
	harness.advance(60)
	expect(refused).toBe(5)
	expect(hash:GetAsync("a")).toBeNil()
end)

test("a test can lose an answer, and a client is refused", function()
	backend.fail({ store = "Q", when = "after", code = "RequestThrottled" })
	expect(problem(queue.AddAsync, queue, 1, 60)).toContain("RequestThrottled")
	expect(backend.getAll("Queue", "Q")).toEqual({ 1 })
	expect(backend.requests()).toEqual({ { method = "AddAsync", store = "Q" } })
	expect(problem(backend.fail, { code = "Oops" })).toContain("must be one of AccessDenied")
	local remote = harness.startServer().join().game:GetService("MemoryStoreService")
	expect(problem(remote.GetQueue, remote, "Q")).toContain("InvalidClientAccess")
end)
