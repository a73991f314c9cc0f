import { checkBody } from "./checks";
import { untrack } from "./graph/access";

/** A computation that depends only on `source`. With `defer`, `body` waits for the first change. */
export function on<Input, T>(
  source: () => Input,
  body: (input: Input, previous?: T) => T,
  options?: { defer?: boolean },
): (previous?: T) => T {
  checkBody("on", body);
  let isWaiting = options?.defer === true;
  return (previous) => {
    const input = source();
    if (!isWaiting) return untrack(body, input, previous);
    isWaiting = false;
    return previous as T;
  };
}
