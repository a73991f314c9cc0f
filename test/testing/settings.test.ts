import { expect, test } from "vitest";
import { readSettings } from "../../src/project/settings";
import { sandbox } from "../support/sandbox";
import { game, PLACE, spec } from "../support/specs";

test("studless.toml says what flags would, and flags win", async () => {
  const box = game({
    "studless.toml": 'version = 1\nproject = "other.project.json"\nsetup = ["tools\\\\one.luau"]',
    "other.project.json": {
      ...PLACE,
      tree: { $className: "DataModel", ReplicatedStorage: { $path: "lib" } },
    },
    "tools/one.luau": "_G.n = 1",
    "tools/two.luau": "_G.n = 2",
    "lib/A.spec.luau": spec('it("lib " .. _G.n, function() end)'),
    "src/A.spec.luau": spec('it("src " .. _G.n, function() end)'),
  });
  expect((await box.results()).statuses).toEqual({ "lib 1": "passed" });
  const flagged = await box.results("--project=default.project.json", "--setup=tools/two.luau");
  expect(flagged.statuses).toEqual({ "src 2": "passed" });
});

test("`test-timeout` limits a test", async () => {
  const { failureOf } = await game({
    "studless.toml": "test-timeout = 300",
    "src/A.spec.luau": spec('it("loops", function() while true do end end)'),
  }).results();
  expect(failureOf("loops")).toContain("after 0.3 s");
});

test.each([
  ["version = 2", "studless.toml:1: This Studless reads version 1"],
  ['\nprojekt = "a"', "studless.toml:2: There is no setting `projekt`"],
  ['place = "gone.rbxl"', "`place` names `gone.rbxl`, which does not exist"],
  ['test-timeout = "1s"', "`test-timeout` has the wrong kind of value"],
  ["setup = [1]", "`setup` has the wrong kind of value"],
  ['allow-errors = [""]', "`allow-errors` has the wrong kind of value"],
  ['ignore = ["a["]', "not a valid glob"],
  ["ignore = [", "not valid TOML"],
])("refuses %j", (text, message) => {
  expect(() => readSettings(sandbox({ "studless.toml": text }).root)).toThrow(message);
});

test("`ignore` takes folders and globs", () => {
  const box = sandbox({ "studless.toml": '\ufeffignore = ["./old/", "**/*.slow.spec.luau"]\r\n' });
  const files = [
    "old/a/B.spec.luau",
    "older/B.spec.luau",
    "src/C.slow.spec.luau",
    "src/old/D.spec.luau",
  ];
  const { ignore } = readSettings(box.root);
  expect(files.map((file) => ignore(box.path(file)))).toEqual([true, false, true, false]);
});
