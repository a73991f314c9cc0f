// Calls one test or hook, and waits for it to end in whichever way it ends.
import { config } from "../config";
import { host } from "../host";
import { prettyFormat } from "../../../shared/format/pretty-format";
import { awaitThenable, isThenable } from "../../../shared/thenable";
import type { TestContext } from "./api";
import type { Step } from "./blocks";
import { describeThrown, withStack } from "./failure";
import { fileSettings } from "../file-settings";

const DEFAULT_TIMEOUT_MS = 5000;

export function timeoutOf(step: Step): number {
  return step.timeout ?? fileSettings.timeout ?? config.testTimeout ?? DEFAULT_TIMEOUT_MS;
}

function brief(value: unknown): string {
  return prettyFormat(value, { maxDepth: 3 });
}

function explainTimeout(step: Step, thread: thread): string {
  const [source, line] = debug.info(step.run, "sl");
  const awaited = step.takesDone ? " while waiting for `done()` to be called" : "";
  return (
    `Exceeded timeout of ${timeoutOf(step)} ms for a ${step.isHook ? "hook" : "test"}${awaited}.\n` +
    "Use jest.setTimeout(newTimeout) to increase the timeout value, if this is a long-running test.\n" +
    `${debug.traceback(thread)}${source}:${line}`
  );
}

/** What is wrong with the value that a step returned, if anything. It waits for a Promise. */
function judgeReturned(step: Step, returned: unknown): string | undefined {
  if (returned === undefined) return undefined;
  if (step.takesDone) {
    return (
      "Test functions cannot both take a 'done' callback and return something. " +
      `Either use a 'done' callback, or return a promise.\nReturned value: ${brief(returned)}`
    );
  }
  if (isThenable(returned)) {
    const [isResolved, reason] = awaitThenable(returned);
    return isResolved ? undefined : describeThrown(reason, host.stackOfRejection?.(reason));
  }
  if (step.isHook) return undefined;
  return `test functions can only return Promise or undefined.\nReturned value: ${brief(returned)}`;
}

/** Waits as long again as a step has moved the clock since `start`: that is not time it took. */
function allowForAdvancing(thread: thread, start: number): void {
  let allowed = 0;
  for (;;) {
    const advanced = (host.advancedTime?.() ?? 0) - start;
    const isAdvancing = coroutine.status(thread) === "normal";
    if (advanced <= allowed && !isAdvancing) return;
    // Ever longer waits, so that advancing by a month does not wake this every few seconds.
    allowed += task.wait(isAdvancing ? advanced : advanced - allowed);
  }
}

/** Runs a step, adding what goes wrong to `failures`. It yields only if the step does. */
export function invoke(step: Step, context: TestContext, failures: string[]): void {
  let isOver = false;
  let waiter: thread | undefined;
  let timer: thread | undefined;

  const finish = (failure?: string) => {
    if (failure !== undefined) failures.push(failure);
    if (isOver) return;
    isOver = true;
    if (timer && timer !== coroutine.running()) task.cancel(timer);
    // A frame later, so that whatever called `done` gets to its end first.
    if (waiter) task.delay(0, waiter);
  };

  let isDone = false;
  let hasMovedOn = false;
  const done = (reason?: unknown) => {
    const twice = "Expected done to be called once, but it was called multiple times.";
    const problem = isDone ? twice : reason || undefined;
    isDone = true;
    if (hasMovedOn && problem !== undefined) error(problem, 2);
    finish(problem !== undefined ? withStack(problem) : undefined);
  };

  const thread = task.spawn(() => {
    const [succeeded, result] = step.takesDone
      ? xpcall(step.run, withStack, context, done)
      : xpcall(step.run, withStack, context);
    const failure = succeeded ? judgeReturned(step, result) : tostring(result);
    if (hasMovedOn && failure !== undefined) error(failure, 0);
    if (failure !== undefined || !step.takesDone) finish(failure);
  });

  if (!isOver) {
    waiter = coroutine.running();
    const advancedBefore = host.advancedTime?.() ?? 0;
    timer = task.delay(timeoutOf(step) / 1000, () => {
      allowForAdvancing(thread, advancedBefore);
      const failure = explainTimeout(step, thread);
      // Left alone, it might wake in the middle of another test.
      task.cancel(thread);
      finish(failure);
    });
    coroutine.yield();
  }
  hasMovedOn = true;
}
