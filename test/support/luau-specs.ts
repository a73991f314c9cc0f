import { join } from "node:path";
import { expect, test } from "vitest";
import { execute, sandbox, STUDLESS, VMS } from "./sandbox";

async function expectSpecsToPass(folder: string, ...flags: string[]) {
  const args = [STUDLESS, "test", "--json", "--testTimeout", "60000", ...flags];
  const env = { STUDLESS_HOME: sandbox().home, CI: "true" };
  const { stdout, code } = await execute(process.execPath, args, folder, env);
  const result = JSON.parse(stdout);
  expect(result.testResults.map((file) => file.message).filter(Boolean)).toEqual([]);
  expect(result.numPassedTests).toBeGreaterThan(0);
  expect(result.numPassedTests).toBe(result.numTotalTests);
  expect(code).toBe(0);
}

/** Declares a test for each VM, that every spec of the project in `folder` passes. */
export function testLuauSpecs(folder: string, vms = VMS) {
  test.each(vms)("its specs pass on the %s VM", (vm) => expectSpecsToPass(folder, "--vm", vm));
}

/** Declares a test that they also pass where signals are deferred. */
export function testDeferredSpecs(folder: string) {
  test("its specs pass with deferred signals", () =>
    expectSpecsToPass(folder, "--setup", join(__dirname, "defer-signals.luau")));
}
