import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { game, jestSpec, PASSING, PLACE, spec } from "../support/specs";

const LIBRARY = { "default.project.json": { name: "lib", tree: { $path: "src" } } };

test("tests that are one script for Luau's command line run without Roblox", async () => {
  const box = game({
    ...LIBRARY,
    "src/init.luau": 'return { isRoblox = game ~= nil, mock = require("../test/mock") }',
    "test/mock.luau": "return 7",
    "test/tests.luau": `local lib = require("../src")
      assert(not lib.isRoblox and lib.mock == 7)
      local weak = setmetatable({ {} }, { __mode = "v" })
      collectgarbage()
      assert(weak[1] == nil)
      print("3 passed, 0 failed")
      return 0`,
  });
  expect(await box.results()).toMatchObject({ code: 0, statuses: { tests: "passed" } });
});

test("a script is judged by its outcome", async () => {
  const scripts = {
    throws: ['error("wrong")', "wrong"],
    returns: ["return false", "returned false"],
    summarises: ['return { AllPass = false, Output = "adds: wrong" }', "adds: wrong"],
    counts: ["return { passed = 3, numFailed = 1 }", "numFailed"],
    exits: ['game:GetService("ProcessService"):ExitAsync(3)', "exited with 3"],
    reports: [
      'task.delay(20, function() game:GetService("TestService"):Error("late") end)',
      "late",
    ],
    prints: ['print("10 passed, 2 failed")', "printed: 10 passed, 2 failed"],
    hangs: ["coroutine.yield()", "can never end"],
  };
  const names = [...Object.keys(scripts), "fine"];
  const { failureOf, statuses } = await game({
    "studless.toml": `scripts = ${JSON.stringify(names.map((name) => `${name}.luau`))}`,
    "fine.luau": 'task.wait(1) game:GetService("ProcessService"):ExitAsync(0)',
    ...Object.fromEntries(Object.entries(scripts).map(([name, [text]]) => [`${name}.luau`, text])),
  }).results();
  for (const [name, [, cause]] of Object.entries(scripts)) expect(failureOf(name)).toContain(cause);
  expect(statuses.fine).toBe("passed");
});

test("another framework runs from its script, in the place beside the tests", async () => {
  const box = game({
    ...LIBRARY,
    "src/A.test.luau": "return function(kit) kit.check(true) end",
    "test/default.project.json": {
      name: "tests",
      tree: {
        $className: "DataModel",
        ReplicatedStorage: { Lib: { $path: "../src" }, Run: { $path: "runTests.server.luau" } },
      },
    },
    "test/runTests.server.luau": 'require(script.Parent.Lib["A.test"])({ check = assert })',
  });
  expect((await box.results()).statuses).toEqual({ Run: "passed" });
  box.write({ "src/B.test.luau": "return function(kit) kit.check(false) end" });
  expect((await box.results()).messageOf("runTests.server.luau")).toMatch(
    /never loaded.*B.test.luau/s,
  );
});

test("a script that starts tests with other names must load some of them", async () => {
  const box = game({
    "default.project.json": {
      ...PLACE,
      tree: { $className: "DataModel", ServerStorage: { $path: "tests" } },
    },
    "tests/Adds.luau": "assert(1 + 1 == 2) return nil",
    "scripts/run-tests.server.luau":
      "require(game.ServerStorage.Adds) return { success = true, failed = 0 }",
  });
  expect((await box.results()).code).toBe(0);
  box.write({ "scripts/run-tests.server.luau": "print('none')" });
  expect((await box.results()).messageOf("run-tests.server.luau")).toMatch(/never loaded.*Adds/s);
});

test("each script that is named as a test runs, and one for Lune says so", async () => {
  const { statuses, failureOf } = await game({
    "src/Game.luau": "return {}",
    "tests/test_math.luau": "assert(1 + 1 == 2)",
    "tests/deep/FileTests.server.luau": 'require("./files")',
    "tests/deep/files.luau": 'return require("@lune/fs")',
    "tests/test_data.luau": "return { size = 1 }",
    "tests/test_setup.luau": "_G.ready = true",
  }).results();
  expect(statuses).toEqual({ test_math: "passed", FileTests: "failed" });
  expect(failureOf("FileTests")).toContain("written for `lune run`");
});

test("specs that the only project keeps out of its build run, unless it lets others in", async () => {
  const box = game({
    "default.project.json": { ...PLACE, globIgnorePaths: ["**/*.spec.luau", "**/drafts"] },
    "src/A.spec.luau": PASSING,
    "src/drafts/B.spec.luau": spec('it("draft", error)'),
  });
  expect((await box.results()).statuses).toEqual({ passes: "passed" });
  box.write({ "src/C.test.luau": jestSpec('test("other", function() end)') });
  expect((await box.results()).statuses).toEqual({ other: "passed" });
});

