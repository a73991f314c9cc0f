// One view of anybody's Promise or future, known by its methods.
import { fieldOf } from "../../../../shared/format/type-of";
import { isThenable, type Thenable } from "../../../../shared/promise";
import { hasFunction } from "../../../../shared/values";
import { apply, type Args, pack, variadic } from "../../../../shared/varargs";

export type State = "pending" | "resolved" | "rejected" | "cancelled";

export interface Eventual {
  readonly state: () => State;
  /** What it resolved or rejected with, once it has. */
  readonly values: () => Args;
  /** Handles its rejection from now on. A Promise then counts us among those who wait for it. */
  readonly listen?: () => void;
}

interface PolledFuture {
  isReady(): boolean;
  output(): {
    ok(): boolean;
    isCancelled?: (result: unknown) => boolean;
    unwrap(): LuaTuple<unknown[]>;
  };
}

const STATES: Record<string, State | undefined> = {
  Resolved: "resolved",
  Rejected: "rejected",
  Cancelled: "cancelled",
};

function viewFuture(future: PolledFuture): Eventual {
  return {
    state: () => {
      if (!future.isReady()) return "pending";
      const result = future.output();
      if (result.ok()) return "resolved";
      return result.isCancelled?.(result) === true ? "cancelled" : "rejected";
    },
    values: () => apply(() => future.output().unwrap(), []),
  };
}

/** evaera's Promise wraps a thrown string in an object that is mostly tracebacks. */
function unwrapped(reasons: Args): Args {
  const thrown = fieldOf(reasons[0], "error");
  const isWrapped = thrown !== undefined && fieldOf(reasons[0], "createdTrace") !== undefined;
  return isWrapped ? pack(thrown) : reasons;
}

function viewPromise(promise: Thenable): Eventual {
  const getStatus = fieldOf(promise, "getStatus");
  let heard: { state: State; values: Args } | undefined;
  let isListening = false;
  const hear = (state: State) => variadic((values) => void (heard ??= { state, values }));
  const listen = () => {
    if (!isListening) promise.andThen(hear("resolved"), hear("rejected"));
    isListening = true;
  };
  return {
    listen,
    state: () => {
      // Listening to a pending Promise would keep its other consumers from cancelling it.
      const status =
        typeIs(getStatus, "function") && (STATES[getStatus(promise) as string] ?? "pending");
      if (status === "pending" || status === "cancelled") return status;
      listen();
      return heard?.state ?? "pending";
    },
    values: () => (heard!.state === "rejected" ? unwrapped(heard!.values) : heard!.values),
  };
}

export function viewEventual(value: unknown): Eventual | undefined {
  // A future has an `andThen` too, which means something else.
  if (hasFunction(value, "isReady") && hasFunction(value, "output"))
    return viewFuture(value as PolledFuture);
  return isThenable(value) ? viewPromise(value) : undefined;
}
