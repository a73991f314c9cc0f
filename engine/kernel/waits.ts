// The threads that wait for something which may never come, such as a child or an answer.
import { gameTime } from "./clock";
import { currentOwner, hasStopped, type Owner } from "./owners";
import { stackOf } from "./stack";
import { suspend } from "./threads";
import type { Args } from "./varargs";

interface Wait {
  /** Such as `Workspace:WaitForChild("Map")`. */
  call: string;
  /** The node that it was called on. */
  subject: object;
  since: number;
  order: number;
  owner: Owner;
}

/** As long as Roblox gives `WaitForChild` before it warns. */
const SECONDS_UNTIL_ENDLESS = 5;

const waits = new WeakMap<thread, Wait>();
let waitsBegun = 0;

/** Like `suspend`, for a wait that `endlessWaits` lists if it lasts. */
export function suspendFor(call: string, subject: object): Args {
  const thread = coroutine.running();
  waits.set(thread, {
    call,
    subject,
    since: gameTime(),
    order: waitsBegun++,
    owner: currentOwner(),
  });
  const results = suspend();
  waits.delete(thread);
  return results;
}

export interface EndlessWait extends Wait {
  thread: thread;
  stack: string;
}

/** Those of running servers and clients that have lasted this many seconds, oldest first. */
export function endlessWaits(seconds = SECONDS_UNTIL_ENDLESS): EndlessWait[] {
  const found: EndlessWait[] = [];
  waits.forEach((wait, thread) => {
    const isAlive = !hasStopped(wait.owner) && coroutine.status(thread) === "suspended";
    if (isAlive && wait.owner.side.kind !== "own" && gameTime() - wait.since >= seconds) {
      found.push({ ...wait, thread, stack: stackOf(thread) });
    }
  });
  return found.sort((a, b) => a.order < b.order);
}
