// What stands in for Roblox's scheduling and time functions while timers are fake.
import { apply, type Args, pack, spread, variadic } from "../../../shared/varargs";
import type { FakeClock } from "./clock";

declare const delay: (seconds: number, callback: Callback) => void;
declare const spawn: (callback: Callback) => void;

interface Task {
  thread: thread;
  start: () => void;
}

/** Work that Roblox's scheduler will start soon, unless the test starts it first. */
export interface Deferred extends Task {
  /** From `task.defer`, not `spawn`. */
  isTick: boolean;
  isStarted: boolean;
}

/**
 * `call` is a function or thread, then its arguments. What a function throws before it first
 * yields, `start` throws, and so does the test's call that moved the clock.
 */
function taskFor(call: Args, callee: string): Task {
  const target = call[0];
  if (typeIs(target, "thread")) return { thread: target, start: () => apply(task.spawn, call) };
  if (!typeIs(target, "function") && !typeIs(target, "table")) {
    error(
      `invalid argument to '${callee}' (function or thread expected, got ${typeOf(target)})`,
      0,
    );
  }
  const args = withoutFirst(call);
  const thread = coroutine.create(() => apply(target as Callback, args));
  const start = () => {
    const [succeeded, thrown] = coroutine.resume(thread);
    if (!succeeded) error(thrown, 0);
  };
  return { thread, start };
}

function withoutFirst(args: Args): Args {
  return apply(spread as Callback, [args, 2]);
}

export function startOnce(work: Deferred): void {
  if (work.isStarted) return;
  work.isStarted = true;
  if (coroutine.status(work.thread) !== "dead") work.start();
}

/**
 * Jest Roblox leaves `task.defer`, `spawn` and `wait` real, and tests count on their running
 * unasked. So these answer to the fake clock or to the real scheduler, whichever comes first.
 */
export function fakesFor(clock: FakeClock, deferred: Deferred[]): Record<string, Callback> {
  const seconds = () => clock.elapsed / 1000;

  function after(duration: unknown, { thread, start }: Task): thread {
    clock.schedule(tonumber(duration) ?? 0, thread, start);
    return thread;
  }

  function soon(work: Task, isTick: boolean): thread {
    const entry = { ...work, isTick, isStarted: false };
    deferred.push(entry);
    (isTick ? (task.defer as typeof spawn) : spawn)(() => startOnce(entry));
    return work.thread;
  }

  function sleep(duration = 0, isLegacy = false): number {
    const [thread, began] = [coroutine.running(), seconds()];
    let isAsleep = true;
    const timer = clock.schedule(duration, thread, () => task.spawn(thread, seconds() - began));
    if (isLegacy) {
      delay(duration, (waited: number) => {
        clock.timers.remove(timer);
        if (isAsleep && coroutine.status(thread) === "suspended") task.spawn(thread, waited);
      });
    }
    const [waited] = coroutine.yield();
    isAsleep = false;
    clock.timers.remove(timer);
    return waited as number;
  }

  return {
    "task.delay": variadic((args) => after(args[0], taskFor(withoutFirst(args), "delay"))),
    "task.defer": variadic((args) => soon(taskFor(args, "defer"), true)),
    "task.wait": (duration?: number) => sleep(duration),
    "task.cancel": (thread: unknown) => {
      if (typeIs(thread, "thread") && coroutine.status(thread) === "suspended") task.cancel(thread);
    },
    delay: (duration: unknown, callback: unknown) =>
      after(duration, taskFor(pack(callback), "delay")),
    spawn: (callback: unknown) => void soon(taskFor(pack(callback), "spawn"), false),
    wait: (duration?: number) => {
      const waited = sleep(duration, true);
      return $tuple(waited, seconds());
    },
    tick: () => clock.unixTime(),
    time: seconds,
    "os.clock": seconds,
    "os.time": (date?: DateTable) => (date ? os.time(date) : clock.unixTime()),
    "os.date": (format = "%c", moment?: number) => os.date(format, moment ?? clock.unixTime()),
    "DateTime.now": () => DateTime.fromUnixTimestampMillis(math.round(clock.unixTime() * 1000)),
  };
}
