import { describe } from "vitest";
import { testLuauSpecs } from "../support/luau-specs";
import { VMS } from "../support/sandbox";

describe.runIf(VMS.includes("native"))("space", () => testLuauSpecs(__dirname, ["native"]));
