return {
	always = function(harness)
		for _, server in harness.servers() do
			for _, player in server.game.Players:GetPlayers() do
				local since = player:GetAttribute("LeftAt") or os.time()
				assert(os.time() - since <= 5, `{player} is stuck behind the loading screen`)
			end
		end
	end,
}
