import { describe, expect, test } from "vitest";
import { findProjectFile, loadProject } from "../../src/project/load";
import { sandbox } from "../support/sandbox";
import { at, linkFolder, load, outline, project } from "./support";

describe("files", () => {
  test("each kind makes its class, in order of file name", async () => {
    const names = [
      "b.lua",
      "Z.luau",
      "a.server.lua",
      "c.client.luau",
      "d.plugin.lua",
      "e.spec.lua",
      "f.txt",
      "g.csv",
      "h.toml",
      "i.yml",
      "notes.md",
      "empty.model.json",
    ];
    const { root } = await load(Object.fromEntries(names.map((name) => [`src/${name}`, ""])));
    expect(outline(root)).toEqual([
      "Z ModuleScript",
      "a Script",
      "b ModuleScript",
      "c LocalScript",
      "d Script",
      "e.spec ModuleScript",
      "f StringValue",
      "g LocalizationTable",
      "h ModuleScript",
      "i ModuleScript",
    ]);
    expect(at(root, "d").properties).toEqual({ RunContext: { Enum: 3 } });
  });

  test("an init file stands for its folder", async () => {
    const { root } = await load({
      "src/init.luau": "return 1",
      "src/init.lua": "return 2",
      "src/init.spec.lua": "",
      "src/Boot/init.server.lua": "",
      "src/Tool/init.meta.json": { className: "Tool", properties: { Enabled: false } },
    });
    expect(root.source?.read()).toBe("return 1");
    expect(outline(root)).toEqual(["Boot Script", "Tool Tool", "init.spec ModuleScript"]);
    expect(at(root, "Tool").properties).toEqual({ Enabled: { Bool: false } });
  });

  test("a script is read when it is wanted", async () => {
    const box = sandbox({ ...project({ $path: "a.lua" }), "a.lua": "return 1" });
    const { root } = await loadProject(box.path("default.project.json"));
    box.write({ "a.lua": "return 2\r\n" });
    expect(root.source?.read()).toBe("return 2\n");
  });

  test("data becomes a module", async () => {
    const { root } = await load({
      "src/a.jsonc": '{ "z": [1, null], /* why */ "end": "\\"", "__proto__": true, }',
      "src/b.toml": "when = 2020-01-02T03:04:05Z\nfar = -inf",
      "src/c.yaml": "z: &n 1\n2: *n",
    });
    expect(root.children.map((child) => child.source?.read())).toEqual([
      'return {\n\t__proto__ = true,\n\t["end"] = "\\"",\n\tz = {1, nil},\n}',
      'return {\n\tfar = -math.huge,\n\twhen = "2020-01-02T03:04:05Z",\n}',
      "return {\n\tz = 1,\n\t[2] = 1,\n}",
    ]);
  });

  test("a CSV file becomes a localization table", async () => {
    const { root } = await load({
      "src/t.csv": 'Key,Source,fr,de\r\nhi,"Hi, you",Salut,\r\n,,x,y\r\n',
    });
    expect(at(root, "t").properties.Contents).toEqual({
      String: '[{"key":"hi","source":"Hi, you","values":{"fr":"Salut"}}]',
    });
  });

  test.each([
    "Key;Source;fr\nhi;Hi, you;Salut",
    'Key, Source, fr\nhi, "Hi, you", Salut',
    'sep=;\r\n"Key";"Source";"fr"\r\n;;\r\nhi;Hi, you;Salut;\r\n',
    "Words of the shop\n\n key \tSOURCE\tfr\tde\nhi\tHi, you\tSalut",
    'Key,Source,fr\rhi,"Hi, you",Salut\r',
  ])("a CSV file as a spreadsheet saves it keeps its entries: %j", async (text) => {
    const { root } = await load({ "src/t.csv": text });
    expect(JSON.parse(at(root, "t").properties.Contents.String)).toEqual([
      { key: "hi", source: "Hi, you", values: { fr: "Salut" } },
    ]);
  });

  test("a meta file applies to its neighbour, also through $path", async () => {
    const files = {
      "src/a.server.lua": "",
      "src/a.meta.jsonc": '{ "attributes": { "Lives": 3 } } //',
    };
    const attributes = { Attributes: { Lives: { Float64: 3 } } };
    expect(at((await load(files)).root, "a").properties.Attributes).toEqual(attributes);
    const { root } = await load({ ...files, ...project({ $path: "src/a.server.lua" }) });
    expect(root.properties.Attributes).toEqual(attributes);
  });

  test("a JSON model has children, sources and references", async () => {
    const { root } = await load({
      "src/Car.model.json": {
        className: "Model",
        attributes: { Rojo_Target_PrimaryPart: "body" },
        children: [
          { ClassName: "Part", id: "body" },
          { name: "Drive", className: "Script", properties: { Source: "print(1)" } },
        ],
      },
    });
    expect(at(root, "Car").references?.PrimaryPart).toBe(at(root, "Car/Part"));
    expect(at(root, "Car/Drive").source?.read()).toBe("print(1)");
    expect(at(root, "Car/Drive").properties).toEqual({});
  });

  test("a project saved as UTF-16 reads as a clean one", async () => {
    const text = '\ufeff{\r\n// note\r\n"tree": { "$path": "my src\\\\ü" } }';
    const { root } = await load({
      "default.project.json": Buffer.from(text, "utf16le"),
      "my src/ü/a.lua": "",
    });
    expect(outline(root)).toEqual(["a ModuleScript"]);
  });
});

