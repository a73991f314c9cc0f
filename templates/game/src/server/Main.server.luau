local Players = game:GetService("Players")

local Coins = require(script.Parent.Coins)

Players.PlayerAdded:Connect(Coins.setUp)
