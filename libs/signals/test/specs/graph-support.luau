local Signals = require(game.ReplicatedStorage.Signals)

local support = {}

--- Runs `build` in a root, and gives the root's `dispose`.
function support.root(build, name)
	return Signals.createRoot(function(dispose)
		Signals.createScope(build, name)
		return dispose
	end)
end

--- A list that fills with what an effect gets from `read`, then the effect's `dispose`.
function support.watch(read)
	local seen = {}
	return seen, support.root(function()
		Signals.createEffect(function()
			table.insert(seen, read())
		end)
	end)
end

--- Roblox cannot be told to collect, so this makes garbage until two collections have ended.
function support.collect()
	for _ = 1, 2 do
		local canary = setmetatable({ {} }, { __mode = "v" })
		while canary[1] do
			local _ = table.create(1000)
		end
	end
end

return support
