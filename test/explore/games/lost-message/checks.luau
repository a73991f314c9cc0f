return {
	always = function(harness)
		for _, server in harness.servers() do
			local world = server.game.Workspace
			local isDue = os.time() - (world:GetAttribute("Announced") or os.time()) > 4
			assert(world:GetAttribute("Event") or not isDue, "A server still shows no event")
		end
	end,
}
