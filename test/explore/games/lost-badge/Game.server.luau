-- Only a player's first character gets the badge for which the client waits.
local Players = game:GetService("Players")

local function pin(character)
	local badge = Instance.new("Folder")
	badge.Name = "Badge"
	badge.Parent = character
end

Players.PlayerAdded:Connect(function(player)
	player.CharacterAdded:Once(pin) -- planted
	-- mended: player.CharacterAdded:Connect(pin)
end)
