import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dependencyFolder } from "../../src/support/paths";
import { game, jestSpec, PASSING, spec } from "../support/specs";

const STORAGE = 'local Storage = game:GetService("ReplicatedStorage")\n';

test("what a runner prepares applies to the specs that it would run", async () => {
  const box = game({
    "src/Config.luau": "return {}",
    "src/Start.server.luau": `${STORAGE} print("starting") task.wait(2)
      local TestEZ = require(Storage.Packages.TestEZ)
      require(Storage.Config).strict = true
      TestEZ.TestBootstrap:run({ Storage.old }, nil, { extraEnvironment = { extra = 1 } })
      error("never reached")`,
    "scripts/run-tests.luau": `local Jest = require(script.Parent.DevPackages.Jest)
      _G.NOCOLOR = true
      Jest.runCLI(script.Parent, { clearMocks = true }, { script.Parent.new }):awaitStatus()`,
    "scripts/ci.sh": "roblox-cli run --run scripts/run-tests.luau \\\n --lua.globals=__DEV__=true",
    "src/old/A.spec.luau": spec(
      `it("old " .. tostring(require(script.Parent.Parent.Config).strict) .. extra, function() end)`,
    ),
    "src/new/B.spec.luau": jestSpec(`local mock = jest.fn() mock()
      test(\`new {_G.NOCOLOR} {_G.__DEV__}\`, function() expect(mock).never.toHaveBeenCalled() end)`),
    "src/C.spec.luau": jestSpec("test(`apart {_G.NOCOLOR}`, function() end)"),
  });
  const { statuses, stderr } = await box.results();
  expect(statuses).toEqual({
    "old true1": "passed",
    "new true true": "passed",
    "apart nil": "passed",
  });
  expect(stderr).toContain("prepared by src/Start.server.luau or scripts/run-tests.luau");
  expect(stderr).not.toContain("starting");

  box.write({ "studless.toml": "runner = false" });
  expect((await box.results("B.spec")).statuses).toEqual({ "new nil nil": "failed" });
});

test("of a runner that breaks the globals apply, and it is named when tests fail", async () => {
  const { stderr, statuses } = await game({
    "src/Start.server.luau": "_G.ready = true\nrequire(script.Missing).TestBootstrap:run({})",
    "src/A.spec.luau": spec('it("is ready", function() assert(_G.ready) end) it("fails", error)'),
  }).results();
  expect(statuses["is ready"]).toBe("passed");
  expect(stderr).toMatch(/Start.server.luau: This stops before.*Missing is not a valid member/s);
});

test.each([
  ["node_modules/@rbxts/a/node_modules/@rbxts/testez", "node_modules/@rbxts/testez"],
  ["Packages/_Index/a_testez@0.3.0/testez", "Packages/_Index/roblox_testez@0.4.1/testez"],
])("the project's own TestEZ wins over %s", async (theirs, ours) => {
  const box = game({
    "src/A.spec.luau": PASSING,
    "src/Packages/TestEZ.lua": 'return require(script.Parent._Index["roblox_testez@0.4.1"].testez)',
  });
  for (const path of [theirs, ours]) {
    cpSync(join(dependencyFolder("@rbxts/testez"), "src"), box.path(`src/${path}`), {
      recursive: true,
    });
    box.write({ [`src/${path}/init.lua`]: `error("loaded ${path}")` });
  }
  expect((await box.results()).messageOf("A.spec.luau")).toContain(`loaded ${ours}`);
});

test("a .global module keeps real timers, and survives resetModules", async () => {
  const { statuses } = await game({
    "src/clock.global.luau": "return { delay = task.delay }",
    "src/A.spec.luau": jestSpec(`test("t", function()
      jest.useFakeTimers()
      local clock = require(script.Parent["clock.global"])
      clock.delay(0, function() end)
      expect(jest.getTimerCount()).toBe(0)
      jest.resetModules()
      expect(require(script.Parent["clock.global"])).toBe(clock)
    end)`),
  }).results();
  expect(statuses).toEqual({ t: "passed" });
});

test("specs run inside a runner's own scheduler", async () => {
  const { statuses, stderr } = await game({
    "src/Start.server.luau": `local TestEZ = require(script.Parent.TestEZ)
      local thread = coroutine.create(function() (TestEZ.TestBootstrap :: any):run({ script.Parent }) end)
      _G.isWaiting = true
      while _G.isWaiting do _G.isWaiting = false coroutine.resume(thread) end`,
    "src/A.spec.luau": spec(`it("is resumed", function() _G.isWaiting = true coroutine.yield() end)
      it("fails", function() error("no") end)`),
  }).results();
  expect(statuses).toEqual({ "is resumed": "passed", fails: "failed" });
  expect(stderr).not.toContain("Start.server.luau:");
});
