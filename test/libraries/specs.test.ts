import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";
import { packageRoot } from "../../src/support/paths";
import { testDeferredSpecs, testLuauSpecs } from "../support/luau-specs";

const libraries = join(packageRoot, "libs");
const specsOf = (name: string) => join(libraries, name, "test");

describe.each(
  readdirSync(libraries).filter((name) => existsSync(join(specsOf(name), "default.project.json"))),
)("%s", (name) => {
  testLuauSpecs(specsOf(name));
  testDeferredSpecs(specsOf(name));
});
