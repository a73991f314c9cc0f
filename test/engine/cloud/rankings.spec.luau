local Jest = require("@studless/jest")
local harness = require("@studless/harness")

local expect, test = Jest.expect, Jest.test
local service, backend = game:GetService("DataStoreService"), harness.dataStores

local function readAll(pages, describe)
	local all = {}
	while true do
		for _, item in pages:GetCurrentPage() do
			table.insert(all, describe(item))
		end
		if pages.IsFinished then
			return all
		end
		pages:AdvanceToNextPageAsync()
	end
end

test("scores and keys stay in order through random writes between reads", function()
	local scores, saves = service:GetOrderedDataStore("Scores"), service:GetDataStore("Saves")
	expect(scores.Parent).toBe(service)
	backend.setBudget("GetSortedAsync", math.huge)
	backend.setBudget("ListAsync", math.huge)
	local random, values = Random.new(5), {}
	for _ = 1, 3 do
		for _ = 1, 500 do
			local key, score = `k{random:NextInteger(100, 699)}`, random:NextInteger(95, 140)
			values[key] = if score >= 100 then score else nil
			backend.set(scores, key, values[key])
			backend.set(saves, key, values[key])
		end
		local ranked, keys = {}, {}
		for key, score in values do
			table.insert(keys, key)
			if score >= 105 and score <= 135 then
				table.insert(ranked, `{score} {key}`)
			end
		end
		table.sort(keys)
		table.sort(ranked, function(a, b)
			return a > b
		end)
		expect(readAll(scores:GetSortedAsync(false, 90, 105, 135), function(item)
			return `{item.value} {item.key}`
		end)).toEqual(ranked)
		expect(readAll(saves:ListKeysAsync("k", 90, "", true), function(item)
			return item.KeyName
		end)).toEqual(keys)
	end
end)
