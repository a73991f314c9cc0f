local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Hatch", 3)
