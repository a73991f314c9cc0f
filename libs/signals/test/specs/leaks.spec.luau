local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createEffect, createMemo, createSignal = Signals.createEffect, Signals.createMemo, Signals.createSignal

-- Builds a graph on `source` in which everything holds on to a table that `alive` holds weakly.
local function populate(source, alive)
	local function marker()
		local marked = {}
		alive[marked] = true
		return marked
	end
	local Context, held = Signals.createContext(), marker()
	alive[Signals.getOwner()] = true
	Context:populate(marker())
	Signals.onError(function()
		return held
	end)
	local own = createSignal(marker())
	local memo = createMemo(function()
		source()
		return marker()
	end)
	createEffect(function()
		alive[Signals.getOwner()] = true
		Signals.batch(function()
			own(memo())
		end)
		Signals.onCleanup(function()
			return held
		end)
		createEffect(function()
			return source() == 2 and error(marker())
		end)
		return marker()
	end)
end

local function survivors(alive)
	support.collect()
	local count = 0
	for _ in alive do
		count += 1
	end
	return count
end

local function weakSet()
	return setmetatable({}, { __mode = "k" })
end

test("a disposed root leaves nothing behind on a signal that lives on", function()
	local source, alive, holder = createSignal(0), weakSet(), {}
	-- On a thread of its own, so that this one's stack holds nothing of it.
	task.spawn(function()
		holder.dispose = support.root(function()
			populate(source, alive)
		end)
	end)
	source(1)
	source(2)
	expect(survivors(alive)).toBeGreaterThan(0)
	holder.dispose()
	expect(survivors(alive)).toBe(0)
	expect(source()).toBe(2)
end)

test("a living owner keeps nothing of its disposed scopes", function()
	local source, alive = createSignal(0), weakSet()
	local dispose = support.root(function()
		for _ = 1, 20 do
			Signals.createScope(function(disposeScope)
				populate(source, alive)
				disposeScope()
			end)
		end
	end)
	expect(survivors(alive)).toBe(0)
	dispose()
end)

test("an effect keeps nothing of its earlier runs", function()
	local source, again, alive = createSignal(0), createSignal(0), weakSet()
	local dispose = support.root(function()
		createEffect(function()
			if again() < 20 then
				Signals.createScope(function()
					populate(source, alive)
				end)
			end
		end)
	end)
	for run = 1, 20 do
		again(run)
	end
	expect(survivors(alive)).toBe(0)
	dispose()
end)
