table.insert(require(game:GetService("ReplicatedStorage").Started), `player {game:IsLoaded()}`)
