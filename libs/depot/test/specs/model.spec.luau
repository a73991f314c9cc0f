local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Depot = require(game.ReplicatedStorage.Depot).Depot
local support = require("./support")

local NAMES = { "a", "b", "c" }
local LIMIT = 12

-- The model: take the dispatches in order, and refuse one that takes the sum past the limit.
local function modelOf(steps)
	local totals, statuses, history = { a = 0, b = 0, c = 0 }, {}, {}
	for index, step in steps do
		local fits = math.abs(totals.a + totals.b + totals.c + step.amount) <= LIMIT
		statuses[index] = if fits then "committed" else "vetoed"
		if fits then
			totals[step.name] += step.amount
			table.insert(history, `{step.name}: {totals.a} {totals.b} {totals.c}`)
		end
	end
	return totals, statuses, history
end

for seed = 1, 20 do
	test(`nested depots with slow middleware match a model that takes one dispatch at a time, seed {seed}`, function()
		local random, parts = Random.new(seed), {}
		for _, name in NAMES do
			parts[name] = support.tally("n", name)
		end
		local inner = Depot.Combine({ a = parts.a, b = parts.b })
		local root = Depot.Combine({ inner = inner, c = parts.c })
		local function dawdle()
			if random:NextNumber() < 0.3 then
				task.wait(random:NextNumber(0, 0.1))
			end
			return true
		end
		parts.a:addMiddleware(dawdle)
		root:addMiddleware(function(_, state)
			return dawdle() and math.abs(state.inner.a.n + state.inner.b.n + state.c.n) <= LIMIT
		end)
		local history = {}
		root:listen(function(action, state)
			table.insert(history, `{action}: {state.inner.a.n} {state.inner.b.n} {state.c.n}`)
		end)

		local steps, outcomes, statuses = {}, {}, {}
		for index = 1, 30 do
			local name, amount = NAMES[random:NextInteger(1, 3)], random:NextInteger(-6, 9)
			local doors = { parts[name], root, if name == "c" then root else inner }
			steps[index] = { name = name, amount = amount }
			outcomes[index] = doors[random:NextInteger(1, 3)]:dispatch(name, amount)
			dawdle()
		end
		for index, outcome in outcomes do
			statuses[index] = outcome:await()
		end
		local totals = { a = parts.a:getState().n, b = parts.b:getState().n, c = parts.c:getState().n }
		expect({ totals, statuses, history }).toEqual({ modelOf(steps) })
	end)
end
