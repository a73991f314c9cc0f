table.insert(require(game:GetService("ReplicatedStorage").Started), "tool")
