local Kit = require(game.ReplicatedStorage.Kit)

Kit.button("Gems", function()
	game:GetService("MarketplaceService"):PromptProductPurchase(game.Players.LocalPlayer, 1001)
end)
