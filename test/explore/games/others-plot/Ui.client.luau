local Kit = require(game.ReplicatedStorage.Kit)

local clear = Kit.remote("Clear")

Kit.button("Clear", function()
	clear:FireServer(workspace.Plots:FindFirstChild(game.Players.LocalPlayer.Name))
end)
