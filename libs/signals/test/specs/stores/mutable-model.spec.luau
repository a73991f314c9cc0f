local JestGlobals = require("@studless/jest")
local Signals = require(game.ReplicatedStorage.Signals)
local support = require(script.Parent.support)

local expect, test = JestGlobals.expect, JestGlobals.test

local KEYS = { "a", "b", "c" }

local function show(value)
	if type(value) ~= "table" and not Signals.isMutable(value) then
		return tostring(value)
	end
	local entries = {}
	for key, nested in value do
		table.insert(entries, `{key}={show(nested)}`)
	end
	table.sort(entries)
	return `{#value}({table.concat(entries, " ")})`
end

local function generate(random, depth)
	if depth == 0 or random:NextNumber() < 0.3 then
		return random:NextInteger(1, 3)
	end
	local made, isList = {}, random:NextNumber() < 0.5
	for index = 1, random:NextInteger(0, 3) do
		made[if isList then index else KEYS[index]] = generate(random, depth - 1)
	end
	return made
end

local function at(value, path)
	for _, key in path do
		value = if type(value) == "number" or value == nil then nil else value[key]
	end
	return value
end

--- Makes the same edit, for one seed, to a plain table or to a mutable.
local function edit(root, seed, change)
	local random, target = Random.new(seed), root
	local function anyKey()
		return if #target > 0 then random:NextInteger(1, #target) else KEYS[random:NextInteger(1, 3)]
	end
	for _ = 1, random:NextInteger(0, 3) do
		local nested = target[anyKey()]
		target = if nested and type(nested) ~= "number" then nested else target
	end
	local kind, key, other, value = random:NextInteger(1, 6), anyKey(), anyKey(), generate(random, 3)
	if kind <= 2 then
		target[key] = value
	elseif kind == 3 then
		target[key], target[other] = target[other], target[key]
	elseif kind == 4 then
		target[key] = { value, target[key] }
	elseif #target == 0 then
		target[key] = nil
	else
		change(target, function(list)
			if kind == 5 then
				table.insert(list, key, value)
			else
				table.remove(list, key)
			end
		end)
	end
end

for seed = 1, 12 do
	test(`a mutable and its readers agree with a plain table (seed {seed})`, function()
		local random, plain, store = Random.new(seed), {}, Signals.createMutable({})
		local readers = {}
		for index = 1, 16 do
			local path = {}
			for depth = 1, index % 4 do
				local choice = random:NextInteger(1, 3)
				path[depth] = if depth == 1 or random:NextNumber() < 0.5 then KEYS[choice] else choice
			end
			readers[path] = support.watch(function()
				return show(at(store, path))
			end)
		end
		for _ = 1, 60 do
			local editSeed, runs = random:NextInteger(1, 1e9), {}
			for path, seen in readers do
				runs[path] = #seen
			end
			edit(plain, editSeed, function(list, change)
				change(list)
			end)
			Signals.batch(function()
				edit(store, editSeed, Signals.mutate)
			end)
			for path, seen in readers do
				assert(seen[#seen] == show(at(plain, path)), `stale at {table.concat(path, ".")}`)
				assert(#seen <= runs[path] + 1, "a reader ran twice for one change")
			end
		end
		expect(Signals.unwrap(store)).toEqual(plain)
	end)
end
