local STARTING_COINS = 100

local Coins = {}

-- Roblox shows the values in a player's `leaderstats` folder on the leaderboard.
function Coins.setUp(player: Player)
	local leaderstats = Instance.new("Folder")
	leaderstats.Name = "leaderstats"

	local coins = Instance.new("IntValue")
	coins.Name = "Coins"
	coins.Value = STARTING_COINS
	coins.Parent = leaderstats

	leaderstats.Parent = player
end

return Coins
