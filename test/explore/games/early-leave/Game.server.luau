-- Whoever leaves before their save has loaded saves an empty one over it.
local Players = game:GetService("Players")

local store = game:GetService("DataStoreService"):GetDataStore("Savings")

Players.PlayerAdded:Connect(function(player)
	player:SetAttribute("Coins", 0) -- planted
	while player.Parent do
		local ok, saved = pcall(store.GetAsync, store, tostring(player.UserId))
		if ok then
			return player:SetAttribute("Coins", if saved then saved.coins else 0)
		end
		task.wait(1)
	end
	return nil
end)

Players.PlayerRemoving:Connect(function(player)
	local coins = player:GetAttribute("Coins")
	if coins then
		pcall(store.SetAsync, store, tostring(player.UserId), { coins = coins })
	end
end)
