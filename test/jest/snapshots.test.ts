import { existsSync, readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { execute, STUDLESS, VMS } from "../support/sandbox";
import { game } from "../support/specs";

const SPEC = "src/shop.spec.luau";
const SNAP = "src/__snapshots__/shop.spec.snap.lua";
const HEADER =
  "-- Jest Roblox Snapshot v1, http://roblox.github.io/jest-roblox-internal/snapshot-testing\n";
const PRELUDE = 'local J = require("@studless/jest") local it, expect = J.it, J.expect\n';

const spec = (...lines: string[]) => `${PRELUDE}${lines.join("\n")}\n`;
const snapping = (name: string, value: string) =>
  `it("${name}", function() expect(${value}).toMatchSnapshot() end)`;
const stored = (entries: Record<string, string>) =>
  `${HEADER}local exports = {}\n${Object.entries(entries)
    .map(([key, text]) => `exports[ [=[${key}]=] ] = [=[\n${text}]=]\n\n`)
    .join("")}return exports\n`;
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
const crlf = (text: string) => text.replaceAll("\n", "\r\n");

test("a snapshot is written, matched, failed and updated", async () => {
  const box = game({ [SPEC]: spec(snapping("b10", "{ 1 }"), snapping("b9", "2")) });
  expect((await box.run("test")).stdout).toContain("Snapshots  2 written");
  expect(box.read(SNAP)).toBe(stored({ "b9 1": "2", "b10 1": "\nTable {\n  1,\n}\n" }));
  const { mtimeMs } = statSync(box.path(SNAP));
  expect((await box.results("-u")).json.snapshot).toMatchObject({ matched: 2, total: 2, added: 0 });

  box.write({ [SPEC]: spec(snapping("b10", "{ 1 }"), snapping("b9", "3")) });
  const failed = await box.results();
  expect(failed.failureOf("b9")).toContain(`Snapshot: 2\nReceived: 3\n    at ${SPEC}:3`);
  expect(failed.json.snapshot).toMatchObject({ unmatched: 1, failure: true });
  expect(statSync(box.path(SNAP)).mtimeMs).toBe(mtimeMs);
  expect((await box.results("-u")).json.snapshot).toMatchObject({ updated: 1, didUpdate: true });
  expect(box.read(SNAP)).toContain("\n3]=]");
});

test("in CI a new snapshot fails and is not written", async () => {
  const source = spec(
    snapping("a", "1"),
    'it("b", function() expect(1).toMatchInlineSnapshot() end)',
  );
  const box = game({ [SPEC]: source });
  const flagged = await box.results("--ci");
  expect(flagged.statuses).toEqual({ a: "failed", b: "failed" });
  expect(flagged.failureOf("a")).toContain("New snapshot was not written");
  const env = { CI: "true", STUDLESS_HOME: box.home };
  expect((await execute(process.execPath, [STUDLESS, "test"], box.root, env)).code).toBe(1);
  expect([existsSync(box.path(SNAP)), box.read(SPEC)]).toEqual([false, source]);
});

test.each(VMS)("any bytes are read back on the %s VM, by the tool and by Luau", async (vm) => {
  const texts = String.raw`{ "]=]", "a]=", "]]", "a\rb\r\n", "\255\0%41é", "\n x\n", "a\n\n\tb \n" }`;
  const box = game({
    [SPEC]: spec(
      "expect.addSnapshotSerializer({ test = function() return true end, print = function(v) return v end })",
      `for _, text in ${texts} do it(text, function() expect(text).toMatchSnapshot() end) end`,
      `local texts = ${texts}`,
      ...[1, 2, 3, 4, 5, 6, 7].map(
        (n) => `it("${n}", function() expect(texts[${n}]).toMatchInlineSnapshot() end)`,
      ),
    ),
    "read.luau": String.raw`local e = require(game.ReplicatedStorage.__snapshots__["shop.spec.snap"])
      print(e["]=] 1"], e["a]= 1"], e["\255\0%41é 1"] == "\255\0%41é", e["\n x\n 1"] == "\n\n x\n\n")`,
  });
  expect((await box.results("--vm", vm)).json.snapshot.added).toBe(14);
  expect((await box.results("--vm", vm, "--ci")).json.snapshot).toMatchObject({
    matched: 14,
    unchecked: 0,
  });
  expect((await box.run("run", "read.luau", "--vm", vm)).stdout).toBe("]=] a]= true true\n");
});

test.each([
  ["a byte-order mark", (text: string) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16 and CRLF", (text: string) => utf16(crlf(text))],
])("a .luau file with %s matches, and keeps its form", async (_, save) => {
  const entries = { "é 1": '\n"ü\n"\n' };
  const box = game({
    [SPEC]: spec(snapping("é", '"ü\\n"'), snapping("ö", "1")),
    [`${SNAP}u`]: save(stored(entries)),
  });
  expect((await box.results()).json.snapshot).toMatchObject({ matched: 1, added: 1 });
  expect(readFileSync(box.path(`${SNAP}u`))).toEqual(save(stored({ ...entries, "ö 1": "1" })));
  expect(existsSync(box.path(SNAP))).toBe(false);
});

test("-u removes obsolete snapshots, but none of a test that did not finish", async () => {
  const kept = { "fails 1": "1", "filtered 1": "1", "known bug 1": "1", "skipped: hint 2": "1" };
  const orphan = "src/__snapshots__/gone.spec.snap.lua";
  const crashed = "src/__snapshots__/crashes.spec.snap.lua";
  const box = game({
    [SPEC]: spec(
      'it("fails", function() error("no") end) it.skip("skipped", function() end) it("filtered", function() end)',
      'it.failing("known bug", function() expect(2).toMatchSnapshot() end)',
    ),
    "src/crashes.spec.luau": spec('error("no")'),
    [SNAP]: stored({ ...kept, "stale 1": "1" }),
    [orphan]: stored(kept),
    [crashed]: stored(kept),
  });
  const { stdout } = await box.run("test", "-t", "fails|bug");
  expect(stdout).toMatch(/1 file obsolete\s+↳ .*gone.*\s+1 obsolete\s+↳ .*shop.*\s+· stale 1\n/);
  expect([box.read(SNAP), box.read(orphan)]).toEqual([
    stored({ ...kept, "stale 1": "1" }),
    stored(kept),
  ]);
  expect((await box.results("-u", "-t", "fails|bug")).statuses["known bug"]).toBe("passed");
  expect([box.read(SNAP), box.read(crashed)]).toEqual([stored(kept), stored(kept)]);
  expect(existsSync(box.path(orphan))).toBe(false);
});

test("a retry starts its snapshots again, and tests of one name count on", async () => {
  const box = game({
    [SPEC]: spec(
      "J.jest.retryTimes(1) local tries = 0",
      snapping("a", "0"),
      'it("a", function() tries += 1 expect(tries).toMatchSnapshot() assert(tries == 2) end)',
    ),
  });
  await box.run("test");
  expect(box.read(SNAP)).toBe(stored({ "a 1": "0", "a 2": "2" }));
});

test("a damaged file is reported, and replaced only by a whole run with -u", async () => {
  const damaged = stored({ "a 1": "1" }).replace("return", "<<<<<<< HEAD\nreturn");
  const box = game({ [SPEC]: spec(snapping("a", "1"), snapping("b", "2")), [SNAP]: damaged });
  const report = `${SNAP}:6: This snapshot file is damaged`;
  expect((await box.results()).failureOf("a")).toContain(report);
  const filtered = await box.results("-u", "-t", "a");
  expect([filtered.code, box.read(SNAP)]).toEqual([1, damaged]);
  expect(filtered.messageOf("shop.spec.luau")).toContain(report);
  expect((await box.run("test", "-u")).code).toBe(0);
  expect(box.read(SNAP)).toBe(stored({ "a 1": "1", "b 1": "2" }));
});

test("a snapshot that cannot be written fails the run", async () => {
  const box = game({ [SPEC]: spec(snapping("a", "1")), "src/__snapshots__": "in the way" });
  const { code, json, messageOf } = await box.results();
  expect([code, json.snapshot.added]).toEqual([1, 0]);
  expect(messageOf("shop.spec.luau")).toContain(`${SNAP} could not be written`);
});

test("snapshotFormat and snapshotSerializers apply", async () => {
  const box = game({
    "src/jest.config.luau": `return { testMatch = { "**/*.spec" }, snapshotSerializers = { script.Parent.Stars },
      snapshotFormat = { printBasicPrototype = false, printInstanceDefaults = false } }`,
    "src/Stars.luau":
      'return { test = function(v) return v == 3 end, serialize = function() return "***" end }',
    [SPEC]: spec(
      'local frame = Instance.new("Frame") frame.Transparency = 1',
      snapping("a", "{ 3, frame }"),
    ),
  });
  await box.run("test");
  expect(box.read(SNAP)).toContain(
    '\n{\n  ***,\n  Frame {\n    "BackgroundTransparency": 1,\n  },\n}\n',
  );
});

test.each(VMS)("inline snapshots are written into their calls on the %s VM", async (vm) => {
  const source = (a: string, b: string, c: string, d: string, e: string) =>
    utf16(
      crlf(
        spec(
          'it("é", function()',
          "  local _ = `{#'.toMatchInlineSnapshot()'}` -- expect(0).toMatchInlineSnapshot()",
          `  expect(1).toMatchInlineSnapshot(${a}); expect("ü").toMatchInlineSnapshot(${b})`,
          "  expect({ id = math.random() })",
          "    .toMatchInlineSnapshot({",
          '      id = expect.any("number"), -- )',
          `    }${c})`,
          `  expect(function() error("]]", 0) end).toThrowErrorMatchingInlineSnapshot(${d})`,
          `  expect(5).toMatchInlineSnapshot(${e})`,
          "end)",
        ),
      ),
    );
  const written = [
    "[[1]]",
    '[["ü"]]',
    ', [[\n      Table {\n        "id": Any<number>,\n      }\n    ]]',
    '[=["]]"]=]',
  ] as const;
  const box = game({ [SPEC]: source("", "", "", "", "'4'") });
  expect((await box.results("--vm", vm)).json.snapshot).toMatchObject({ added: 4, unmatched: 1 });
  expect(readFileSync(box.path(SPEC))).toEqual(source(...written, "'4'"));
  expect((await box.results("--vm", vm, "-u")).json.snapshot).toMatchObject({
    matched: 4,
    updated: 1,
  });
  expect(readFileSync(box.path(SPEC))).toEqual(source(...written, "[[5]]"));
});

test("an inline snapshot that cannot be placed for certain is refused", async () => {
  const files = {
    [SPEC]: spec(
      'it("loop", function() for n = 1, 2 do expect(n).toMatchInlineSnapshot("1") end end)',
      'it("new loop", function() for n = 1, 2 do expect(n).toMatchInlineSnapshot() end end)',
      'it("branch", function() if false then expect(1).toMatchInlineSnapshot() else expect(2).toMatchInlineSnapshot() end end)',
      'it("variable", function() local text = "1" expect(2).toMatchInlineSnapshot(text) end)',
    ),
    "src/check.luau": spec("return function(n) expect(n).toMatchInlineSnapshot() end"),
    "src/one.spec.luau": spec('it("one", function() require("./check")(1) end)'),
    "src/two.spec.luau": spec('it("two", function() require("./check")(2) end)'),
  };
  const box = game(files);
  const { failureOf, messageOf } = await box.results("-u");
  expect(failureOf("loop")).toContain("different values");
  expect(failureOf("new loop")).toContain("different values");
  expect(failureOf("branch")).toContain("Give each call a line of its own");
  expect(failureOf("variable")).toContain("no plain call of toMatchInlineSnapshot");
  expect(messageOf("two.spec.luau")).toContain(
    "src/check.luau:2: The inline snapshot was not written",
  );
  for (const [name, text] of Object.entries(files)) expect(box.read(name)).toBe(text);
});

test("snapshots of compiled specs go beside the TypeScript, which a stale build never edits", async () => {
  const box = game({
    "default.project.json": {
      name: "place",
      tree: { $className: "DataModel", ReplicatedStorage: { $path: "out" } },
    },
    "tsconfig.json": {
      compilerOptions: {
        rootDir: "src",
        outDir: "out",
        noLib: true,
        typeRoots: ["node_modules/@rbxts"],
      },
    },
    "src/shop.spec.ts": "// source\n",
    "out/shop.spec.luau": spec(
      snapping("a", "1"),
      'it("b", function() expect(1).toMatchInlineSnapshot() end)',
    ),
  });
  const { failureOf } = await box.results("--no-build");
  expect(box.read(SNAP)).toBe(stored({ "a 1": "1" }));
  expect(failureOf("b")).toContain("src/shop.spec.ts: Its compiled output may be older than it");
  expect(box.read("src/shop.spec.ts")).toBe("// source\n");
});

test("a spec with no file of its own reads the module beside it, as in Studio", async () => {
  const module = (name: string, Source: string) => ({
    name,
    className: "ModuleScript",
    properties: { Source },
  });
  const children = [
    module("shop.spec", spec(snapping("same", "1"), snapping("other", "2"), snapping("new", "3"))),
    {
      name: "__snapshots__",
      className: "Folder",
      children: [module("shop.spec.snap", stored({ "same 1": "1", "other 1": "1" }))],
    },
  ];
  const box = game({ "src/specs.model.json": { className: "Folder", children } });
  expect((await box.results("-u")).statuses).toEqual({
    same: "passed",
    other: "failed",
    new: "failed",
  });
});
