import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { readModel, writeModel } from "../../src/project/models";
import { classNames, findClass } from "../../src/project/reflection";
import { readSimpleModel } from "../../src/project/simple-models";
import type { InstanceNode } from "../../src/project/tree";
import { hasNativeBinary } from "../../src/support/native-binary";
import { packageRoot } from "../../src/support/paths";
import { execute, sandbox } from "../support/sandbox";

vi.mock("../../src/support/native-binary", { spy: true });

const RBXTS = join(packageRoot, "node_modules", "@rbxts");

function withoutNative<Result>(action: () => Result): Result {
  vi.mocked(hasNativeBinary).mockReturnValue(false);
  try {
    return action();
  } finally {
    vi.mocked(hasNativeBinary).mockReset();
  }
}

function plain({ source, children, ...rest }: InstanceNode): object {
  return { ...rest, source: source?.read(), children: children.map(plain) };
}

const item = (className: string, properties: string, children = "") =>
  `<Item class="${className}"><Properties>${properties}</Properties>${children}</Item>`;
const model = (items: string) => `<roblox version="4">\n${items}\n</roblox>`;
const saved = (content: string | Buffer) => sandbox({ "in.rbxmx": content }).path("in.rbxmx");

describe.runIf(hasNativeBinary())("gives the native reader's tree", () => {
  function expectSameTree(file: string) {
    expect(withoutNative(() => readModel(file)).map(plain)).toEqual(readModel(file).map(plain));
  }

  test("for React", () => expectSameTree(join(RBXTS, "react-vendor", "react-lua.rbxmx")));

  test("for each property of each class that it accepts", () => {
    const samples = {
      String: [["string", "a"]],
      Bool: [["bool", "true"]],
      Int32: [["int", "-7"]],
      Int64: [["int64", "9007199254740993"]],
      Float32: [
        ["float", "0.1"],
        ["float", "-INF"],
      ],
      Float64: [
        ["double", "1e-7"],
        ["double", "NAN"],
      ],
      BinaryString: [["BinaryString", ""]],
      Enum: [["token", "1"]],
    };
    const items = classNames()
      .flatMap((className) =>
        Object.entries(findClass(className).properties ?? {}).flatMap(([name, { type }]) =>
          (samples[type] ?? []).map(([tag, text]) =>
            item(className, `<${tag} name="${name}">${text}</${tag}>`),
          ),
        ),
      )
      .filter((each) => readSimpleModel(model(each)));
    expect(items.length).toBeGreaterThan(1000);
    expectSameTree(saved(model(items.join("\n"))));
  });

  test("for any text, escaped or in CDATA", () => {
    const unit = fc.constantFrom("a", " ", "\n", "\t", "<", "&", "]]>", "я", "😀");
    const items = fc
      .sample(fc.string({ unit, maxLength: 6 }), { seed: 8, numRuns: 200 })
      .map((text) => {
        const escaped = text
          .replaceAll("&", "&amp;")
          .replaceAll("<", "&lt;")
          .replaceAll(">", "&gt;");
        const cdata = `\n<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>\n`;
        const script = item("Script", `<ProtectedString name="Source">${cdata}</ProtectedString>`);
        return item(
          "Folder",
          `<string name="Name">${escaped}</string><int name="New">1</int>`,
          script,
        );
      });
    expectSameTree(saved(model(items.join(""))));
  });
});

describe("without the native binary", () => {
  const failure = (code: string, text = "") =>
    expect.objectContaining({ code, message: expect.stringContaining(text) });

  test("UTF-16 with CRLF reads as a clean file does", () => {
    const xml = model(item("Script", '<string name="Source">-- я\nreturn</string>'));
    const file = saved(Buffer.from(`\ufeff${xml.replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(withoutNative(() => readModel(file))[0].source.read()).toBe("-- я\nreturn");
  });

  test.each([
    ["a vector", model(item("Part", '<Vector3 name="size"><X>1</X><Y>1</Y><Z>1</Z></Vector3>'))],
    ["a tag", model(item("Folder", '<BinaryString name="Tags">YQ==</BinaryString>'))],
    ["a reference", model(item("ObjectValue", '<Ref name="Value">a</Ref>'))],
    ["a brick colour", model(item("Team", '<int name="TeamColor">21</int>'))],

    ["the binary format", "<roblox!"],
  ])("%s needs it", (_, content) => {
    const file = saved(content);
    expect(() => withoutNative(() => readModel(file))).toThrow(failure("models-need-native"));
  });

  test("writing needs it", () => {
    const root = { name: "Root", className: "Folder", properties: {}, children: [], files: [] };
    const writing = () => writeModel(sandbox().path("out.rbxmx"), root);
    expect(() => withoutNative(writing)).toThrow(failure("models-need-native"));
  });

  test("broken XML is reported with its line", () => {
    const file = saved(model("<Item></Oops>"));
    expect(() => withoutNative(() => readModel(file))).toThrow(failure("damaged-model", "line 2"));
  });

  test("React mounts", { timeout: 60_000 }, async () => {
    const tool = sandbox({ "package.json": readFileSync(join(packageRoot, "package.json")) });
    for (const part of ["bin", "reflection", "dist/cli", "dist/wasm", "dist/engine.pack"]) {
      cpSync(join(packageRoot, part), tool.path(part), { recursive: true });
    }
    symlinkSync(join(packageRoot, "node_modules"), tool.path("node_modules"), "junction");
    const game = sandbox({
      "default.project.json": {
        name: "game",
        tree: { $className: "DataModel", ReplicatedStorage: { Packages: { $path: "packages" } } },
      },
      "mount.luau": `
        local Packages = game:GetService("ReplicatedStorage").Packages
        local React, ReactRoblox = require(Packages.react), require(Packages["react-roblox"])
        local screen = Instance.new("ScreenGui")
        ReactRoblox.createRoot(screen):render(React.createElement("TextLabel", { Text = "Mounted" }))
        task.wait(1)
        print(screen:FindFirstChildOfClass("TextLabel").Text)`,
    });
    for (const name of ["react", "react-roblox", "react-vendor"]) {
      cpSync(join(RBXTS, name), game.path(`packages/${name}`), { recursive: true });
    }
    const args = [tool.path("bin/studless.js"), "run", "mount.luau"];
    const outcome = await execute(process.execPath, args, game.root, game.env);
    expect(outcome).toMatchObject({ code: 0, stdout: "Mounted\n" });
  });
});
