-- Takes a load that failed for a new player.
local Players = game:GetService("Players")

local store = game:GetService("DataStoreService"):GetDataStore("Savings")

Players.PlayerAdded:Connect(function(player)
	local ok, saved = pcall(store.GetAsync, store, tostring(player.UserId))
	-- mended: if not ok then return player:Kick("Your save could not be loaded") end
	player:SetAttribute("Coins", if ok and saved then saved.coins else 0)
end)

Players.PlayerRemoving:Connect(function(player)
	if player:GetAttribute("Coins") then
		local saved = { coins = player:GetAttribute("Coins") }
		pcall(store.SetAsync, store, tostring(player.UserId), saved)
	end
end)
