-- Opens as many eggs as a client asks for.
local Kit = require(game.ReplicatedStorage.Kit)

Kit.remote("Hatch").OnServerEvent:Connect(function(player, count)
	if type(count) ~= "number" then
		return
	end
	-- mended: if not (count <= 10) then return end
	local best = 0
	for _ = 1, count do
		best = math.max(best, math.random(100))
	end
	player:SetAttribute("Best", best)
end)
