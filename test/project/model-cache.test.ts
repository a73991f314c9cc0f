import { readdirSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hasNativeBinary } from "../../src/support/native-binary";
import { sandbox } from "../support/sandbox";

const times = (count: number, make) => Array.from({ length: count }, (_, index) => make(index));

function map(height: number) {
  const part = (n: number) => ({
    name: `Part${n % 40}`,
    className: "Part",
    properties: { Size: [1, height, n + 1], ...(n === 7 && { Tags: ["Lava"] }) },
    attributes: { Number: n },
  });
  const room = (n: number) => ({ name: `Room${n}`, className: "Model", children: times(50, part) });
  const module = { name: "Door", className: "ModuleScript", properties: { Source: "return 7" } };
  const pointer = { name: "To", className: "ObjectValue", attributes: { Rojo_Target_Value: "a" } };
  const target = { name: "Target", className: "Folder", attributes: { Rojo_Id: "a" } };
  const corner = { name: "Corner", className: "Folder", children: [module, pointer, target] };
  return { className: "Folder", children: [...times(45, room), corner] };
}

const SHOW = `local map = workspace.Map
local lava = game:GetService("CollectionService"):GetTagged("Lava")
print(map.Room44.Part3.Size, map.Room44.Part3:GetAttribute("Number"), require(map.Corner.Door))
print(#lava, lava[45]:GetFullName(), map.Corner.To.Value == map.Corner.Target, #map:GetDescendants())`;

const shown = (height: number) => `1, ${height}, 4 3 7\n45 Workspace.Map.Room44.Part7 true 2299\n`;

function project(path: string) {
  return { tree: { $className: "DataModel", Workspace: { Map: { $path: path } } } };
}

test("a large model reads the same from its cache, after an edit, and if the cache is cut", async () => {
  const box = sandbox({
    "default.project.json": project("Map.model.json"),
    "Map.model.json": map(2),
    "show.luau": SHOW,
  });
  const show = async () => (await box.run("run", "show.luau")).stdout;
  const caches = () =>
    readdirSync(join(box.home, "cache", "models"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
  expect([await show(), await show()]).toEqual([shown(2), shown(2)]);
  box.write({ "Map.model.json": map(3) });
  expect([await show(), await show()]).toEqual([shown(3), shown(3)]);
  expect(caches()).toHaveLength(1);
  truncateSync(caches()[0], 50_000);
  expect(await show()).toBe(shown(3));
});

test.skipIf(!hasNativeBinary())("so does a large place, under a project", async () => {
  const box = sandbox({
    "default.project.json": project("Map.model.json"),
    "Map.model.json": map(2),
    "show.luau": SHOW,
  });
  await box.run("build", "-o", "game.rbxl");
  const corner = { $className: "Folder", Target: { $className: "Folder" } };
  const workspace = { Map: { $className: "Folder", Corner: corner } };
  box.write({
    "default.project.json": { tree: { $className: "DataModel", Workspace: workspace } },
  });
  const show = async () => (await box.run("run", "show.luau", "--place", "game.rbxl")).stdout;
  expect([await show(), await show()]).toEqual([shown(2), shown(2)]);
});
