return {
	always = function(harness)
		for _, server in harness.servers() do
			local held, forged = 0, server.game.Workspace:GetAttribute("Forged") or 0
			for _, player in server.game.Players:GetPlayers() do
				held += player:GetAttribute("Swords")
			end
			assert(held <= forged, `Players hold {held} swords, and {forged} were forged`)
		end
	end,
}
