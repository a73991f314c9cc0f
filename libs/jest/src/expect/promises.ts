import { newError } from "../../../shared/error";
import { rejected, resolved } from "../../../shared/promise";
import { awaitThenable, isThenable, type Thenable } from "../../../shared/thenable";
import { isCallable } from "../../../shared/values";
import { noteCaught } from "../../../shared/unhandled";
import { apply, spread } from "../../../shared/varargs";
import { areTimersFake } from "../timers/timers";
import { type Call, NO_ARGUMENT, hint } from "./matchers/call";
import { refuseReceived } from "./misuse";
import { printReceived } from "./print";
import { matcherState, unhandled } from "./state";

function promiseOf(call: Call, received: unknown): Thenable {
  const isRejects = call.promise === "rejects";
  const promise: unknown = isRejects && isCallable(received) ? received() : received;
  if (isThenable(promise)) return promise;
  const rule = `value must be a promise${isRejects ? " or a function returning a promise" : ""}`;
  refuseReceived(hint(call, NO_ARGUMENT), rule, received);
}

function wrongEnding(call: Call, value: unknown): string {
  const ending =
    call.promise === "resolves"
      ? "rejected instead of resolved\nRejected"
      : "resolved instead of rejected\nResolved";
  return `${hint(call, NO_ARGUMENT)}\n\nReceived promise ${ending} to value: ${printReceived(value)}`;
}

type Methods = Record<string, (...args: unknown[]) => unknown>;

/**
 * Tells when somebody takes charge of a Promise's rejection. `await` does not count, because its
 * result is so easily dropped.
 */
function watch(promise: unknown, onHandled: () => void): unknown {
  const methods = promise as Methods;
  const { andThen } = methods;
  methods.andThen = (owner, onResolved, onRejected) => {
    if (onRejected === undefined) return watch(andThen(owner, onResolved), onHandled);
    onHandled();
    return andThen(owner, onResolved, onRejected);
  };
  for (const name of ["expect", "awaitStatus"]) {
    const method = methods[name];
    methods[name] = (owner) => {
      onHandled();
      return spread(apply(method, [owner]));
    };
  }
  return promise;
}

/**
 * Waits for the Promise, and hands its value to `check`. As in Jest, a failure rejects the
 * Promise that is returned. If the test does nothing about that, it fails when it ends.
 */
export function whenSettled(
  call: Call,
  received: unknown,
  check: (value: unknown) => void,
): unknown {
  const promise = promiseOf(call, received);
  const judge = (isResolved: boolean, value: unknown): void => {
    if (isResolved === (call.promise === "resolves")) return check(value);
    matcherState.assertionCalls++;
    error(newError(wrongEnding(call, value)));
  };

  let isSettled = false;
  const note = (): void => void (isSettled = true);
  const settled = resolved(promise).andThen(note, note);
  // Only the test's next lines can move a fake clock, so waiting on one would never end.
  if (!isSettled && (areTimersFake() || !coroutine.isyieldable())) {
    return judgeLater(call, promise, judge);
  }
  const [isResolved, value] = awaitThenable(promise);
  const [holds, failure] = pcall(judge, isResolved, value);
  if (holds) return settled;
  unhandled.add(failure as defined);
  // For when no test is left to end.
  noteCaught(failure);
  return watch(rejected(failure), () => unhandled.delete(failure as defined));
}

function judgeLater(
  call: Call,
  promise: Thenable,
  judge: (isResolved: boolean, value: unknown) => void,
): unknown {
  const abandoned = newError(
    `${hint(call, NO_ARGUMENT)}\n\nReceived promise had not settled when the test ended`,
  );
  unhandled.add(abandoned);
  let isHandled = false;
  let failure: defined | undefined;
  const onSettled = (isResolved: boolean) => (value: unknown) => {
    if (!unhandled.delete(abandoned)) return;
    const [holds, thrown] = pcall(judge, isResolved, value);
    if (holds) return;
    failure = thrown as defined;
    if (!isHandled) unhandled.add(failure);
    error(failure, 0);
  };
  return watch(resolved(promise).andThen(onSettled(true), onSettled(false)), () => {
    isHandled = true;
    if (failure !== undefined) unhandled.delete(failure);
  });
}
