local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Buy", 1)
