local Cache = require(game.ReplicatedStorage.Cache)

-- A cache of the numbers 1, 2, 3... and the list of those it has cleaned up.
return function(size, prefilled, beforeMaking)
	local made, cleaned = 0, {}
	local cache = Cache.new(function()
		if beforeMaking then
			beforeMaking()
		end
		made += 1
		return made
	end, size, prefilled)
	cache:useCleanupMethod(function(item)
		table.insert(cleaned, item)
	end)
	return cache, cleaned
end
