-- A shop that trusts the shape of an order.
local Kit = require(game.ReplicatedStorage.Kit)

local PRICES = { Sword = 30, Shield = 20 }

Kit.remote("Order").OnServerEvent:Connect(function(player, order)
	-- mended: if type(order) ~= "table" or not PRICES[order.item] then return end
	player:SetAttribute("Owed", (player:GetAttribute("Owed") or 0) + PRICES[order.item])
end)
