-- A cooldown remembers every player who ever hopped.
local Kit = require(game.ReplicatedStorage.Kit)

local lastHop = {}
local lastHopper

Kit.remote("Hop").OnServerEvent:Connect(function(player)
	if os.clock() - (lastHop[player] or -1) >= 1 and player ~= lastHopper then
		lastHop[player], lastHopper = os.clock(), player
	end
end)

-- mended: game.Players.PlayerRemoving:Connect(function(player) lastHop[player] = nil end)
