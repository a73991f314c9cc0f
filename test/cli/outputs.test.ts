import { readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { hasNativeBinary } from "../../src/support/native-binary";
import { execute, sandbox, STUDLESS } from "../support/sandbox";
import { spec } from "../support/specs";
import { treeOf } from "../support/tree";
import { manifest, placeOf } from "../support/wally-game";

const GAME = {
  "default.project.json": placeOf({ Shared: { $path: "src" } }),
  "src/Prices.json": { sword: 1 },
  "src/Shop.spec.luau": spec('it("passes", function() end)'),
};
const REFUSED = { code: 1, stderr: expect.stringContaining("error[output-is-source]") };

test("no output replaces a source or the project file", async () => {
  const game = sandbox({ ...GAME, "wally.toml": manifest("game") });
  symlinkSync(game.path("src"), game.path("linked"), "junction");
  const before = treeOf(game.root);
  for (const args of [
    ["sourcemap", "-o", "default.project.json"],
    ["sourcemap", "-o", "linked/Prices.json"],
    ["test", "--json", "--outputFile", "src/Prices.json"],
    ["test", "--reporters", "junit", "--outputFile", "src/Shop.spec.luau"],
    ["package", "-o", "src/Prices.json"],
  ]) {
    expect(await game.run(...args)).toMatchObject(REFUSED);
  }
  expect(treeOf(game.root)).toEqual(before);
});

test("an earlier output is replaced, even in a folder that the project maps", async () => {
  const game = sandbox(GAME);
  for (const args of [
    ["sourcemap", "-o", "src/map.json"],
    ["test", "--json", "--outputFile", "src/report.json"],
  ]) {
    expect([(await game.run(...args)).code, (await game.run(...args)).code]).toEqual([0, 0]);
  }
});

test.runIf(hasNativeBinary())("a build never replaces a model that it reads", async () => {
  const game = sandbox(GAME);
  await game.run("build", "-o", "src/Sword.rbxmx");
  const model = game.read("src/Sword.rbxmx");
  expect(await game.run("build", "-o", "src/Sword.rbxmx")).toMatchObject(REFUSED);
  expect(game.read("src/Sword.rbxmx")).toBe(model);
});

test.runIf(process.platform === "linux")(
  "a write that finds no room keeps the old file",
  async () => {
    const modules = Array.from({ length: 40 }, (_, n) => [`src/Module${n}.luau`, ""]);
    const game = sandbox({ ...GAME, ...Object.fromEntries(modules), "out/map.json": "old" });
    const command = [process.execPath, STUDLESS, "sourcemap", "-o", "out/map.json"];
    const limited = ["-c", 'ulimit -f 1 && exec "$@"', "sh", ...command];
    expect((await execute("sh", limited, game.root, game.env)).stderr).toContain("is as it was");
    expect([game.read("out/map.json"), readdirSync(game.path("out"))]).toEqual([
      "old",
      ["map.json"],
    ]);
  },
);
