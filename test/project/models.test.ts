import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readModel, writeModel } from "../../src/project/models";
import type { InstanceNode } from "../../src/project/tree";
import { StudlessError } from "../../src/support/errors";
import { hasNativeBinary } from "../../src/support/native-binary";
import { sandbox } from "../support/sandbox";

function node(className: string, name: string, rest: Partial<InstanceNode> = {}): InstanceNode {
  return { name, className, properties: {}, children: [], files: [], ...rest };
}

function roundTrip(extension: string, root: InstanceNode) {
  const file = sandbox().path(`out.${extension}`);
  writeModel(file, root);
  return readModel(file);
}

function failureOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof StudlessError) return error;
    throw error;
  }
}

const GREETER = `<roblox version="4">
<Item class="ModuleScript" referent="a"><Properties>
<string name="Name">Grüßer</string>
<ProtectedString name="Source"><![CDATA[local word = "привет"
return word]]></ProtectedString>
</Properties></Item>
</roblox>`;

describe.runIf(hasNativeBinary()).each(["rbxm", "rbxmx"])("a .%s file", (extension) => {
  test("keeps order, sources and references", () => {
    const handle = node("Part", "Handle");
    const script = node("Script", "Main", { source: { file: "", read: () => "print(']]>')\n" } });
    const references = { Value: node("Folder", "Elsewhere") };
    const children = [script, handle, node("ObjectValue", "Dangling", { references })];
    const root = node("Model", "Sword", { children, references: { PrimaryPart: handle } });

    const [sword] = roundTrip(extension, root);
    expect(sword.children.map((child) => child.name)).toEqual(["Main", "Handle", "Dangling"]);
    expect(sword.references.PrimaryPart).toBe(sword.children[1]);
    expect(sword.properties.NeedsPivotMigration).toEqual({ Bool: false });
    expect(sword.children[0].source.read()).toBe("print(']]>')\n");
    expect(sword.children[0].properties).not.toHaveProperty("Source");
    expect(sword.children[2].references).toBeUndefined();
  });

  test("keeps attributes, tags, bytes, unknown properties and numbers that JSON lacks", () => {
    const properties = {
      Attributes: {
        Attributes: {
          Far: { Vector3: ["inf", "-inf", "nan"] },
          Exact: { Float64: 0.1 + 0.2 },
          Word: { BinaryString: btoa("inf") },
        },
      },
      Tags: { Tags: ["inf", "Enemy"] },
      Value: { Int64: "9007199254740993" },
      FutureBytes: { BinaryString: btoa("\0\xff\x80") },
      FutureRange: { Float32: "inf" },
    };
    const [read] = roundTrip(extension, node("IntValue", "nan", { properties }));
    expect(read).toMatchObject({ name: "nan", properties });
  });

  test("keeps any double", () => {
    const numbers = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), {
      seed: 1,
      numRuns: 300,
    });
    const values = [...numbers.map((number) => number + 0), Infinity];
    const children = values.map((Float64) =>
      node("NumberValue", "N", { properties: { Value: { Float64 } } }),
    );
    const [read] = roundTrip(extension, node("Folder", "Root", { children }));
    expect(read.children.map((child) => child.properties.Value.Float64)).toEqual([
      ...values.slice(0, -1),
      "inf",
    ]);
  });

  test("that cannot be written leaves the old one", () => {
    const project = sandbox({ [`out.${extension}`]: "old" });
    const root = node("Part", "Brick", { properties: { Size: { Vector3: [1, 2] } } });
    const failure = failureOf(() => writeModel(project.path(`out.${extension}`), root));
    expect(failure.message).toContain("`Size` of `Brick`");
    expect(project.read(`out.${extension}`)).toBe("old");
    expect(readdirSync(project.root)).toHaveLength(1);
  });

  test("that is damaged is read or refused by name, without a trace", () => {
    const project = sandbox();
    const name = `hurt.${extension}`;
    writeModel(project.path(name), node("Model", "M", { children: [node("Part", "P")] }));
    const whole = readFileSync(project.path(name));
    const failureWith = (bytes: Uint8Array) => {
      project.write({ [name]: bytes });
      return failureOf(() => readModel(project.path(name)));
    };
    const damage = fc.property(fc.nat(whole.length - 1), fc.nat(127), (place, byte) => {
      expect(failureWith(whole.subarray(0, place)).code).toBe("damaged-model");
      const message = failureWith(whole.with(place, byte))?.message ?? name;
      expect(message).toContain(name);
      expect(message).not.toMatch(/panicked|backtrace|\.rs:/i);
    });
    fc.assert(damage, { seed: 1, numRuns: 20 });
  });
});

describe.runIf(hasNativeBinary())("model files", () => {
  test.each(["rbxl", "rbxlx"])("a .%s file holds the root's children", (extension) => {
    const children = [node("Workspace", "Workspace"), node("Lighting", "Lighting")];
    const read = roundTrip(extension, node("DataModel", "Game", { children }));
    expect(read.map((service) => service.className)).toEqual(["Workspace", "Lighting"]);
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${GREETER}`)],
    ["CRLF", Buffer.from(GREETER.replaceAll("\n", "\r\n"))],
    ["UTF-16", Buffer.from(`\ufeff<?xml version="1.0" encoding="utf-16"?>\n${GREETER}`, "utf16le")],
  ])("XML saved with %s reads the same", (_, bytes) => {
    const [script] = readModel(sandbox({ "мой model.rbxmx": bytes }).path("мой model.rbxmx"));
    expect([script.name, script.source.read()]).toEqual([
      "Grüßer",
      'local word = "привет"\nreturn word',
    ]);
  });

  test.each([
    ["broken XML", GREETER.replace("</Properties>", "</Oops>"), "line 6"],
    ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\n", "git lfs pull"],
    ["a wild header", Buffer.concat([Buffer.from("<roblox!"), Buffer.alloc(24, 255)]), "limit"],
  ])("%s is explained", (_, content, cause) => {
    const file = sandbox({ "in.rbxm": content }).path("in.rbxm");
    expect(failureOf(() => readModel(file)).message).toContain(cause);
  });
});
