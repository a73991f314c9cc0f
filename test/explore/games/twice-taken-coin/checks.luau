return {
	always = function(harness)
		for _, server in harness.servers() do
			local paid = server.game.Workspace:GetAttribute("Paid") or 0
			assert(paid <= 1, `{paid} coins were paid for one`)
		end
	end,
}
