import { expect, test } from "vitest";
import { runJest } from "../support/specs";

test("a test may yield, return a Promise or take done", async () => {
  const { statuses, failureOf } = await runJest(`test("yields", function() task.wait(4) end)
test("resolves", function() return jest.fn().mockResolvedValue(1)() end)
test("rejects", function() return jest.fn().mockRejectedValue("no luck")() end)
test("done", function(_, done) task.delay(1, done) end)
test("done with a reason", function(_, done) task.delay(1, done, "too late") end)
test("done twice", function(_, done) done() done() end)
test("done and a value", function(_, done) done() return 1 end)
test("a value", function() return 1 end)`);
  expect(Object.keys(statuses).filter((name) => statuses[name] === "passed")).toEqual([
    "yields",
    "resolves",
    "done",
  ]);
  expect(failureOf("rejects")).toContain("no luck");
  expect(failureOf("done with a reason")).toContain("too late");
  expect(failureOf("done twice")).toMatch(/called multiple times.*\n +at src\/A.spec.luau:7/);
  expect(failureOf("done and a value")).toContain("cannot both take a 'done' callback and return");
  expect(failureOf("a value")).toContain("can only return Promise or undefined");
});

test("a test that takes too long fails where it stood, and cannot disturb the next", async () => {
  const { statuses, failureOf } = await runJest(`test("slow", function()
  task.wait(6) _G.woke = true
end)
test("never done", function(_, done) end, 100)
test("patient", function() task.wait(60) expect(_G.woke).toBeNil() end, 61000)`);
  expect(failureOf("slow")).toMatch(
    /^Exceeded timeout of 5000 ms for a test.\n.*\n +at src\/A.spec.luau:3/,
  );
  expect(failureOf("never done")).toContain("100 ms for a test while waiting for `done()`");
  expect(statuses.patient).toBe("passed");
});

test("time that a test advances does not count towards its timeout", async () => {
  const advancing = (name: string, seconds: number, waited: number) =>
    `test("${name}", function()
  task.wait(1) require("@studless/harness").advance(${seconds}) task.wait(${waited})
end)`;
  const { statuses, failureOf } = await runJest(
    [advancing("short", 3.9, 3), advancing("month", 2_592_000, 3), advancing("slow", 2, 5)].join(
      "\n",
    ),
  );
  expect(statuses).toEqual({ short: "passed", month: "passed", slow: "failed" });
  expect(failureOf("slow")).toContain("Exceeded timeout of 5000 ms");
});

test("jest.setTimeout and --testTimeout move the limit", async () => {
  const body = 'test("7", function() task.wait(7) end) test("9", function() task.wait(9) end)';
  const expected = { 7: "passed", 9: "failed" };
  expect((await runJest(`jest.setTimeout(8000) ${body}`)).statuses).toEqual(expected);
  expect((await runJest(body, "--testTimeout", "8000")).statuses).toEqual(expected);
});

test("a thread that fails fails the test it ran in", async () => {
  const { statuses, failureOf, messageOf } =
    await runJest(`test("spawns", function() task.spawn(error, "spawned") end)
test("defers", function() task.defer(function() error("deferred") end) end)
test("innocent", function() end)
test("asserts late", function(_, done) task.delay(1, function() expect(1).toBe(2) done() end) end)
test("leaves", function() task.delay(0, error, "left behind") end)`);
  expect(failureOf("spawns")).toContain("spawned");
  expect(failureOf("defers")).toMatch(/deferred.*at src\/A.spec.luau:3/s);
  expect(statuses.innocent).toBe("passed");
  expect(failureOf("asserts late")).toContain("Expected: 2");
  expect(messageOf("A.spec.luau")).toContain("left behind");
});

test("concurrent tests overlap, five at a time", async () => {
  const { statuses } = await runJest(`local active, most = 0, 0
local function work() active += 1 most = math.max(most, active) task.wait(1) active -= 1 end
test.concurrent.each({ 1, 2, 3, 4, 5, 6 })("row %d", work)
test.concurrent("named", function() task.wait(1) expect(expect.getState().currentTestName).toBe("named") end)
test.concurrent("fails", function() task.wait() error("no") end)
test.concurrent.skip.each({ 1 })("skipped %d", error)
test.concurrent.failing("failing", error)
test("after", function() expect({ active, most }).toEqual({ 0, 5 }) end)`);
  expect(Object.entries(statuses).filter(([, status]) => status !== "passed")).toEqual([
    ["fails", "failed"],
    ["skipped 1", "pending"],
  ]);
  const focused = await runJest(
    'test.concurrent.only.each({ 1 })("%d", print) test.concurrent("no", error)',
  );
  expect(focused.statuses).toEqual({ 1: "passed", no: "pending" });
});

test("jest.retryTimes runs a failed test again, with its hooks", async () => {
  const { statuses } = await runJest(`jest.retryTimes(2)
local runs = 0
beforeEach(function() runs += 1 end)
test("third time", function() expect(runs).toBe(3) end)
test("fourth time", function() expect(runs).toBe(7) end)`);
  expect(statuses).toEqual({ "third time": "passed", "fourth time": "failed" });
});

test("a retry can wait, and a count that is no number is refused", async () => {
  const { statuses } = await runJest(`jest.retryTimes(1, { waitBeforeRetry = 3000 })
local start = time()
test("later", function() expect(time() - start).toBeGreaterThan(2.9) end)
test("misused", function() jest.retryTimes("twice") end)`);
  expect(statuses).toEqual({ later: "passed", misused: "failed" });
});

test("expect.assertions is checked when the test ends", async () => {
  const { statuses } =
    await runJest(`test("one", function() expect.assertions(1) expect(1).toBe(1) end)
test("none", function() expect.hasAssertions() end)`);
  expect(statuses).toEqual({ one: "passed", none: "failed" });
});
