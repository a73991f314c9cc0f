import { join } from "node:path";
import { expect, test } from "vitest";
import { scripts } from "../package.json";
import { packageRoot } from "../src/support/paths";
import { execute, sandbox, STUDLESS, VMS } from "./support/sandbox";

const PROJECT = "examples/inventory/default.project.json";

test.each(VMS)("the inventory example's specs pass on the %s VM", async (vm) => {
  const args = [STUDLESS, "test", "--project", PROJECT, "--json", "--vm", vm];
  const env = { STUDLESS_HOME: sandbox().home };
  const { code, stdout } = await execute(process.execPath, args, packageRoot, env);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 10, numTotalTests: 10 });
  expect(code).toBe(0);
});

test("`npm start` installs, compiles and tests the example game", async () => {
  const [tool, ...args] = scripts.start.split(" ");
  expect(tool).toBe("tsx");
  const tsx = join(packageRoot, "node_modules", "tsx", "dist", "cli.mjs");
  const env = { STUDLESS_HOME: sandbox().home };
  const run = await execute(process.execPath, [tsx, ...args, "--json"], packageRoot, env);
  expect(run.code, run.stderr).toBe(0);
  const numPassedTests = VMS.includes("native") ? 19 : 17;
  expect(JSON.parse(run.stdout)).toMatchObject({ numPassedTests, numTotalTests: 19 });
});
