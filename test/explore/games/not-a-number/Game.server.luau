-- A bank whose limits NaN slips through, since it is neither too little nor too much.
local Players = game:GetService("Players")
local Kit = require(game.ReplicatedStorage.Kit)

local store = game:GetService("DataStoreService"):GetDataStore("Bank")
local accounts = {}

Players.PlayerAdded:Connect(function(player)
	accounts[player] = { coins = 100, vault = 0 }
end)

Kit.remote("Deposit").OnServerEvent:Connect(function(player, amount)
	local account = accounts[player]
	if type(amount) ~= "number" or amount <= 0 or amount > account.coins then
		return
	end
	-- mended: if amount ~= amount then return end
	account.coins -= amount
	account.vault += amount
end)

Players.PlayerRemoving:Connect(function(player)
	local account = accounts[player]
	accounts[player] = nil
	pcall(store.SetAsync, store, tostring(player.UserId), account)
end)
