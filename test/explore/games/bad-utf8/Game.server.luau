-- A pet's name is saved as it comes, so that a player can make every later save fail.
local Players = game:GetService("Players")
local Kit = require(game.ReplicatedStorage.Kit)

local store = game:GetService("DataStoreService"):GetDataStore("Pets")

Kit.remote("Rename").OnServerEvent:Connect(function(player, name)
	if type(name) ~= "string" or #name > 30 then
		return
	end
	-- mended: if not utf8.len(name) then return end
	player:SetAttribute("Pet", name)
end)

Players.PlayerRemoving:Connect(function(player)
	pcall(store.UpdateAsync, store, tostring(player.UserId), function()
		return { pet = player:GetAttribute("Pet") or "Rex" }
	end)
end)
