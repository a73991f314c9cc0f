// How far a Promise or a future has got.
import { fieldOf } from "../../../../shared/format/type-of";
import { type Ending, follow, isKnownPending, isThenable } from "../../../../shared/thenable";
import { type Args, pack } from "../../../../shared/varargs";
import { waitUntil } from "./waiting";

export interface Progress {
  state: Ending | "pending";
  /** What it resolved or rejected with. */
  values: Args;
  readonly waited: unknown;
  /** Why it could not be waited for. */
  refusal?: string;
}

/** evaera's Promise wraps a thrown string in an object that is mostly tracebacks. */
function unwrapped(reasons: Args): Args {
  const thrown = fieldOf(reasons[0], "error");
  const isWrapped = thrown !== undefined && fieldOf(reasons[0], "createdTrace") !== undefined;
  return isWrapped ? pack(thrown) : reasons;
}

/** Waits for at most this long. */
export function progressAfter(source: unknown, seconds: unknown): Progress {
  const progress: Progress = { state: "pending", values: pack(), waited: seconds };
  if (!isThenable(source)) {
    progress.refusal = `it is a ${typeOf(source)}, not a Promise or a future`;
    return progress;
  }
  // Following a pending Promise would keep its other consumers from cancelling it.
  if (seconds === 0 && isKnownPending(source)) return progress;
  follow(source, (ending, values) => {
    progress.state = ending;
    progress.values = ending === "rejected" ? unwrapped(values) : values;
  });
  progress.refusal = waitUntil(() => progress.state !== "pending", seconds);
  return progress;
}
