import { hasFunction } from "../../shared/values";

interface Thenable {
  andThen(onResolved: (value: unknown) => void, onRejected: (reason: unknown) => void): unknown;
}

interface Cancellable {
  finally(onSettled: () => void): unknown;
}

/** Waits for a Promise of any library, and throws if it does not resolve. Other values pass. */
export function resolved(answer: unknown): unknown {
  if (!hasFunction(answer, "andThen")) return answer;

  let result: { ok: boolean; value: unknown } | undefined;
  let waiter: thread | undefined = undefined;
  const settle = (ok: boolean, value: unknown): void => {
    if (result) return;
    result = { ok, value };
    if (waiter) task.spawn(waiter);
  };
  const chained = (answer as Thenable).andThen(
    (value) => settle(true, value),
    (reason) => settle(false, reason),
  );
  // A cancelled Promise calls neither handler, and would hold up the queue for ever.
  if (hasFunction(chained, "finally")) {
    (chained as Cancellable).finally(() => settle(false, "The Promise was cancelled"));
  }
  if (!result) {
    waiter = coroutine.running();
    coroutine.yield();
  }
  const { ok, value } = result!;
  return ok ? value : error(value, 0);
}
