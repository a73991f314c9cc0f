return {
	always = function(harness)
		for _, server in harness.servers() do
			for _, plot in server.game.Workspace.Plots:GetChildren() do
				local by = plot:GetAttribute("ClearedBy") or plot.Name
				assert(by == plot.Name, `The plot of {plot} was cleared by {by}`)
			end
		end
	end,
}
