return {
	setup = function(harness)
		for userId = 1, 4 do
			harness.dataStores.set("Savings", tostring(userId), { coins = 500 })
		end
	end,
	finally = function(harness)
		for userId, saved in harness.dataStores.getAll("Savings") do
			assert(saved.coins >= 500, `User {userId} lost their savings`)
		end
	end,
}
