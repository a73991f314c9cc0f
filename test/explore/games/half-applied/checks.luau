return {
	finally = function(harness)
		local tickets = #(harness.dataStores.get("Raffle", "tickets") or {})
		local entries = #harness.calls("LogCustomEvent")
		assert(tickets <= entries, `There are {tickets} tickets for {entries} entries`)
	end,
}
