local Kit = require(game.ReplicatedStorage.Kit)

local rename = Kit.remote("Rename")

Kit.box("PetName", function(text)
	rename:FireServer(text)
end)
