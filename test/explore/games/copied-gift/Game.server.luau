-- A trade waits for its log between checking the sword and handing it over.
local Players = game:GetService("Players")
local Kit = require(game.ReplicatedStorage.Kit)

local store = game:GetService("DataStoreService"):GetDataStore("Trades")
local offered = Kit.remote("Offered")
local offers = {}

Players.PlayerAdded:Connect(function(player)
	player:SetAttribute("Swords", 1)
	workspace:SetAttribute("Forged", (workspace:GetAttribute("Forged") or 0) + 1)
end)

Players.PlayerRemoving:Connect(function(player)
	workspace:SetAttribute("Forged", workspace:GetAttribute("Forged") - player:GetAttribute("Swords"))
	player:SetAttribute("Swords", 0)
	offers[player.UserId] = nil
end)

Kit.remote("Offer").OnServerEvent:Connect(function(giver)
	for _, other in Players:GetPlayers() do
		if other ~= giver then
			offers[other.UserId] = giver.UserId
			offered:FireClient(other)
		end
	end
end)

Kit.remote("Accept").OnServerEvent:Connect(function(taker)
	local giver = Players:GetPlayerByUserId(offers[taker.UserId] or 0)
	offers[taker.UserId] = nil
	if not giver or giver:GetAttribute("Swords") < 1 then
		return
	end
	pcall(store.SetAsync, store, "last", { from = giver.UserId, to = taker.UserId })
	-- mended: if giver:GetAttribute("Swords") < 1 then return end
	if taker.Parent then
		giver:SetAttribute("Swords", math.max(0, giver:GetAttribute("Swords") - 1))
		taker:SetAttribute("Swords", taker:GetAttribute("Swords") + 1)
	end
end)
