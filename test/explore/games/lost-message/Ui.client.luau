local Kit = require(game.ReplicatedStorage.Kit)

Kit.sender("Begin")
