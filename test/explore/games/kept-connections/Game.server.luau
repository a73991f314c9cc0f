-- Each player is told the time of day, for ever.
local Lighting = game:GetService("Lighting")

game:GetService("Players").PlayerAdded:Connect(function(player)
	local connection = Lighting.Changed:Connect(function()
		player:SetAttribute("Hour", Lighting.ClockTime)
	end)
	player:SetAttribute("IsTold", connection.Connected)
	-- mended: player.Destroying:Once(function() connection:Disconnect() end)
end)
