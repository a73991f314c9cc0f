// A shop built on depot's replication and solid's bindings, played as a whole game.
import { join } from "node:path";
import { testDeferredSpecs, testLuauSpecs } from "../support/luau-specs";

const folder = join(__dirname, "game");

testLuauSpecs(folder);
testDeferredSpecs(folder);
