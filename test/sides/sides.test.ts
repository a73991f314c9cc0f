import { testLuauSpecs } from "../support/luau-specs";

testLuauSpecs(__dirname);
