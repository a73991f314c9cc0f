import { spawn } from "node:child_process";
import { once } from "node:events";
import { truncateSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { comparePngs } from "../../src/preview/compare";
import { Images } from "../../src/preview/images";
import { loadProject } from "../../src/project/load";
import { hasNativeBinary } from "../../src/support/native-binary";
import { sandbox, STUDLESS } from "../support/sandbox";
import { linkFolder, load, project } from "./support";

test.each([
  ["json", "32 MiB for a JSON"],
  ["model.json", "32 MiB for a JSON"],
  ["toml", "32 MiB for a TOML"],
  ["csv", "32 MiB for a CSV"],
  ["yaml", "4 MiB for a YAML"],
])("a .%s file of 100 MB is refused unread", async (ending, limit) => {
  const box = sandbox({ ...project({ $path: "src" }), [`src/Big.${ending}`]: "" });
  truncateSync(box.path(`src/Big.${ending}`), 100e6);
  await expect(loadProject(box.path("default.project.json"))).rejects.toThrow(
    `Big.${ending}: This is over the limit of ${limit} file`,
  );
});

test.each(['Item class="Folder"', "Other"])(
  "XML of 100,000 nested <%s> is refused",
  async (tag) => {
    const nested = `<${tag}>`.repeat(1e5) + `</${tag.split(" ")[0]}>`.repeat(1e5);
    await expect(
      load({ "src/Deep.rbxmx": `<roblox version="4">${nested}</roblox>` }),
    ).rejects.toThrow("Deep.rbxmx: This is nested more than 1000 levels deep");
  },
);

test("JSON of 100,000 nested arrays is refused", async () => {
  const { root } = await load({ "src/Deep.json": "[".repeat(1e5) + "]".repeat(1e5) });
  expect(() => root.children[0].source.read()).toThrow("nested more than 1000 levels deep");
});

test("tags inside a script's text are no nesting", async () => {
  const source = `<ProtectedString name="Source"><![CDATA[${"<b>".repeat(2000)}]]></ProtectedString>`;
  const item = `<Item class="ModuleScript"><Properties>${source}</Properties></Item>`;
  const { root } = await load({ "src/Text.rbxmx": `<roblox version="4">${item}</roblox>` });
  expect(root.children[0].source.read()).toHaveLength(6000);
});

test("projects or links that each lead to the next one twice end even a lenient load", async () => {
  const levels = Array.from({ length: 25 }, (_, level) => level);
  const twice = ($path: string) => ({ $className: "Folder", A: { $path }, B: { $path } });
  const projects = levels.map((n) => [
    `${n}.project.json`,
    { tree: twice(`${n + 1}.project.json`) },
  ]);
  const files = { ...Object.fromEntries(projects), ...project(twice("0.project.json")) };
  await expect(load(files, true)).rejects.toThrow("includes this more than 256 times");

  const box = sandbox({ ...project({ $path: "0" }), "25/a.luau": "" });
  for (const level of levels.toReversed()) {
    box.write({ [`${level}/a.luau`]: "" });
    for (const name of "AB") linkFolder(box.path(`${level + 1}`), box.path(`${level}/${name}`));
  }
  const loading = loadProject(box.path("default.project.json"), { lenient: true });
  await expect(loading).rejects.toThrow("includes this more than 256 times");
});

test("a picture that claims 40,000 pixels a side is refused unread", () => {
  const small = PNG.sync.write(new PNG({ width: 1, height: 1 }));
  const huge = Buffer.from(small);
  for (const offset of [16, 20]) huge.writeUInt32BE(40_000, offset);
  const box = sandbox({ "studless.images.json": { 1: "huge.png" }, "huge.png": huge });
  const refusal = "40000x40000 pixels, and may have at most 8192";
  expect(() => new Images(box.root).find("rbxassetid://1")).toThrow(refusal);
  expect(() => comparePngs(huge, small, {})).toThrow(refusal);
});

test.runIf(hasNativeBinary() && process.platform !== "win32")(
  "a tool that gets SIGTERM leaves no busy worker behind",
  async () => {
    const box = sandbox({ "spin.luau": 'print("spinning") while true do end' });
    const env = { ...process.env, ...box.env };
    const tool = spawn(process.execPath, [STUDLESS, "run", "spin.luau"], { cwd: box.root, env });
    await once(tool.stdout, "data");
    tool.kill("SIGTERM");
    // The worker shares the tool's stderr, which closes only when both are gone.
    const ending = once(tool.stderr.resume(), "close").then(() => "gone");
    expect(await Promise.race([ending, sleep(20_000, "left behind", { ref: false })])).toBe("gone");
  },
);
