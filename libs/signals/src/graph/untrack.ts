import { apply, type Args, spread } from "../../../shared/varargs";
import { current } from "./state";
import { withoutListener } from "./varargs";
import { isWorker } from "./worker";

/**
 * A thread that a computation has spawned may yield. The computation then carries on, and needs
 * its listener back at that moment, not when the body ends.
 */
function untrackAside(call: Args): LuaTuple<unknown[]> {
  const caller = coroutine.running();
  const listener = current.listener;
  let outcome: Args | undefined;
  let isWaiting = false;
  current.listener = false;
  task.spawn(() => {
    outcome = apply(pcall, call);
    if (isWaiting && coroutine.status(caller) === "suspended") task.spawn(caller);
  });
  current.listener = listener;
  if (!outcome) {
    isWaiting = true;
    coroutine.yield();
  }
  if (outcome![0] === false) error(outcome![1], 0);
  return spread(outcome!, 2);
}

/** Runs `body` without subscribing to what it reads. */
export const untrack: <T, Args extends unknown[] = []>(
  body: (...args: Args) => T,
  ...args: Args
) => T = withoutListener(current, isWorker, untrackAside);
