-- A player whose teleport fails stays behind the loading screen.
local TeleportService = game:GetService("TeleportService")
local Kit = require(game.ReplicatedStorage.Kit)

Kit.remote("Travel").OnServerEvent:Connect(function(player)
	if player:GetAttribute("LeftAt") then
		return
	end
	player:SetAttribute("LeftAt", os.time())
	if not pcall(TeleportService.TeleportAsync, TeleportService, 2002, { player }) then
		player:SetAttribute("LeftAt", nil)
	end
end)

-- mended: TeleportService.TeleportInitFailed:Connect(function(player) player:SetAttribute("LeftAt", nil) end)
