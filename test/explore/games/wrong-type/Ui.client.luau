local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Order", { item = "Sword" })
