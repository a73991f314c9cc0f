local modules = game.ReplicatedStorage.node_modules
local Depot = require(modules["@studless"].depot.out).Depot
-- Reflex looks for Promise beside its sources.
game.ReplicatedStorage.Promise:Clone().Parent = modules["@rbxts"].reflex
local Reflex = require(modules["@rbxts"].reflex.src)

local LISTENERS = 10

local actions = {
	add = function(state, amount)
		return { count = state.count + amount }
	end,
}

local heard = 0
local function listener()
	heard += 1
end

return {
	{
		what = "A dispatch with 10 listeners",
		peerName = "Reflex",
		goal = 1,
		count = 20_000,
		ours = function(count)
			local depot = Depot.new({ initialState = { count = 0 }, mutator = actions })
			for _ = 1, LISTENERS do
				depot:listen(listener)
			end
			heard = 0
			for _ = 1, count do
				depot:dispatch("add", 1)
			end
			assert(heard == count * LISTENERS, "Every listener must hear every dispatch")
		end,
		peer = function(count)
			local producer = Reflex.createProducer({ count = 0 }, actions)
			for _ = 1, LISTENERS do
				producer:subscribe(listener)
			end
			heard = 0
			for _ = 1, count do
				producer.add(1)
				-- Reflex would otherwise notify once, in the next frame.
				producer:flush()
			end
			assert(heard == count * LISTENERS, "Every listener must hear every dispatch")
		end,
	},
}
