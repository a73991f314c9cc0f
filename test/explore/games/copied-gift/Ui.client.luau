local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Offer")
local accept = Kit.sender("Accept")
accept.Visible = false
accept.Activated:Connect(function()
	accept.Visible = false
end)

Kit.remote("Offered").OnClientEvent:Connect(function()
	accept.Visible = true
end)
