import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { findClass, findEnum } from "../../src/project/reflection";
import { packageRoot } from "../../src/support/paths";
import { execute, sandbox } from "../support/sandbox";

const MODULES = ["jest", "harness"].map((name) => `.studless/types/${name}.luau`);
const DATATYPES = readFileSync(join(packageRoot, "engine/values/datatypes/catalogue.ts"), "utf8");

const SPEC = `--!strict
local Jest = require("@studless/jest")
local harness = require("@studless/harness")
local test, expect, jest = Jest.test, Jest.expect, Jest.jest

Jest.afterEach(harness.cleanup)
Jest.describe("shop", function()
	test("mocks", function()
		local mock, call = jest.fn(function(n: number) return n * 2 end)
		call(2)
		mock.mockReturnValue(1)
		expect(mock).toHaveBeenCalledWith(expect.any("number"))
		expect(mock(3)).never.toBe(6)
	end)
	test.each({ { 1, 2 } })("doubles %d", function(a: number, b: number) expect(a * 2).toBe(b) end)
	test.skip("later", function(_, done: () -> ()) done() end)
	test("plays", function()
		local server: harness.Server = harness.startServer({ placeId = 1 })
		local client = server.join("Ann")
		client.setNetwork({ latency = 0.1 })
		harness.advance(1)
		Jest.expectExtended(1).never.toBe(2)
		local count: number = server.run(function() return 1 end)
		expect(count).toBe(1)
	end)
end)
return nil
`;

const MISTAKES = [
  "expect(1).toBee(1)",
  'harness.advance("soon")',
  "harness.startServer().join().leeve()",
  'harness.setSide("neither")',
  "test(1, function() end)",
  "local _: string = harness.startServer().run(function() return 1 end)",
];

async function newGame() {
  const box = sandbox();
  await box.run("init", "--template", "game");
  box.write({ "src/shared/typed.spec.luau": SPEC });
  return box;
}

test("a clone gets the types from its first test run, and they hide no real module", async () => {
  const box = await newGame();
  const types = MODULES.map(box.read);
  rmSync(box.path(".studless"), { recursive: true });
  const { code, stdout } = await box.run("test", "typed");
  expect([code, stdout]).toEqual([0, expect.stringContaining("3 passed")]);
  expect(MODULES.map(box.read)).toEqual(types);
});

describe.skipIf(spawnSync("luau-analyze", ["--help"]).error)("Luau's own type checker", () => {
  test.each(["old", "new"])(
    "accepts a spec and finds its mistakes, with the %s solver",
    async (solver) => {
      const box = await newGame();
      // luau-lsp defines Roblox's types, and this program does not.
      const isRoblox = (name: string) =>
        name === "RBXScriptSignal" ||
        DATATYPES.includes(` ${name}:`) ||
        findClass(name) !== undefined;
      for (const file of MODULES) {
        const text = box.read(file);
        const own = new Set(text.match(/(?<=^export type )\w+/gm));
        const plain = text
          .replace(/\bEnum\.(\w+)/g, (whole, name) => (findEnum(name) ? "Roblox" : whole))
          .replace(/typeof\((?:Instance|DateTime)\)/g, "Roblox")
          .replace(/\b[A-Z]\w+\b(?![":])/g, (name) =>
            isRoblox(name) && !own.has(name) ? "Roblox" : name,
          );
        box.write({ [file]: plain.replace("\n", "\ntype Roblox = { ClassName: string }\n") });
      }
      const linesAtFault = async (spec: string) => {
        box.write({ "typed.luau": spec });
        const args = [
          `--fflags=LuauSolverV2=${solver === "new"}`,
          "--formatter=plain",
          "typed.luau",
          ...MODULES,
        ];
        const { stdout, stderr } = await execute("luau-analyze", args, box.root);
        return (stdout + stderr).split("\n").filter((line) => /TypeError|SyntaxError/.test(line));
      };
      expect(await linesAtFault(SPEC)).toEqual([]);
      const start = SPEC.split("\n").length - 1;
      const found = await linesAtFault(SPEC.replace("return nil", MISTAKES.join("\n")));
      const lines = new Set(found.map((place) => Number(place.split(":")[1]) - start));
      expect([...lines], found.join("\n")).toEqual([...MISTAKES.keys()]);
    },
  );
});
