import type { WaitOptions } from "../../../../types/harness";
import { settleLayout } from "../../../side/gui/layout/boxes";
import { currentFrame, framesIn } from "../../../kernel/clock";
import { advanceFrames } from "../../../kernel/frames";
import { runDeferred } from "../../../kernel/threads";
import { someTimerDueBy, type Timer } from "../../../kernel/timers";
import { luauDebug } from "../../../kernel/builtins";
import { badArgument, fail } from "../../../kernel/errors";
import { describeError } from "../../../kernel/output";
import { apply, pack } from "../../../kernel/varargs";
import { checkOptions, checkSeconds } from "./arguments";

/** Work that schedules itself for ever must not hang a test. */
const MOST_FRAMES = 60;
const DEFAULT_TIMEOUT = 5;

/** True of `task.delay(0, work)`, as schedulers use it, and not of a loop around `task.wait()`. */
function startsWork({ thread }: Timer): boolean {
  return thread === undefined || luauDebug.info(thread, 0, "l")[0] === undefined;
}

export function settle(): void {
  for (const _ of $range(1, MOST_FRAMES)) {
    advanceFrames(1);
    settleLayout();
    runDeferred();
    if (!someTimerDueBy(currentFrame() + 1, startsWork)) return;
  }
}

export function letPass(seconds: number): void {
  if (seconds > 0) advanceFrames(framesIn(seconds));
}

export function timeoutOf({ timeout }: WaitOptions, callee: string): number {
  return checkSeconds(timeout ?? DEFAULT_TIMEOUT, `The timeout of ${callee}`);
}

/** Runs frames until `isDone`. False if the time ran out first. */
export function poll(seconds: number, isDone: () => boolean): boolean {
  const last = currentFrame() + (seconds > 0 ? framesIn(seconds) : 0);
  runDeferred();
  while (!isDone()) {
    if (currentFrame() >= last) return false;
    advanceFrames(1);
  }
  return true;
}

export function waitFor<Result>(check: () => Result, options?: WaitOptions): Result {
  if (!typeIs(check as unknown, "function")) badArgument(1, "waitFor", "function", check);
  const timeout = timeoutOf(checkOptions(options, { timeout: "number" }, "waitFor"), "waitFor");
  let outcome: unknown;
  const isMet = poll(timeout, () => {
    const [succeeded, results] = pcall(apply, check, pack());
    const isEmpty = succeeded && results.n === 0;
    outcome = succeeded ? results[0] : describeError(results);
    // A check that only asserts returns no value, which is not the `nil` of a query.
    return isEmpty || (succeeded && outcome !== false && outcome !== undefined);
  });
  if (isMet) return outcome as Result;
  const reason = typeIs(outcome, "string") ? outcome : `The check still returns ${outcome}`;
  fail(`waitFor gave up after ${timeout} s\n\n${reason}`);
}
