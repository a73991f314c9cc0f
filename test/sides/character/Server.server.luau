table.insert(require(game:GetService("ReplicatedStorage").Started), "character")
