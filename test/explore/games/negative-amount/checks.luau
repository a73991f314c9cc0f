return {
	always = function(harness)
		for _, server in harness.servers() do
			for _, player in server.game.Players:GetPlayers() do
				assert(player:GetAttribute("Coins") <= 100, `{player} has more coins than at the start`)
			end
		end
	end,
}
