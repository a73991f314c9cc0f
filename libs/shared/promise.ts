// A Promise with the everyday methods of evaera's, which recognises it and chains onto it.
import { CANCELLED_REASON, follow, isThenable, type Thenable } from "./thenable";
import { noteCaught, noteHandled } from "./unhandled";
import { apply, type Args, pack, prepend, spread, variadic } from "./varargs";

export type Status = "Started" | "Resolved" | "Rejected" | "Cancelled";

function noteThrown(thrown: unknown): unknown {
  noteCaught(thrown, debug.traceback(undefined, 2));
  return thrown;
}

class SmallPromise {
  private status: Status = "Started";
  private listeners: Array<() => void> = [];
  /** Named as in evaera's Promise, which reads it from a rejected one that it has adopted. */
  private _values = pack();

  settle(status: Status, values: Args): this {
    if (this.status !== "Started") return this;
    this.status = status;
    this._values = values;
    for (const listener of this.listeners) task.spawn(listener);
    this.listeners.clear();
    return this;
  }

  /** Resolves with the values, or follows the Promise that is the first of them. */
  adopt(values: Args): this {
    const first = values[0];
    if (!isThenable(first)) return this.settle("Resolved", values);
    follow(first, (ending, results) => {
      if (ending === "resolved") this.adopt(results);
      else this.settle(ending === "rejected" ? "Rejected" : "Cancelled", results);
    });
    return this;
  }

  /** Each listener has a thread of its own, since handlers may yield. */
  private whenSettled(listener: () => void): void {
    if (this.status === "Started") this.listeners.push(listener);
    else task.spawn(listener);
  }

  private follow(handler: Callback, args: Args): void {
    if (this.status !== "Started") return;
    const [succeeded, result] = xpcall(apply, noteThrown, handler, args);
    if (succeeded) this.adopt(result);
    else this.settle("Rejected", pack(result));
  }

  andThen(onResolved?: Callback, onRejected?: Callback): SmallPromise {
    const chained = new SmallPromise();
    this.whenSettled(() => {
      const handler = this.status === "Resolved" ? onResolved : onRejected;
      if (handler && this.status === "Rejected") noteHandled(this._values[0]);
      if (handler && this.status !== "Cancelled") chained.follow(handler, this._values);
      else chained.settle(this.status, this._values);
    });
    return chained;
  }

  catch(onRejected: Callback): SmallPromise {
    return this.andThen(undefined, onRejected);
  }

  finally(onSettled: (status: Status) => unknown): SmallPromise {
    const chained = new SmallPromise();
    this.whenSettled(() => {
      const cleanUp = new SmallPromise();
      cleanUp.follow(onSettled, pack(this.status));
      cleanUp.whenSettled(() => {
        const decisive = cleanUp.status === "Rejected" ? cleanUp : this;
        chained.settle(decisive.status, decisive._values);
      });
    });
    return chained;
  }

  tap(onResolved: Callback): SmallPromise {
    return this.andThen(onResolved).andThen(() => spread(this._values));
  }

  andThenCall(callback: Callback, ...args: unknown[]): SmallPromise {
    return this.andThen(() => spread(apply(callback, args)));
  }

  andThenReturn(...values: unknown[]): SmallPromise {
    return this.andThen(() => spread(values));
  }

  finallyCall(callback: Callback, ...args: unknown[]): SmallPromise {
    return this.finally(() => spread(apply(callback, args)));
  }

  timeout(seconds: number, reason: unknown = "Timed out"): SmallPromise {
    const chained = this.andThen();
    if (chained.status === "Started") {
      task.delay(seconds, () => chained.settle("Rejected", pack(reason)));
    }
    return chained;
  }

  cancel(): void {
    this.settle("Cancelled", pack());
  }

  getStatus(): Status {
    return this.status;
  }

  private untilSettled(): Status {
    if (this.status === "Started") {
      const thread = coroutine.running();
      this.listeners.push(() => {
        if (coroutine.status(thread) === "suspended") task.spawn(thread);
      });
      coroutine.yield();
    }
    if (this.status === "Rejected") noteHandled(this._values[0]);
    return this.status;
  }

  awaitStatus(): LuaTuple<unknown[]> {
    const status = this.untilSettled();
    return spread(prepend(status, this._values));
  }

  await(): LuaTuple<unknown[]> {
    const status = this.untilSettled();
    return spread(prepend(status === "Resolved", this._values));
  }

  expect(): LuaTuple<unknown[]> {
    const status = this.untilSettled();
    if (status === "Resolved") return spread(this._values);
    error(
      status === "Cancelled" ? CANCELLED_REASON : (this._values[0] ?? "Promise was rejected"),
      2,
    );
  }
}

type Settler = (...values: unknown[]) => Thenable;

export const resolved: Settler = variadic((values) => new SmallPromise().adopt(values));

export const rejected: Settler = variadic((values) =>
  new SmallPromise().settle("Rejected", values),
);
