local Jest = require("@studless/jest")
local expect, test = Jest.expect, Jest.test
local Signals = require(game.ReplicatedStorage.Signals)
local support = require("./graph-support")
local createEffect, createMemo, createSignal = Signals.createEffect, Signals.createMemo, Signals.createSignal
local root, watch = support.root, support.watch

local function chain(source, length, step)
	local last = source
	for _ = 1, length do
		local previous = last
		last = createMemo(function()
			return step(previous, source)
		end)
	end
	return last
end

for name, step in
	{
		call = function(previous)
			return previous() + 1
		end,
		val = function(previous)
			return previous.val + 1
		end,
		["val, after the source"] = function(previous, source)
			return source.val * 0 + previous.val + 1
		end,
		["val, in a pcall"] = function(previous)
			local ok, value = pcall(function()
				return previous.val
			end)
			return if ok then value + 1 else -1
		end,
	}
do
	test(`a chain of 2,500 memos read by {name} starts and updates`, function()
		local source = createSignal(0)
		local seen = watch(chain(source, 2500, step))
		source(1)
		expect(seen).toEqual({ 2500, 2501 })
	end)
end

test("a long cycle is still a cycle", function()
	local last
	last = chain(
		createMemo(function()
			return last.val
		end),
		300,
		function(previous)
			return previous.val
		end
	)
	expect(last.accessor).toThrow("a memo reads itself")
end)

test("a long line of effects that each write the next is not a loop", function()
	local first = createSignal(0)
	local last = first
	root(function()
		for _ = 1, 1500 do
			local from, to = last, createSignal(0)
			createEffect(function()
				to(from())
			end)
			last = to
		end
	end)
	first(1)
	expect(last()).toBe(1)
end)

test("owners nest 1,000 deep", function()
	local cleaned = 0
	local function nest(depth)
		Signals.onCleanup(function()
			cleaned += 1
		end)
		if depth < 1000 then
			(if depth % 2 == 0 then createEffect else Signals.createScope)(function()
				nest(depth + 1)
			end)
		end
	end
	root(function()
		nest(1)
	end)()
	expect(cleaned).toBe(1000)
end)

test("a component that renders itself is named", function()
	local function Mirror()
		Signals.createScope(Mirror, "Mirror")
	end
	expect(function()
		root(Mirror)
	end).toThrow("Does one create itself?\n  in <Mirror>")
end)