test("where the evident project holds no spec, the one that does is used", async () => {
  const { statuses, stderr } = await game({
    "src/Game.luau": "return {}",
    "tests/A.spec.luau": PASSING,
    "editor.project.json": { name: "editor", tree: { $path: "tests" } },
  }).results();
  expect(statuses).toEqual({ passes: "passed" });
  expect(stderr).toContain("Using editor.project.json");
});

test("a Rotriever project's folders of one name are merged, and its packages are there once", async () => {
  const tree = { $path: "Packages", _Workspace: { $path: "config" } };
  const { statuses } = await game({
    "default.project.json": { name: "Model", tree },
    "rotriever.toml": "",
    "config/jest.config.lua": 'return { testMatch = { "**/*.check" } }',
    "Packages/_Workspace/A.check.lua": jestSpec(
      'test("once", function() expect(#game.ReplicatedStorage:GetChildren()).toBe(1) end)',
    ),
  }).results();
  expect(statuses).toEqual({ once: "passed" });
});

test("where the project maps darklua's output, its sources run", async () => {
  const box = game({
    "default.project.json": {
      ...PLACE,
      tree: {
        $className: "DataModel",
        ReplicatedStorage: { A: { $path: "dist" }, B: { $path: "made/ui" } },
      },
    },
    ".darklua.json": { process: [{ rule: "convert_require", current: { name: "luau" } }] },
    "modules/ui/init.luau": 'return "its folder"',
    "modules/ui/init.spec.luau": jestSpec('test(require("@self"), function() end)'),
    "scripts/build.sh": "darklua process --config .darklua.json modules made && rojo build",
    ".config.luau":
      'return {\n luau = {\n aliases = { ["ui"] = "./modules/ui", -- shared\n root = \'./src\' } } }',
    "studless.toml": "studio = false",
    "src/A.spec.luau": jestSpec(
      'test(require("@ui/Name") .. tostring(game:GetService("RunService"):IsStudio()), function() end)',
    ),
    "dist/A.spec.luau": spec('it("stale", error)'),
    "modules/ui/Name.luau": 'return "source "',
  });
  expect(await box.results()).toMatchObject({
    code: 0,
    statuses: { "source false": "passed", "its folder": "passed" },
  });
  expect((await box.run("doctor")).stdout).toContain("0 faults");
  box.write({
    ".config.luau": 'local base = "."\nreturn { luau = { aliases = { ui = base .. "/ui" } } }',
  });
  expect((await box.results()).messageOf("A.spec.luau")).toContain(
    ".config.luau:2: This alias is computed",
  );
});

test.each([
  [
    {
      "studless.toml": 'project = "default.project.json"',
      "tests/A.spec.luau": PASSING,
      "other.project.json": { name: "other", tree: { $path: "tests" } },
    },
    /maps tests\/A.spec.luau.*--project other.project.json/s,
  ],
  [
    { "src/A.spec.luau": jestSpec(""), "src/jest.config.luau": "return { testMatch = {} }" },
    /leaves out src\/A.spec.luau.*testMatch/s,
  ],
  [{ "test/tests.luau": 'require("@lune/fs")' }, /Run `lune run test\/tests.luau`/],
  [
    { "tests/test_math.luau": "", ".lune/test.luau": 'require("@lune/fs")' },
    /Run `lune run .lune\/test.luau`/,
  ],
  [{ "src/A.spec.luau": 'require("@std/test")' }, /could not run src\/A.spec.luau.*`lute`/s],
  [
    { "test/Test.luau": "local Test = {}\nreturn Test", "test/run.luau": "" },
    /none is named like a spec.*`studless run test\/run.luau`/s,
  ],
])("without specs, `test` and `doctor` say what they saw: %#", async (files, said) => {
  const box = game({ "src/Game.luau": "return {}", ...files });
  expect(await box.run("test")).toMatchObject({ code: 1, stderr: expect.stringMatching(said) });
  expect((await box.run("doctor")).stdout).toMatch(said);
});

test("`doctor` leaves alone a Luau library that only has typings", async () => {
  const { stdout } = await sandbox({
    ...LIBRARY,
    "package.json": { name: "@rbxts/lib", devDependencies: { "roblox-ts": "3.0.0" } },
    "tsconfig.json": {
      compilerOptions: {
        noLib: true,
        rootDir: "src",
        outDir: "out",
        typeRoots: ["node_modules/@rbxts"],
      },
    },
    "src/index.d.ts": "export {};",
    "src/A.spec.luau": PASSING,
  }).run("doctor");
  expect(stdout).toContain("0 faults");
});
