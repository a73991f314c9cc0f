-- Tries a write again, though one that failed may have taken effect.
local Kit = require(game.ReplicatedStorage.Kit)

local store = game:GetService("DataStoreService"):GetDataStore("Raffle")

Kit.remote("Enter").OnServerEvent:Connect(function(player)
	game:GetService("AnalyticsService"):LogCustomEvent(player, "Entered")
	local ticket = game:GetService("HttpService"):GenerateGUID()
	for _ = 1, 3 do
		local ok = pcall(store.UpdateAsync, store, "tickets", function(tickets)
			tickets = tickets or {}
			-- mended: if table.find(tickets, ticket) then return nil end
			table.insert(tickets, ticket)
			return tickets
		end)
		if ok then
			break
		end
	end
end)
