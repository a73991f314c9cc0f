import { gameTime, elapsedTime } from "../kernel/clock";
import { currentOwner } from "../kernel/owners";
import { defer, requireYieldable, resume, suspend, wake } from "../kernel/threads";
import { after } from "../kernel/timers";
import { badArgument, fail, failAtCaller } from "../kernel/errors";
import { type Args, dropFirst, pack, spread, variadic, variadicAfter } from "../kernel/varargs";
import { memoryCategories } from "./memory-category";

/** The legacy scheduler runs at 30 Hz. */
const SHORTEST_LEGACY_WAIT = 0.03;

/** The threads that the library has yet to resume. It refuses to schedule one of them again. */
const scheduled = new WeakMap<thread, "deferred" | "delayed" | "waiting">();

function newThread(body: Callback): thread {
  const thread = coroutine.create(body);
  const category = memoryCategories.get(coroutine.running());
  if (category !== undefined) memoryCategories.set(thread, category);
  return thread;
}

function threadOf(value: unknown, position: number, callee: string): thread {
  if (typeIs(value, "function")) return newThread(value);
  if (!typeIs(value, "thread")) {
    failAtCaller(`invalid argument #${position} to '${callee}' (function or thread expected)`);
  }
  const state = scheduled.get(value);
  if (state !== undefined && coroutine.status(value) === "suspended") {
    fail(`Cannot call task.${callee} on a thread that is already '${state}' in the task library`);
  }
  return value;
}

function secondsOf(value: unknown, callee: string): number {
  return value === undefined ? 0 : (tonumber(value) ?? badArgument(1, callee, "number", value));
}

function resumeScheduled(thread: thread, args: Args): void {
  scheduled.delete(thread);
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
    if (coroutine.status(thread) !== "dead") resume(thread, args);
    return thread;
  }),
  defer: variadicAfter((target: unknown, args) => {
    const thread = threadOf(target, 1, "defer");
    defer(() => resumeScheduled(thread, args), "task.defer");
    scheduled.set(thread, "deferred");
    return thread;
  }),
  delay: variadicAfter((duration: unknown, rest) => {
    const seconds = secondsOf(duration, "delay");
    const thread = threadOf(rest[0], 2, "delay");
    const args = dropFirst(rest);
    after(currentOwner(), seconds, () => resumeScheduled(thread, args), thread);
    scheduled.set(thread, "delayed");
    return thread;
  }),
  wait: (duration: unknown) => {
    requireYieldable();
    const thread = coroutine.running();
    wakeAfter(secondsOf(duration, "wait"), thread, false);
    scheduled.set(thread, "waiting");
    const waited = suspend();
    scheduled.delete(thread);
    return spread(waited);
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
  requireYieldable();
  wakeAfter(secondsOf(duration, "wait"), coroutine.running(), true);
  return spread(suspend());
}

/** The legacy functions check nothing: what cannot be called fails when its time comes. */
function callLater(seconds: number, target: unknown): void {
  const call = (waited: number, now: number) => {
    if (!typeIs(target, "table")) fail(`attempt to call a ${typeOf(target)} value`);
    (target as Callback)(waited, now);
  };
  wakeAfter(seconds, newThread(typeIs(target, "function") ? target : call), true);
}

export const legacyDelay = variadic((args) => {
  if (args.n < 2) fail("delay function requires 2 arguments");
  callLater(tonumber(args[0]) ?? 0, args[1]);
});

export const legacySpawn = variadic((args) => {
  if (args.n < 1) fail("Spawn function requires 1 argument");
  callLater(0, args[0]);
});
