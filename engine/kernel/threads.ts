import { fail } from "./errors";
import { describeError, log } from "./output";
import { stackOf } from "./stack";
import { type Args, resumeWith } from "./varargs";

/** How often deferred work may defer more work before a frame passes, as in Roblox. */
const MAX_REENTRANCY = 80;

interface Deferred {
  run: () => void;
  depth: number;
}

let queue: Deferred[] = [];
let nextInQueue = 0;
let depth = 0;

/** Runs a thread until it yields or ends. An error that ends it goes to the output. */
export function resume(thread: thread, args: Args): void {
  const [succeeded, thrown] = resumeWith(thread, args);
  if (!succeeded) log("uncaught", describeError(thrown), stackOf(thread));
}

/** Like `resume`, for a thread that may have been cancelled while it waited. */
export function wake(thread: thread, args: Args): void {
  if (coroutine.status(thread) === "suspended") resume(thread, args);
}

export function spawnThread(callback: Callback, args: Args): thread {
  const thread = coroutine.create(callback);
  resume(thread, args);
  return thread;
}

/** Queues work for the end of the current resumption. `caller` names it in an error. */
export function defer(run: () => void, caller: string): void {
  if (depth >= MAX_REENTRANCY) {
    fail(`Maximum re-entrancy depth (${MAX_REENTRANCY}) exceeded calling ${caller}`);
  }
  queue.push({ run, depth: depth + 1 });
}

export function runDeferred(): void {
  if (nextInQueue === queue.size()) return;
  const outerDepth = depth;
  // The position is shared, since deferred work may itself advance time and so come back here.
  while (nextInQueue < queue.size()) {
    const work = queue[nextInQueue++];
    depth = work.depth;
    work.run();
  }
  queue = [];
  nextInQueue = 0;
  depth = outerDepth;
}

/** A new frame starts a new chain of deferred work. */
export function resetReentrancy(): void {
  depth = 0;
}
