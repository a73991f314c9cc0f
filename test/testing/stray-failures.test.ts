import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dependencyFolder, packageRoot } from "../../src/support/paths";
import { VMS } from "../support/sandbox";
import { game, jestSpec, spec } from "../support/specs";

const PRELUDE = `local Promise, Future = require(script.Parent.Promise), require(script.Parent.Future)
  local harness, TestService = require("@studless/harness"), game:GetService("TestService")`;

/** What a test does with `wrong`, which fails an assertion, and what the file's failure says. */
const FAILING = {
  handler: [
    'local e = Instance.new("BindableEvent") e.Event:Connect(wrong) e:Fire()',
    "left running",
  ],
  spawned: ["task.spawn(wrong)", "left running"],
  deferred: ["task.defer(wrong)", "left running"],
  timer: ["task.delay(4.9, wrong)", "after the tests had ended"],
  assert: ["task.delay(1, function()\nassert(1 == 2, 'two')\nend)", "two"],
  promise: ["Promise.try(wrong)", "nothing handled"],
  chained: ["Promise.delay(1):andThen(wrong)", "nothing handled"],
  finally: ["Promise.try(wrong):finally(function() end)", "nothing handled"],
  library: ["task.delay(1, function()\nrequire(script.Parent.Check).expect(1)\nend)", "not so"],
  future: ["Future.new(wrong):map(print)", "nothing handled"],
  check: ['TestService:Check(false, "sums")', "Check failed: sums"],
  blanket: ["harness.allowErrors() task.spawn(wrong)", "left running"],
};

const PASSING = {
  caught: "task.spawn(pcall, wrong) Promise.try(wrong):catch(function() end)",
  read: "Future.new(wrong):await():isErr() Future.new(wrong):unwrapOrElse(function() end)",
  rejected: 'Promise.reject("no") Future.new(error, "no")',
  lateError: 'task.delay(1, function() print("noise") error("too late") end)',
  farOff: "task.delay(60, wrong)",
  endless: 'game:GetService("RunService").Heartbeat:Connect(function() end)',
  allowed:
    'harness.allowErrors("meant") task.spawn(error, "it is meant") TestService:Error("meant")',
  configured: 'task.spawn(error, "a known fault") TestService:Fail("known fault")',
};

const FRAMEWORKS = {
  jest: (body: string) =>
    jestSpec(
      `${PRELUDE} local function wrong() expect(1).toBe(2) end\ntest("t", function()\n${body}\nend)`,
    ),
  testez: (body: string) =>
    spec(
      `${PRELUDE} local function wrong() expect(1).to.equal(2) end\nit("t", function()\n${body}\nend)`,
    ),
};

test.each(VMS)("a failed assertion fails the run wherever it happens, on %s", async (vm) => {
  const bodies = [
    ...Object.entries(FAILING).map(([name, [body]]) => [name, body]),
    ...Object.entries(PASSING),
  ];
  const box = game({
    "studless.toml": 'allow-errors = ["known fault"]',
    "src/Check.luau": 'return { expect = function() error("not so", 2) end }',
    "src/Promise.lua": readFileSync(join(dependencyFolder("roblox-ts"), "include/Promise.lua")),
    ...Object.fromEntries(
      Object.entries(FRAMEWORKS).flatMap(([framework, write]) =>
        bodies.map(([name, body]) => [`src/${framework}-${name}.spec.luau`, write(body)]),
      ),
    ),
    "src/loading.spec.luau": jestSpec('task.spawn(error, "at load") test("t", function() end)'),
    "src/mocked.spec.luau": FRAMEWORKS.jest("jest.fn().mockResolvedValue(1)():andThen(wrong)"),
    "src/resolves.spec.luau": FRAMEWORKS.jest(
      "task.delay(1, function() expect(Promise.resolve(1)).resolves.toBe(2) end)",
    ),
    "src/fail.spec.luau": FRAMEWORKS.testez('task.delay(1, function() fail("by hand") end)'),
    "src/retried.spec.luau": jestSpec(
      'jest.retryTimes(1) test("retried", function() task.spawn(error, "again") end)',
    ),
    "src/started.spec.luau": FRAMEWORKS.testez(
      'harness.startServer().run(function(side) side.task.spawn(error, "in a game") end)',
    ),
    "src/plain.spec.luau": FRAMEWORKS.testez('task.spawn(error, "as in Studio")'),
    "src/scope.spec.luau": jestSpec(`${PRELUDE}
      test("allows", function() harness.allowErrors() task.spawn(error, "first") end)
      test("does not", function() task.spawn(error, "second") end)`),
  });
  cpSync(join(packageRoot, "libs/future/out"), box.path("src/Future"), { recursive: true });
  const { messageOf, statuses, stderr } = await box.results("--vm", vm);

  for (const framework of Object.keys(FRAMEWORKS)) {
    for (const [name, [, cause]] of Object.entries(FAILING)) {
      expect
        .soft(messageOf(`${framework}-${name}.spec.luau`), `${framework} ${name}`)
        .toContain(cause);
    }
    for (const name of Object.keys(PASSING)) {
      expect.soft(messageOf(`${framework}-${name}.spec.luau`), `${framework} ${name}`).toBe("");
    }
  }
  expect(messageOf("loading.spec.luau")).toMatch(/at load.*allowErrors.*allow-errors/s);
  expect(messageOf("mocked.spec.luau")).toMatch(/nothing handled.*toBe.*mocked.spec.luau:3/s);
  expect(messageOf("resolves.spec.luau")).toContain("nothing handled");
  expect(messageOf("fail.spec.luau")).toContain("by hand");
  expect(messageOf("started.spec.luau")).toContain("[Server] in a game");
  expect(messageOf("plain.spec.luau")).toBe("");
  expect(statuses).toMatchObject({ allows: "passed", "does not": "failed", retried: "failed" });
  expect(stderr).not.toContain("noise");
});

test("`studless run` fails when TestService hears of a failure", async () => {
  const box = game({ "src/Main.luau": 'game:GetService("TestService"):Error("3 tests failed")' });
  expect(await box.run("run", "src/Main.luau")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("3 tests failed"),
  });
});

test("pending work that outlasts the time limit is no failure", async () => {
  const endless = jestSpec(
    'test("t", function() task.delay(1, function() while true do end end) end)',
  );
  const { code, stderr } = await game({ "src/A.spec.luau": endless }).results("--testTimeout=1000");
  expect([code, stderr]).toEqual([0, expect.stringContaining("After the tests: Still running")]);
});
