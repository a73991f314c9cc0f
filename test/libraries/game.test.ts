// A shop built on depot's replication and solid's bindings, played as a whole game.
import { join } from "node:path";
import { expect, test } from "vitest";
import { testDeferredSpecs, testLuauSpecs } from "../support/luau-specs";
import { execute, sandbox, STUDLESS } from "../support/sandbox";

const folder = join(__dirname, "game");

testLuauSpecs(folder);
testDeferredSpecs(folder);

test("`studless explore` finds nothing in it", async () => {
  const args = [STUDLESS, "explore", "--runs", "6", "--seed", "1", "--timeout", "60"];
  const { stdout, stderr, code } = await execute(process.execPath, args, folder, sandbox().env);
  expect(stdout + stderr).toContain("Played 6 games: no findings");
  expect(code).toBe(0);
});
