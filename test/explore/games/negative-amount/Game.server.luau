-- A shop that sells any number of potions, even fewer than none.
local Players = game:GetService("Players")
local Kit = require(game.ReplicatedStorage.Kit)

Players.PlayerAdded:Connect(function(player)
	player:SetAttribute("Coins", 100)
end)

Kit.remote("Buy").OnServerEvent:Connect(function(player, count)
	if type(count) ~= "number" or count % 1 ~= 0 then
		return
	end
	-- mended: if count < 1 then return end
	local coins = player:GetAttribute("Coins")
	if coins >= count * 10 then
		player:SetAttribute("Coins", coins - count * 10)
	end
end)
