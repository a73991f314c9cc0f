import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageRoot } from "../../src/support/paths";
import { samplesOf } from "../support/samples";
import { execute, sandbox } from "../support/sandbox";
import { installPacked, typeScriptGame } from "../support/typescript-game";

const EXAMPLE = "examples/expect-extension";
const RBXTSC = join(packageRoot, "node_modules", "roblox-ts", "out", "CLI", "cli.js");
const library = (name: string) => join(packageRoot, "libs", name);

const SPEC = `
import { expect } from "@studless/expect";
import { test } from "@studless/jest";
import "@rbxts/expect-sorted";

test("readme", () => void require(script.Parent!.FindFirstChild("readme") as ModuleScript));
test("unsorted", () => void expect([1, 5, 3]).to.already.be.sorted());
test("refused", () => void expect("abc").to.not.be.sorted());
`;

test("the example extension builds, installs and extends", { timeout: 120_000 }, async () => {
  // Installed before the example's manifest is there, whose other dependencies need a network.
  const extension = sandbox({ "package.json": { private: true } });
  await installPacked(extension, [library("expect")]);
  cpSync(join(packageRoot, EXAMPLE), extension.root, { recursive: true });
  const built = await execute(process.execPath, [RBXTSC, "--type", "package"], extension.root);
  expect(built.code, built.stdout + built.stderr).toBe(0);

  const project = await typeScriptGame({}, [library("expect"), library("jest"), extension.root]);
  const [sample] = samplesOf(`${EXAMPLE}/README.md`, "ts");
  project.write({ "src/sorted.spec.ts": SPEC, "src/readme.ts": sample.code });
  const { statuses, failureOf } = await project.results();
  expect(statuses).toEqual({ readme: "passed", unsorted: "failed", refused: "failed" });
  expect(failureOf("unsorted")).toContain("3 comes after 5");
  expect(failureOf("refused")).toContain("not an array of numbers");
});
