return {
	always = function(harness)
		for userId, saved in harness.dataStores.getAll("Gems") do
			local paid = #harness.purchases.receipts(tonumber(userId))
			assert(saved.packs <= paid, `User {userId} has {saved.packs} packs, and paid for {paid}`)
		end
	end,
}
