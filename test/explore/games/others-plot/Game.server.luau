-- Anybody can clear anybody's plot.
local Players = game:GetService("Players")
local Kit = require(game.ReplicatedStorage.Kit)

local plots = Instance.new("Folder")
plots.Name = "Plots"
plots.Parent = workspace

Players.PlayerAdded:Connect(function(player)
	local plot = Instance.new("Folder")
	plot.Name = player.Name
	plot.Parent = plots
end)

Players.PlayerRemoving:Connect(function(player)
	plots[player.Name]:Destroy()
end)

Kit.remote("Clear").OnServerEvent:Connect(function(player, plot)
	if typeof(plot) ~= "Instance" or plot.Parent ~= plots then
		return
	end
	-- mended: if plot.Name ~= player.Name then return end
	plot:SetAttribute("ClearedBy", player.Name)
end)
