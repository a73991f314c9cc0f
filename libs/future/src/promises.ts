// To and from evaera's Promise, which roblox-ts ships. The caller brings the class.
import { apply, variadic } from "../../shared/varargs";
import { type Cell, follow, settle } from "./cell";
import { CANCELLED, failure, type Outcome, success } from "./outcome";

export interface Thenable {
  andThen(onResolved: Callback, onRejected: Callback): Thenable | undefined;
  finally?(onSettled: Callback): unknown;
  cancel?(): void;
}

export type PromiseClass = new (
  executor: (resolve: Callback, reject: Callback, onCancel?: Callback) => void,
) => Thenable;

export function followPromise(cell: Cell, promise: Thenable): void {
  const finish = (outcome: Outcome) => {
    cell.onSettled = undefined;
    settle(cell, outcome);
  };
  const chained = promise.andThen(
    variadic((values) => finish(success(values))),
    variadic((reasons) => finish(failure(reasons))),
  );
  if (cell.outcome || !typeIs(chained, "table")) return;
  // Cancelling our own link leaves the Promise running if it has other consumers.
  cell.onSettled = () => task.spawn(() => chained.cancel?.());
  // Only `finally` hears of a cancellation.
  chained.finally?.(() => finish(CANCELLED));
}

export function promiseOf(source: Cell, promiseClass: PromiseClass): Thenable {
  const bridge: Cell = {};
  let deliver: (outcome: Outcome) => void;
  const promise = new promiseClass((resolve, reject, onCancel) => {
    deliver = (outcome) => {
      if (outcome.failure === "cancelled" && promise.cancel !== undefined) promise.cancel();
      else apply(outcome.failure === undefined ? resolve : reject, outcome);
    };
    onCancel?.(() => settle(bridge, CANCELLED));
  });
  bridge.onSettled = (outcome) => task.spawn(deliver, outcome);
  follow(bridge, [source]);
  return promise;
}
