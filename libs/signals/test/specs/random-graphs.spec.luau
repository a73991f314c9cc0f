local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createMemo, createSignal = Signals.createMemo, Signals.createSignal

local SIGNALS, MEMOS, EFFECTS, STEPS = 5, 20, 10, 40
local BROKEN = {}

-- Reads one node to choose which others to read. Few values, so that many results are unchanged.
local function randomFormula(random, nodeCount)
	local function pick()
		return random:NextInteger(1, nodeCount)
	end
	local chooser, branches = pick(), {}
	for branch = 0, 2 do
		branches[branch] = {}
		for index = 1, random:NextInteger(0, 3) do
			branches[branch][index] = pick()
		end
	end
	local canBreak = random:NextInteger(1, 10) == 1
	return function(read)
		local total = read(chooser)
		for _, node in branches[total % 3] do
			total += read(node)
		end
		return if canBreak and total % 4 == 3 then error(BROKEN) else total % 4
	end
end

-- What a formula read, in order, and how it ended. A failed read is noted as `false`.
local function trace(formula, read)
	local reads = {}
	local ok = pcall(formula, function(node)
		local isRead, value = pcall(read, node)
		table.insert(reads, `{node}={isRead and value}`)
		return if isRead then value else error(value)
	end)
	return `{table.concat(reads, " ")} {ok}`
end

local function check(seed)
	local random = Random.new(seed)
	local values, formulas, nodes, memoRuns, effects = {}, {}, {}, {}, {}
	local function recompute(node)
		return values[node] or formulas[node](recompute)
	end
	local function read(node)
		return if node % 2 == 0 then nodes[node]() else nodes[node].val
	end
	local function ensure(condition, message)
		assert(condition, `Seed {seed}: {message}`)
	end

	for node = 1, SIGNALS do
		values[node], nodes[node] = 0, createSignal(0)
	end
	support.root(function()
		Signals.onError(function(problem)
			ensure(problem == BROKEN, tostring(problem))
		end)
		for node = SIGNALS + 1, SIGNALS + MEMOS do
			formulas[node] = randomFormula(random, node - 1)
			nodes[node] = createMemo(function()
				memoRuns[node] = (memoRuns[node] or 0) + 1
				return formulas[node](read)
			end)
		end
	end)
	local function addEffect(index)
		local effect = { formula = randomFormula(random, #nodes) }
		effect.seen, effect.dispose = support.watch(function()
			return trace(effect.formula, read)
		end)
		effects[index] = effect
	end
	for index = 1, EFFECTS do
		addEffect(index)
	end

	local disposed = {}
	local function act()
		if random:NextInteger(1, 6) == 1 then
			local index = random:NextInteger(1, EFFECTS)
			if effects[index] then
				effects[index].dispose()
				disposed[effects[index]] = #effects[index].seen
				effects[index] = false
			end
		else
			local node, value = random:NextInteger(1, SIGNALS), random:NextInteger(0, 3)
			values[node] = value
			nodes[node](value)
		end
	end

	for _ = 1, STEPS do
		table.clear(memoRuns)
		if random:NextInteger(1, 2) == 1 then
			act()
		else
			Signals.batch(function()
				for _ = 1, 4 do
					act()
				end
			end)
		end
		for node, runs in memoRuns do
			ensure(runs == 1, `memo {node} ran {runs} times`)
		end
		for index, effect in effects do
			if not effect then
				addEffect(index)
				continue
			end
			local before, wanted = effect.seen[1], trace(effect.formula, recompute)
			-- Each failure of a memo is a new one, so it may run its readers again.
			local mayRun = before ~= wanted or wanted:find("=false")
			ensure(#effect.seen <= (if mayRun then 2 else 1), `effect {index} ran needlessly`)
			ensure(effect.seen[#effect.seen] == wanted, `effect {index} is out of date`)
			effect.seen[1], effect.seen[2] = wanted, nil
		end
		local node = random:NextInteger(1, #nodes)
		ensure(select(2, pcall(read, node)) == select(2, pcall(recompute, node)), `node {node} is wrong`)
	end
	for effect, runs in disposed do
		ensure(#effect.seen == runs, "a disposed effect ran")
	end
end

test("random graphs agree with plain recomputation, and nothing runs twice or needlessly", function()
	for seed = 1, 30 do
		expect(function()
			check(seed)
		end).never.toThrow()
	end
end)
