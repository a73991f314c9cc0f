return {
	finally = function(harness)
		local claims = {}
		for _, call in harness.calls("LogCustomEvent") do
			local name = call.args[1].Name
			claims[name] = (claims[name] or 0) + 1
			assert(claims[name] == 1, `{name} claimed the gift {claims[name]} times`)
		end
	end,
}
