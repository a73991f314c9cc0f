// Each name in the reference of a library that ours replaces.
import { join } from "node:path";
import { testLuauSpecs } from "../support/luau-specs";

testLuauSpecs(join(__dirname, "names"));
