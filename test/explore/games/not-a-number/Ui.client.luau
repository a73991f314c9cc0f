local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Deposit", 10)
