-- Each graph is written once, against an adapter, so that every library does the same work.
local modules = game.ReplicatedStorage.node_modules
local Charm = require(modules["@rbxts"].charm.src)
local Signals = require(modules["@studless"].signals.out)
local Vide = require(modules["@rbxts"].vide.src)

-- Development checks are off in a live game.
Charm.flags.strict, Charm.flags.frozen, Vide.strict = false, false, false
-- Takes Vide off Heartbeat, which would keep the run alive.
Vide.step(0)

local function readAndWrite(create)
	return function(value)
		local signal = create(value)
		return signal, signal
	end
end

local ours = {
	signal = readAndWrite(Signals.createSignal),
	memo = Signals.createMemo,
	effect = Signals.createEffect,
	root = function(build)
		return Signals.createRoot(function(dispose)
			build()
			return dispose
		end)
	end,
}
local peers = {
	{ name = "Charm", signal = Charm.signal, memo = Charm.computed, effect = Charm.effect, root = Charm.effectScope },
	{ name = "Vide", signal = readAndWrite(Vide.source), memo = Vide.derive, effect = Vide.effect, root = Vide.root },
}

local SIZE = 100

-- A graph builds on `source`, and gives the nodes that each get an effect.
-- `total` is what those nodes add up to for a value of the source.
local graphs = {
	{
		what = `A write through a chain of {SIZE} memos`,
		build = function(library, source)
			local last = source
			for _ = 1, SIZE do
				local previous = last
				last = library.memo(function()
					return previous() + 1
				end)
			end
			return { last }
		end,
		total = function(value)
			return value + SIZE
		end,
	},
	{
		what = `A write that fans out to {SIZE} effects`,
		build = function(_, source)
			return table.create(SIZE, source)
		end,
		total = function(value)
			return value * SIZE
		end,
	},
	{
		what = `A write through a diamond {SIZE} memos wide`,
		build = function(library, source)
			local sides = {}
			for index = 1, SIZE do
				sides[index] = library.memo(function()
					return source() + 1
				end)
			end
			local sum = library.memo(function()
				local total = 0
				for _, side in sides do
					total += side()
				end
				return total
			end)
			return { sum }
		end,
		total = function(value)
			return (value + 1) * SIZE
		end,
	},
	{
		what = `A write that makes {SIZE} memos change their sources`,
		build = function(library, source)
			local inputs, memos = {}, {}
			for index = 1, 8 do
				inputs[index] = library.signal(1)
			end
			for index = 1, SIZE do
				memos[index] = library.memo(function()
					local value = source()
					return value + inputs[(value + index) % 8 + 1]() + inputs[(value + index + 4) % 8 + 1]()
				end)
			end
			return memos
		end,
		total = function(value)
			return (value + 2) * SIZE
		end,
	},
}

local function prepare(library, graph)
	return function()
		local built = { seen = 0 }
		built.dispose = library.root(function()
			local source, write = library.signal(0)
			built.write = write
			for _, node in graph.build(library, source) do
				library.effect(function()
					built.seen += node()
				end)
			end
		end)
		return built
	end
end

local comparisons = {}
for _, graph in graphs do
	local function writes(count, built)
		for value = 1, count do
			built.seen = 0
			built.write(value)
			assert(built.seen == graph.total(value), "An effect was missed, ran twice or saw a wrong value")
		end
		built.dispose()
	end
	for _, peer in peers do
		table.insert(comparisons, {
			what = graph.what,
			peerName = peer.name,
			goal = 1,
			count = 200,
			prepareOurs = prepare(ours, graph),
			preparePeer = prepare(peer, graph),
			ours = writes,
			peer = writes,
		})
	end
end
return comparisons
