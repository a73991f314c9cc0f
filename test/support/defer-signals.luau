require("@studless/harness").setSignalBehavior("Deferred")
