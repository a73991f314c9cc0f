import { fail } from "./errors";
import { describeError, log } from "./output";
import { actAs, currentOwner, hasStopped, type Owner, ownerOf, setOwner } from "./owners";
import { stackOf } from "./stack";
import { type Args, resumeWith, yieldPacked } from "./varargs";

/** How often deferred work may defer more work before a frame passes, as in Roblox. */
export const MAX_REENTRANCY = 80;

interface Deferred {
  run: () => void;
  depth: number;
  owner: Owner;
}

let queue: Deferred[] = [];
let nextInQueue = 0;
let depth = 0;

function runThread(thread: thread, args: Args): void {
  const [succeeded, thrown] = resumeWith(thread, args);
  if (!succeeded) log("uncaught", describeError(thrown), stackOf(thread));
}

function resumeAs(owner: Owner, thread: thread, args: Args): void {
  setOwner(thread, owner);
  if (owner === currentOwner()) runThread(thread, args);
  else actAs(owner, runThread, thread, args);
}

/**
 * Runs a thread until it yields or ends. An error that ends it goes to the output. Libraries pool
 * threads, so one that outlives its Script passes to whoever resumes it on purpose.
 */
export function resume(thread: thread, args: Args): void {
  const owner = ownerOf(thread);
  if (owner?.side.hasEnded) return;
  resumeAs(owner && !owner.isStopped ? owner : currentOwner(), thread, args);
}

/** Call it before arranging to be woken, so that a refusal leaves nothing behind. */
export function requireYieldable(): void {
  if (!coroutine.isyieldable()) fail("thread is not yieldable");
}

/** Yields until `wake`, and packs what that passes. */
export function suspend(): Args {
  requireYieldable();
  // A coroutine that a script made for itself has no owner yet.
  setOwner(coroutine.running(), currentOwner());
  return yieldPacked();
}

/** Like `resume`, for a thread that may have been cancelled or stopped while it waited. */
export function wake(thread: thread, args: Args): void {
  const owner = ownerOf(thread);
  if (coroutine.status(thread) !== "suspended" || (owner && hasStopped(owner))) return;
  resumeAs(owner ?? currentOwner(), thread, args);
}

/** The thread belongs to `owner`, or to whoever claimed the callback, or to whoever runs now. */
export function spawnThread(callback: Callback, args: Args, owner = ownerOf(callback)): thread {
  const thread = coroutine.create(callback);
  if (owner && hasStopped(owner)) coroutine.close(thread);
  else resumeAs(owner ?? currentOwner(), thread, args);
  return thread;
}

export function canDefer(): boolean {
  return depth < MAX_REENTRANCY;
}

/** Queues work for the end of the current resumption. `caller` names it in an error. */
export function defer(run: () => void, caller: string, owner = currentOwner()): void {
  if (!canDefer()) {
    fail(`Maximum re-entrancy depth (${MAX_REENTRANCY}) exceeded calling ${caller}`);
  }
  queue.push({ run, depth: depth + 1, owner });
}

export function runDeferred(): void {
  if (nextInQueue === queue.size()) return;
  const outerDepth = depth;
  // The position is shared, since deferred work may itself advance time and so come back here.
  while (nextInQueue < queue.size()) {
    const work = queue[nextInQueue++];
    depth = work.depth;
    if (!hasStopped(work.owner)) actAs(work.owner, work.run);
  }
  queue = [];
  nextInQueue = 0;
  depth = outerDepth;
}

/** A new frame starts a new chain of deferred work. */
export function resetReentrancy(): void {
  depth = 0;
}
