import { gameTime, elapsedTime } from "../kernel/clock";
import { currentOwner } from "../kernel/owners";
import { defer, resume, suspend, wake } from "../kernel/threads";
import { after } from "../kernel/timers";
import { badArgument, fail } from "../kernel/errors";
import { type Args, dropFirst, pack, spread, variadicAfter } from "../kernel/varargs";

/** The legacy scheduler runs at 30 Hz. */
const SHORTEST_LEGACY_WAIT = 0.03;

function threadOf(value: unknown, position: number, callee: string): thread {
  if (typeIs(value, "function")) return coroutine.create(value);
  if (!typeIs(value, "thread")) badArgument(position, callee, "function or thread", value);
  if (coroutine.status(value) === "dead") fail(`cannot ${callee} dead coroutine`);
  return value;
}

function secondsOf(value: unknown, callee: string): number {
  return value === undefined ? 0 : (tonumber(value) ?? badArgument(1, callee, "number", value));
}

function resumeIfSuspended(thread: thread, args: Args): void {
  if (coroutine.status(thread) === "suspended") resume(thread, args);
}

/** Resumes a thread with the time that it waited, and the legacy functions' second result. */
function wakeAfter(seconds: number, thread: thread, isLegacy: boolean): void {
  const start = gameTime();
  const wakeUp = () => {
    const waited = math.max(gameTime() - start, seconds);
    wake(thread, isLegacy ? pack(waited, elapsedTime()) : pack(waited));
  };
  after(
    currentOwner(),
    isLegacy ? math.max(seconds, SHORTEST_LEGACY_WAIT) : seconds,
    wakeUp,
    thread,
  );
}

export const library = table.freeze({
  spawn: variadicAfter((target: unknown, args) => {
    const thread = threadOf(target, 1, "spawn");
    resume(thread, args);
    return thread;
  }),
  defer: variadicAfter((target: unknown, args) => {
    const thread = threadOf(target, 1, "defer");
    defer(() => resumeIfSuspended(thread, args), "task.defer");
    return thread;
  }),
  delay: variadicAfter((duration: unknown, rest) => {
    const thread = threadOf(rest[0], 2, "delay");
    const args = dropFirst(rest);
    after(
      currentOwner(),
      secondsOf(duration, "delay"),
      () => resumeIfSuspended(thread, args),
      thread,
    );
    return thread;
  }),
  wait: (duration: unknown) => {
    wakeAfter(secondsOf(duration, "wait"), coroutine.running(), false);
    return spread(suspend());
  },
  cancel: (thread: unknown) => {
    if (!typeIs(thread, "thread")) badArgument(1, "cancel", "thread", thread);
    const status = coroutine.status(thread);
    if (status === "running" || status === "normal") fail("cannot cancel thread");
    coroutine.close(thread);
  },
  // Every script runs in series here, so there is no phase to change.
  synchronize: () => {},
  desynchronize: () => {},
});

export function legacyWait(duration: unknown): LuaTuple<unknown[]> {
  wakeAfter(secondsOf(duration, "wait"), coroutine.running(), true);
  return spread(suspend());
}

export function legacyDelay(duration: unknown, callback: unknown): void {
  wakeAfter(secondsOf(duration, "delay"), threadOf(callback, 2, "delay"), true);
}

export function legacySpawn(callback: unknown): void {
  wakeAfter(0, threadOf(callback, 1, "spawn"), true);
}
