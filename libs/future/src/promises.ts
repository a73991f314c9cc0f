// To and from evaera's Promise, which roblox-ts ships. The caller brings the class.
import { follow as followThenable, type Thenable } from "../../shared/thenable";
import { apply } from "../../shared/varargs";
import { type Cell, follow, settle } from "./cell";
import { CANCELLED, failure, type Outcome, read, success } from "./outcome";

export type PromiseClass = new (
  executor: (resolve: Callback, reject: Callback, onCancel?: Callback) => void,
) => Thenable & { cancel?(): void };

export function followPromise(cell: Cell, promise: Thenable): void {
  const stop = followThenable(promise, (ending, values) => {
    if (ending === "cancelled") settle(cell, CANCELLED);
    else settle(cell, ending === "resolved" ? success(values) : failure(values));
  });
  if (!cell.outcome) cell.onSettled = () => task.spawn(stop);
}

export function promiseOf(source: Cell, promiseClass: PromiseClass): Thenable {
  const bridge: Cell = {};
  let deliver: (outcome: Outcome) => void;
  const promise = new promiseClass((resolve, reject, onCancel) => {
    deliver = (outcome) => {
      if (outcome.failure === "cancelled" && promise.cancel !== undefined) promise.cancel();
      else apply(outcome.failure === undefined ? resolve : reject, read(outcome));
    };
    onCancel?.(() => settle(bridge, CANCELLED));
  });
  bridge.onSettled = (outcome) => task.spawn(deliver, outcome);
  follow(bridge, [source]);
  return promise;
}
