// How every library follows anybody's Promise or future. Both are known by their methods.
import { hasFunction } from "./values";
import { apply, type Args, pack, prepend, spread, variadic } from "./varargs";

export type Ending = "resolved" | "rejected" | "cancelled";

export interface Thenable {
  andThen(onResolved?: Callback, onRejected?: Callback): unknown;
}

interface Future {
  isReady(): boolean;
  await(): unknown;
  inspectOk(inspect: Callback): Future;
  output(): { ok(): boolean; isCancelled(): boolean; unwrap(): LuaTuple<unknown[]> };
}

type OnEnd = (ending: Ending, values: Args) => void;

export const CANCELLED_REASON = "Promise was cancelled";

/** A future may have an `andThen` too, but one that takes no handler for failure. */
function isFuture(value: unknown): value is Future {
  return hasFunction(value, "isReady") && hasFunction(value, "output");
}

/** Whether `value` is a Promise or a future. */
export function isThenable(value: unknown): value is Thenable {
  return hasFunction(value, "andThen") || isFuture(value);
}

/** Whether it says that it has not ended. Asking does not count as waiting for it. */
export function isKnownPending(source: Thenable): boolean {
  if (isFuture(source)) return !source.isReady();
  return (
    hasFunction(source, "getStatus") &&
    tostring((source as Promise<void>).getStatus()) === "Started"
  );
}

function listenToFuture(future: Future, onEnd: OnEnd): unknown {
  const link = hasFunction(future, "cancel") ? future.inspectOk(() => {}) : future;
  task.spawn(() => {
    if (hasFunction(link, "await")) link.await();
    else while (!link.isReady()) task.wait();
    const result = link.output();
    if (hasFunction(result, "isCancelled") && result.isCancelled())
      return onEnd("cancelled", pack());
    const values = apply(() => result.unwrap(), []);
    onEnd(result.ok() ? "resolved" : "rejected", values);
  });
  return link;
}

function listenToPromise(promise: Thenable, onEnd: OnEnd): unknown {
  const link = promise.andThen(
    variadic((values) => onEnd("resolved", values)),
    variadic((reasons) => onEnd("rejected", reasons)),
  );
  // A cancelled Promise calls neither handler.
  if (hasFunction(link, "finally"))
    (link as Promise<void>).finally(() => onEnd("cancelled", pack()));
  return link;
}

/**
 * Calls `onEnd` once: at once, if `source` has ended. Returns a function that stops waiting, which
 * ends the wait as cancelled, and cancels `source` too unless something else waits for it.
 */
export function follow(source: Thenable, onEnd: OnEnd): () => void {
  let hasEnded = false;
  const once: OnEnd = (ending, values) => {
    if (hasEnded) return;
    hasEnded = true;
    onEnd(ending, values);
  };
  const link = isFuture(source) ? listenToFuture(source, once) : listenToPromise(source, once);
  return () => {
    if (hasEnded) return;
    once("cancelled", pack());
    if (hasFunction(link, "cancel")) (link as Promise<void>).cancel();
  };
}

/**
 * Yields until `source` ends, and so does whatever it resolves to. Gives whether it resolved, then
 * its values or reasons. `onWait` gets the function that stops waiting.
 */
export function awaitThenable(
  source: Thenable,
  onWait?: (stop: () => void) => void,
): LuaTuple<[boolean, ...unknown[]]> {
  let outcome: Args | undefined;
  let waiter: thread | undefined = undefined;
  const stop = follow(source, (ending, values) => {
    const reasons = ending === "cancelled" ? pack(CANCELLED_REASON) : values;
    outcome = prepend(ending === "resolved", reasons);
    if (waiter && coroutine.status(waiter) === "suspended") task.spawn(waiter);
  });
  onWait?.(stop);
  waiter = coroutine.running();
  while (!outcome) coroutine.yield();
  if (outcome[0] === true && isThenable(outcome[1])) return awaitThenable(outcome[1], onWait);
  return spread(outcome) as LuaTuple<[boolean, ...unknown[]]>;
}
