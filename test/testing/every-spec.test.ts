import { expect, test } from "vitest";
import { game, jestSpec, PASSING, PLACE, runJest, spec } from "../support/specs";

const passing = (name: string) => spec(`it("${name}", function() end)`);

test("a spec runs on the framework that it uses, whatever its name or wording", async () => {
  const { statuses, messageOf } = await game({
    "src/Kit.luau": 'return require("@studless/jest")',
    "src/DevPackages/JestGlobals.luau": 'error("Do not import this outside of Jest")',
    "src/A.test.luau": passing("TestEZ in a .test"),
    "src/B.test.luau":
      'local function body() it("returned by name", function() end) end return body',
    "src/C.spec.luau": 'require(script.Parent.Kit).test("through a module", function() end)',
    "src/D.spec.luau": spec('require(script.Parent.Kit).test("inside a function", function() end)'),
    "src/E.spec.luau": spec(`local borrowed = require(script.Parent.DevPackages.JestGlobals).expect
      it("borrows", function() borrowed({ 1 }).toEqual({ 1 }) expect(1).to.equal(1) end)`),
    "src/both.spec.luau": jestSpec('test("a", print)') + spec('getfenv().it("b", print)'),
    "src/script.spec.server.luau": passing("in a Script"),
    "src/neither.spec.luau": "return {}",
    "src/latin.test.luau": Buffer.from(jestSpec("-- caf\xe9\n"), "latin1"),
  }).results();
  const names = [
    "TestEZ in a .test",
    "returned by name",
    "through a module",
    "inside a function",
    "borrows",
  ];
  expect(statuses).toEqual(Object.fromEntries(names.map((name) => [name, "passed"])));
  expect(messageOf("both.spec.luau")).toContain("both TestEZ and Jest");
  expect(messageOf("script.spec.server.luau")).toContain("is a Script");
  expect(messageOf("neither.spec.luau")).toContain("or returns a function for TestEZ");
  expect(messageOf("latin.test.luau")).toContain("UTF-8");
});

test("a spec that the project does not reach fails, unless that is meant", async () => {
  const tree = { ...PLACE.tree, ServerStorage: { Tests: { $path: "test" } } };
  const { json, messageOf, stderr } = await game({
    "default.project.json": { ...PLACE, tree, globIgnorePaths: ["**/slow"] },
    "bench.project.json": { name: "bench", tree: { $path: "measured" } },
    "studless.toml": 'ignore = ["old", "src/Skipped.spec.luau"]',
    ".gitignore": "/build/\n",
    "src/broken/default.project.json": "{",
    "src/sound/default.project.json": { name: "sound", tree: { $path: "lib" } },
    "src/sound/lib/init.luau": "return {}",
    "tools/lune.spec.luau": 'require("@lune/fs")',
    ...Object.fromEntries(
      "src/A tests/B src/broken/C src/slow/D src/sound/E measured/F old/G build/H src/Skipped"
        .split(" ")
        .map((name) => [`${name}.spec.luau`, PASSING]),
    ),
  }).results();
  const outcomes = json.testResults.map(
    ({ name, status }) => `${name.split(/[\\/]/).pop()} ${status}`,
  );
  expect(outcomes).toEqual(["A.spec.luau passed", "C.spec.luau failed", "B.spec.luau failed"]);
  expect(messageOf("B.spec.luau")).toContain("The $path `test` does not exist");
  expect(messageOf("C.spec.luau")).toContain("not valid JSON");
  expect(stderr).toContain("lune.spec.luau: This is left out");
});

test("a run in which no test ran fails, unless that was asked for", async () => {
  const box = game({
    "src/A.spec.luau": spec('itSKIP("skips", print)'),
    "src/B.spec.luau": spec(""),
  });
  const { code, json, stderr } = await box.results();
  expect([code, json.success]).toEqual([1, false]);
  expect(stderr).toContain("No test ran: all 1 are skipped");
  expect((await box.run("test", "--passWithNoTests")).code).toBe(0);
  expect((await box.run("test", "--shard=3/3")).code).toBe(0);
});

test("in CI, `only` and FOCUS fail", async () => {
  const box = game({
    "src/A.spec.luau": jestSpec(
      'describe.only("shop", function() test("buys", function() end) end)',
    ),
    "src/B.spec.luau": spec('FOCUS() it("sells", function() end)'),
  });
  const { messageOf } = await box.results("--ci");
  expect(messageOf("A.spec.luau")).toContain('was left on "shop > buys"');
  expect(messageOf("B.spec.luau")).toContain("was left on this file");
  expect((await box.run("test", "--ci", "--allowOnly")).code).toBe(0);
  expect((await box.run("test")).code).toBe(0);
});

test("only the way to Jest is made up, and checks check", async () => {
  const { json } = await runJest(`
    local Storage = game:GetService("ReplicatedStorage")
    local Packages = Storage:WaitForChild("Packages")
    local Dev = Packages.Dev
    local harness = require("@studless/harness")
    test("reaches Jest", function()
      expect(require(Dev.JestGlobals).test).toBe(test)
      expect(require(Storage.DevPackages.JestGlobals).test).toBe(test)
    end)
    test("invents nothing", function()
      expect(function() return Instance.new("Model").Packages end).toThrow("not a valid member")
      expect(function() return Storage.DevPackages end).toThrow("not a valid member")
      expect(Storage:FindFirstChild("Packages")).toBeNil()
    end)
    test("waitFor", function()
      expect(function() harness.waitFor(function() return nil end) end).toThrow("still returns nil")
      local mock = jest.fn()
      task.delay(1, function() mock() end)
      harness.waitFor(function() return expect(mock).toHaveBeenCalled() end)
      harness.waitFor(function() return expect(1).toBe(1) end)
      harness.waitFor(function() return expect({}).never.toHaveProperty("a") end)
    end)
    test("mixed tables", function()
      expect({ 1, gold = 10 }).toMatchInlineSnapshot('\\nTable {\\n  1: 1,\\n  "gold": 10,\\n}\\n')
    end)
    test("a client cannot see the server's containers", function()
      local ServerStorage = game:GetService("ServerStorage")
      local sword = Instance.new("Tool", ServerStorage)
      sword:AddTag("loot")
      harness.setSide("client")
      expect(function() return ServerStorage.Tool end).toThrow("not a valid member")
      expect(ServerStorage:GetChildren()).toEqual({})
      expect(game:FindFirstChild("Tool", true)).toBeNil()
      expect(game:GetService("CollectionService"):GetTagged("loot")).toEqual({})
      harness.setSide("server")
      expect(ServerStorage.Tool).toBe(sword)
    end)`);
  expect(json.testResults[0].message).toBe("");
  expect(json.numPassedTests).toBe(5);
});