describe("projects", () => {
  test("infer services, and list mapped children before their own", async () => {
    const { root } = await load({
      ...project({
        $className: "DataModel",
        Workspace: { Terrain: {} },
        StarterPlayer: { StarterPlayerScripts: { $path: "src", A: { $className: "Folder" } } },
        Gone: { $path: { optional: "gone" } },
      }),
      "src/z.lua": "",
    });
    expect(outline(root)).toEqual([
      "StarterPlayer StarterPlayer",
      "StarterPlayer/StarterPlayerScripts StarterPlayerScripts",
      "StarterPlayer/StarterPlayerScripts/z ModuleScript",
      "StarterPlayer/StarterPlayerScripts/A Folder",
      "Workspace Workspace",
      "Workspace/Terrain Terrain",
    ]);
  });

  test("take values in implicit and explicit forms", async () => {
    const $properties = {
      Material: "Neon",
      size: [1, 2, 3],
      CFrame: [1, 2, 3, 1, 0, 0, 0, 1, 0, 0, 0, 1],
      Tags: ["a"],
      Color: { Color3uint8: [1, 2, 3] },
    };
    const { root } = await load(project({ $className: "Part", $properties }));
    expect(root.properties).toEqual({
      Material: { Enum: 288 },
      Size: { Vector3: [1, 2, 3] },
      CFrame: {
        CFrame: {
          position: [1, 2, 3],
          orientation: [
            [1, 0, 0],
            [0, 1, 0],
            [0, 0, 1],
          ],
        },
      },
      Tags: { Tags: ["a"] },
      Color: { Color3uint8: [1, 2, 3] },
    });
  });

  test("pass ignore rules to nested projects, and no other setting", async () => {
    const settings = {
      emitLegacyScripts: false,
      globIgnorePaths: ["**/*.spec.lua", "!src/kept.*"],
      syncRules: [{ pattern: "*.mod.md", exclude: "**/no.*", use: "text", suffix: ".mod.md" }],
    };
    const names = ["a.client.lua", "b.mod.md", "no.mod.md", "c.spec.lua", "kept.spec.lua"];
    const { root } = await load({
      ...project({ $path: "src" }, settings),
      ...Object.fromEntries(
        names.flatMap((name) => [
          [`src/${name}`, ""],
          [`src/pkg/lib/${name}`, ""],
        ]),
      ),
      "src/pkg/default.project.json": { name: "Inner", tree: { $path: "lib" } },
    });
    expect(outline(root)).toEqual([
      "a Script",
      "b StringValue",
      "kept.spec ModuleScript",
      "Inner Folder",
      "Inner/a LocalScript",
    ]);
  });

  test("are found by file, by default name or as the only one", () => {
    const box = sandbox({
      "one/a.project.json": {},
      "two/a.project.json": {},
      "two/b.project.json": {},
    });
    expect(findProjectFile(box.path("one"))).toBe(box.path("one/a.project.json"));
    expect(() => findProjectFile(box.path("two"))).toThrow("a.project.json, b.project.json");
    expect(() => findProjectFile(box.root)).toThrow("no Rojo project");
    box.write({ "two/default.project.jsonc": {} });
    expect(findProjectFile(box.path("two"))).toBe(box.path("two/default.project.jsonc"));
  });
});

