// Runs the tree that a file has declared.
import { config } from "../config";
import { matcherState, takeAssertionErrors } from "../expect/state";
import { host } from "../host";
import { clearAllMocks, resetAllMocks, restoreAllMocks } from "../mock/registry";
import { resetModules } from "../modules/registry";
import {
  freezeSnapshotsOf,
  keepSnapshotsOf,
  markSnapshots,
  resetSnapshotsOf,
} from "../snapshot/state";
import type { TestContext } from "./api";
import { type Block, isTest, type Step, type Test, testsIn } from "./blocks";
import { describeThrown } from "./failure";
import { invoke, timeoutOf } from "./invoke";
import type { Listener, TestResult } from "./listener";
import { fileSettings } from "../file-settings";

const DEFAULT_MAX_CONCURRENCY = 5;

let listener: Listener;

/** The failures of the test that is running alone. A thread that fails meanwhile adds to them. */
let running: string[] | undefined;

/** False if no test is running alone, to take the blame. */
export function failRunningTest(failure: string): boolean {
  running?.push(failure);
  return running !== undefined;
}

function runStep(step: Step, context: TestContext, failures: string[]): void {
  listener.onStep?.(timeoutOf(step));
  invoke(step, context, failures);
}

function runBeforeEach(block: Block | undefined, context: TestContext, failures: string[]): void {
  if (!block) return;
  runBeforeEach(block.parent, context, failures);
  for (const hook of block.hooks.beforeEach)
    if (failures.isEmpty()) runStep(hook, context, failures);
}

function runBody(test: Test, context: TestContext, failures: string[]): void {
  if (!test.shouldFail) return runStep(test.step, context, failures);
  const expected: string[] = [];
  runStep(test.step, context, expected);
  if (takeAssertionErrors().isEmpty() && expected.isEmpty()) {
    failures.push(
      "Failing test passed even though it was supposed to fail. Remove `.failing` to remove error.",
    );
  }
}

function applyAutomaticResets(): void {
  if (config.resetModules) resetModules();
  if (config.clearMocks) clearAllMocks();
  if (config.resetMocks) resetAllMocks();
  if (config.restoreMocks) restoreAllMocks();
}

/** Runs a test once, with its hooks. `inherited` holds the failures of `beforeAll` hooks. */
function attempt(test: Test, inherited: string[]): string[] {
  const failures = table.clone(inherited);
  const context: TestContext = {};
  if (!test.isConcurrent) running = failures;
  applyAutomaticResets();
  runBeforeEach(test.parent, context, failures);
  if (failures.isEmpty()) runBody(test, context, failures);
  for (let block: Block | undefined = test.parent; block; block = block.parent) {
    for (const hook of block.hooks.afterEach) runStep(hook, context, failures);
  }
  host.settle();
  if (!test.isConcurrent) running = undefined;
  for (const problem of takeAssertionErrors()) failures.push(describeThrown(problem));
  return failures;
}

function runTest(test: Test, inherited: string[]): TestResult {
  const name = test.titles.join(" ");
  if (!test.isEnabled) {
    keepSnapshotsOf(name);
    return { status: test.mode === "todo" ? "todo" : "skipped", failures: [] };
  }
  if (!test.isConcurrent) matcherState.currentTestName = name;
  if (test.shouldFail) freezeSnapshotsOf(name);
  const snapshotMark = markSnapshots();
  let failures = attempt(test, inherited);
  for (
    let left = fileSettings.retries;
    left > 0 && inherited.isEmpty() && !failures.isEmpty();
    left--
  ) {
    if (fileSettings.logErrorsBeforeRetry)
      warn(`Retrying "${name}" after:\n${failures.join("\n")}`);
    if (fileSettings.waitBeforeRetry !== undefined) task.wait(fileSettings.waitBeforeRetry / 1000);
    resetSnapshotsOf(name, snapshotMark);
    failures = attempt(test, inherited);
  }
  if (!failures.isEmpty()) keepSnapshotsOf(name);
  return { status: failures.isEmpty() ? "passed" : "failed", failures };
}

/** Tests that run at once share `matcherState`, so each one's name is looked up by its thread. */
function nameTestsByThread(tests: Test[]): void {
  const names = new WeakMap<thread, string>();
  for (const test of tests) {
    const { run } = test.step;
    test.step.run = (context: unknown, done: unknown) => {
      names.set(coroutine.running(), test.titles.join(" "));
      return run(context, done);
    };
  }
  matcherState.currentTestName = undefined;
  setmetatable(matcherState, {
    __index: (_, key) => (key === "currentTestName" ? names.get(coroutine.running()) : undefined),
  });
}

function runConcurrently(tests: Test[], inherited: string[]): void {
  nameTestsByThread(tests);
  const results = new Map<Test, TestResult>();
  const waiting = table.clone(tests);
  const waiter = coroutine.running();
  let lanes = math.clamp(config.maxConcurrency ?? DEFAULT_MAX_CONCURRENCY, 1, tests.size());
  const work = () => {
    for (let test = waiting.shift(); test; test = waiting.shift())
      results.set(test, runTest(test, inherited));
    if (--lanes === 0) task.delay(0, waiter);
  };
  for (const _ of $range(1, lanes)) task.spawn(work);
  coroutine.yield();
  for (const test of tests) {
    listener.onTestStart(test.titles);
    listener.onTestEnd(results.get(test)!);
  }
}

function runChildren({ children }: Block, inherited: string[]): void {
  let concurrent: Test[] = [];
  children.forEach((child, index) => {
    if (!isTest(child)) return runBlock(child, inherited);
    if (!child.isConcurrent) {
      listener.onTestStart(child.titles);
      return listener.onTestEnd(runTest(child, inherited));
    }
    concurrent.push(child);
    const following = children[index + 1] as Block | Test | undefined;
    if (following && isTest(following) && following.isConcurrent) return;
    runConcurrently(concurrent, inherited);
    concurrent = [];
  });
}

function runBlock(block: Block, inherited: string[]): void {
  const { beforeAll, afterAll } = block.hooks;
  const hasHooks = !beforeAll.isEmpty() || !afterAll.isEmpty();
  if (!hasHooks || !testsIn(block).some((test) => test.isEnabled))
    return runChildren(block, inherited);

  const failures = table.clone(inherited);
  for (const hook of beforeAll) runStep(hook, {}, failures);
  runChildren(block, failures);
  const late: string[] = [];
  for (const hook of afterAll) runStep(hook, {}, late);
  for (const failure of late) listener.onFileFailure(`afterAll hook: ${failure}`);
}

function enableTests(tests: Test[]): void {
  const focused = tests.find((test) => test.mode === "only");
  if (focused) listener.onFocus?.(focused.titles);
  const selected = listener.select?.(tests);
  tests.forEach((test, index) => {
    test.isEnabled = test.mode === (focused ? "only" : undefined) && (!selected || selected[index]);
  });
}

export function execute(root: Block, follower: Listener): void {
  listener = follower;
  listener.reorder?.(root);
  const tests = testsIn(root);
  if (tests.isEmpty())
    return listener.onFileFailure("Your test suite must contain at least one test.");
  enableTests(tests);
  runBlock(root, []);
  // One more frame, for the threads that the last test left behind.
  task.wait();
}
