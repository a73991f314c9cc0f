import { readFileSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasNativeBinary } from "../../src/support/native-binary";
import { sandbox } from "../support/sandbox";

const folder = (children = {}) => ({ $className: "Folder", ...children });

const SAVED = {
  $className: "DataModel",
  Workspace: {
    $properties: { Gravity: 50 },
    $attributes: { Kept: 1, Replaced: 1 },
    Map: folder({ $id: "map" }),
    Pointer: { $className: "ObjectValue", $attributes: { Rojo_Target_Value: "map" } },
  },
  ServerScriptService: {
    Server: folder({ Stale: { $path: "stale.server.luau" } }),
    Own: { $path: "own.server.luau" },
  },
};

async function withPlace() {
  const box = sandbox({
    "saved.project.json": { name: "saved", tree: SAVED },
    "stale.server.luau": `print("stale")`,
    "own.server.luau": `print("own")`,
  });
  expect((await box.run("build", "saved.project.json", "-o", "game.rbxl")).code).toBe(0);
  rmSync(box.path("saved.project.json"));
  return box;
}

const printed = (stdout: string) => stdout.match(/(?<=^\[Server\] ).*/gm)?.sort();

describe.skipIf(!hasNativeBinary())("a place file", () => {
  test("plays alone, and lies under a project as it does under `rojo serve`", async () => {
    const box = await withPlace();
    expect(printed((await box.run("play")).stdout)).toEqual(["own", "stale"]);

    const tree = {
      $className: "DataModel",
      Workspace: { $attributes: { Replaced: 2 }, Map: folder({ Door: folder() }) },
      ServerScriptService: { Server: { $path: "server" } },
    };
    box.write({
      "default.project.json": { name: "game", tree },
      "server/Main.server.luau": `local has = workspace:GetAttributes()
        print(workspace.Gravity, has.Kept, has.Replaced, workspace.Pointer.Value.Door)`,
    });
    const over = ["50 1 2 Door", "own"];
    expect(printed((await box.run("play", "--place", "game.rbxl")).stdout)).toEqual(over);
    await box.run("build", "--place", "game.rbxl", "-o", "whole.rbxlx");
    rmSync(box.path("default.project.json"));
    expect(printed((await box.run("play", "--place", "whole.rbxlx")).stdout)).toEqual(over);
  });

  test("is named when it is damaged, missing or a model", async () => {
    const box = await withPlace();
    box.write({
      "cut.rbxl": readFileSync(box.path("game.rbxl")).subarray(0, 300),
      "model.project.json": { tree: folder() },
    });
    await box.run("build", "model.project.json", "-o", "model.rbxm");
    for (const [file, cause] of [
      ["cut.rbxl", "This is not a readable Roblox model or place"],
      ["none.rbxl", "There is no such place file"],
      ["model.rbxm", "This is not a place"],
    ]) {
      const { code, stderr } = await box.run("test", "--place", file);
      expect([code, stderr]).toEqual([1, expect.stringContaining(`${file}: ${cause}`)]);
    }
  });
});