describe("faults", () => {
  const part = (properties: string) => `{ "className": "Part",\n"properties": ${properties} }`;
  test.each([
    ["a.json", "{\n\n,}", /a\.json:3: This is not valid JSON/],
    ["a.toml", "a = 1\nb =", /a\.toml:2: This is not valid TOML/],
    ["a.yaml", "a: 1\na: 2", /a\.yaml:2: This is not valid YAML/],
    ["a.csv", "Key,fr\na,b,c", /a\.csv:2: This row has more cells/],
    ["a.csv", 'Key,fr\na,"b', /a\.csv:2: This is not valid CSV/],
    ["a.csv", "Key,fr\na;b", /a\.csv:2: This line is not parted/],
    ["a.csv", "Id,fr\na,b", /a\.csv:1: No column is named Key/],
    ["a.csv", "Key,fr,fr\na,b,c", /a\.csv:1: Two columns are named `fr`/],
    ["a.yaml", "a: 1\nb: { c: 1,\n c: 2 }", /a\.yaml:3: .*\nMap keys must be unique/],
    ["a.txt", Buffer.from([65, 10, 200]), /a\.txt:2: /],
    ["a.model.json", '{ "children": [] }', /a\.model\.json:1: `className` is missing/],
    ["a.model.json", part('{ "Sise": [1, 1, 1] }'), /:2: Part has no property `Sise`/],
    ["a.model.json", part('{ "Size": { "Vector3": [1] } }'), /:2: `Size` cannot be/],
    ["a.model.json", part('{ "Material": "constructor" }'), /:2: `Material` cannot be/],
    ["ok.meta.json", '{ "attributes":\n{ "A": [1] } }', /ok\.meta\.json:2: `A` cannot be/],
    ["a.project.json", '{ "tree": {\n"$path": "gone" } }', /:2: The \$path `gone` does not exist/],
    [
      "a.project.json",
      '{ "tree": { "$path": "ok.lua",\n"$className": "Part" } }',
      /:2: .* makes a ModuleScript/,
    ],
    [
      "a.project.json",
      '{ "tree": { "$className": "Folder",\n"$Path": "x" } }',
      /:2: .* no setting `\$Path`/,
    ],
    [
      "a.project.json",
      '{ "tree": { "$path": ".." } }',
      /default\.project\.json: This project includes itself/,
    ],
  ])("%s with %s ends a strict load and warns in a lenient one", async (name, text, message) => {
    const files = { [`src/${name}`]: text, "src/ok.lua": "return 1" };
    await expect(load(files)).rejects.toThrow(message);
    const { root, warnings } = await load(files, true);
    expect(warnings.map((warning) => warning.message)).toEqual([expect.stringMatching(message)]);
    expect(at(root, "ok").source?.read()).toBe("return 1");
  });

  test("a broken module keeps its place, and fails when it is read", async () => {
    const node = at((await load({ "src/a.json": "{" }, true)).root, "a");
    expect(node.fault?.code).toBe("bad-syntax");
    expect(() => node.source?.read()).toThrow("a.json:1");
  });

  test("a broken top project ends a lenient load", async () => {
    await expect(load({ "default.project.json": "{\n" }, true)).rejects.toThrow(
      "default.project.json:2",
    );
  });

  test("a link to a folder is followed, and a loop is cut", async () => {
    const box = sandbox({ ...project({ $path: "src" }), "src/a.lua": "", "shared/b.lua": "" });
    linkFolder(box.path("shared"), box.path("src/linked"));
    linkFolder(box.path("src"), box.path("shared/back"));
    linkFolder(box.path("gone"), box.path("src/dangling"));
    const { root, warnings } = await loadProject(box.path("default.project.json"), {
      lenient: true,
    });
    expect(outline(root)).toEqual(["a ModuleScript", "linked Folder", "linked/b ModuleScript"]);
    expect(warnings).toMatchObject([
      { message: expect.stringContaining("linked/back: This leads back") },
    ]);
  });
});
