import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readModel, writeModel } from "../../src/project/models";
import { hasNativeBinary } from "../../src/support/native-binary";
import { sandbox } from "../support/sandbox";
import { load, project } from "./support";

const made = ($className: string, $properties: object, children = {}) => ({
  $className,
  $properties,
  ...children,
});

const KIT = made(
  "Model",
  { WorldPivot: [1, 2, 3, 1, 0, 0, 0, 1, 0, 0, 0, 1] },
  {
    Ledge: made(
      "Part",
      { Position: [3, 40, 0], Orientation: [0, 90, 0], AssemblyLinearVelocity: [0, 5, 0] },
      {
        Hook: made("Attachment", { WorldPosition: [3, 41, 0] }),
      },
    ),
    Sword: made("Tool", { GripPos: [0, 1, 2] }),
    Guard: made("Humanoid", { Health: 30, Sit: false }),
    Label: made("TextLabel", { Transparency: 0.5, FontSize: "Size24" }),
    Ammo: made("IntConstrainedValue", { MaxValue: 9, Value: 4 }),
  },
);

const READ = `for _, kit in workspace:GetChildren() do
  if not kit:IsA("Model") then continue end
  local ledge, label = kit.Ledge, kit.Label
  print(kit.WorldPivot.Position, ledge.Position, ledge.Orientation, ledge.AssemblyLinearVelocity,
    ledge.Hook.WorldPosition, kit.Sword.GripPos, kit.Guard.Health, label.Transparency, label.TextSize, kit.Ammo.Value)
end`;

describe.runIf(hasNativeBinary())("what is built is what was tested", () => {
  test("properties that files do not hold are built as the ones that they set", async () => {
    const paths = ["kit.project.json", "kit.rbxm", "kit.rbxmx"];
    const Workspace = Object.fromEntries(paths.map(($path) => [$path, { $path }]));
    const box = sandbox({
      "kit.project.json": { name: "Kit", tree: KIT },
      ...project({
        $className: "DataModel",
        Workspace: { $properties: { FilteringEnabled: true }, ...Workspace },
      }),
      "read.luau": READ,
    });
    for (const output of paths.slice(1)) await box.run("build", "kit.project.json", "-o", output);
    const { stdout } = await box.run("run", "read.luau", "--project", "default.project.json");
    expect(stdout).toBe(
      "1, 2, 3 3, 40, 0 0, 90, 0 0, 5, 0 3, 41, 0 0, 1, 2 30 0.5 24 4\n".repeat(3),
    );
    // Rojo's own template has this deprecated property.
    expect((await box.run("build", "-o", "game.rbxl")).code).toBe(0);
  });

  test("a property that no file can hold is refused", async () => {
    const box = sandbox(project(made("Humanoid", { PlatformStand: true })));
    const { code, stderr } = await box.run("build", "-o", "guard.rbxm");
    expect(stderr).toMatch(/default.project.json:\d+: .* `Humanoid.PlatformStand`/);
    expect([code, existsSync(box.path("guard.rbxm"))]).toEqual([1, false]);
  });

  const note = (name: string, text: string) => ({
    ...{ name, className: "StringValue", children: [], files: [] },
    properties: { Value: { String: text } },
  });

  test("text reads back from XML, or is refused", () => {
    const file = sandbox().path("note.rbxmx");
    for (const text of [
      "a\r\nb",
      " a\r\n",
      "a\rb",
      " ]]> ",
      "]]>",
      "<&>\t\u0085😀",
      "\r\n\r\n x",
    ]) {
      writeModel(file, note("Note", text));
      expect(readModel(file)[0].properties.Value).toEqual({ String: text });
    }
    for (const text of ["\0", "\r", "a\x1b", "\uffff"]) {
      expect(() => writeModel(file, note("Note", text))).toThrow(
        /U\+\w{4}, which is in `Note.Value`/,
      );
      expect(() => writeModel(file, note(text, ""))).toThrow(/\.Name`/);
    }
  });

  test("a number that is no BrickColor is Medium stone grey, and loses nothing else", () => {
    const box = sandbox();
    const pad = (number: number) => ({
      ...{ name: "Pad", className: "SpawnLocation", children: [], files: [] },
      properties: { TeamColor: { BrickColor: number } },
    });
    const colorIn = (name: string) => readModel(box.path(name))[0].properties.TeamColor;
    writeModel(box.path("odd.rbxm"), pad(999));
    expect(colorIn("odd.rbxm")).toEqual({ BrickColor: 194 });

    // So short a chunk is stored as it is, even compressed.
    writeModel(box.path("pad.rbxm"), pad(1004));
    const binary = readFileSync(box.path("pad.rbxm"));
    binary.writeUInt16BE(
      999,
      binary.indexOf(Buffer.from([0x03, 0xec]), binary.indexOf("TeamColor")),
    );
    box.write({ "pad.rbxm": binary });
    expect(colorIn("pad.rbxm")).toEqual({ BrickColor: 194 });

    const attributes = Buffer.from("\x01\0\0\0\x01\0\0\0A\x0e\xe7\x03\0\0", "latin1").toString(
      "base64",
    );
    box.write({
      "pad.rbxmx": `<roblox version="4"><Item class="SpawnLocation"><Properties>
        <int name="TeamColor">70000</int><BinaryString name="AttributesSerialize">${attributes}</BinaryString>
        </Properties><Item class="IntValue"><Properties><int name="Value">999</int></Properties></Item>
      </Item></roblox>`,
    });
    expect(readModel(box.path("pad.rbxmx"))).toMatchObject([
      {
        properties: {
          TeamColor: { BrickColor: 194 },
          Attributes: { Attributes: { A: { BrickColor: 194 } } },
        },
        children: [{ properties: { Value: { Int64: 999 } } }],
      },
    ]);
  });
});

test.runIf(process.platform === "linux").each(["Src/Shared", { optional: "src/SHARED" }])(
  "the $path %j is told its real spelling",
  async ($path) => {
    const files = { ...project({ $path }), "src/shared/One.luau": "" };
    await expect(load(files)).rejects.toThrow("is spelt `src/shared` on disk");
  },
);
