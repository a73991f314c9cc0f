-- Keeps a name tag for every character that it has seen.
local Players = game:GetService("Players")

local tags = {}

local function follow(player)
	player.CharacterAdded:Connect(function(character)
		tags[character] = player.DisplayName
	end)
	-- mended: player.CharacterRemoving:Connect(function(character) tags[character] = nil end)
end

Players.PlayerAdded:Connect(follow)
