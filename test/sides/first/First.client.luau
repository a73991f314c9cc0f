table.insert(require(game:GetService("ReplicatedStorage").Started), `first {game:IsLoaded()}`)
