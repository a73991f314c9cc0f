import { unlessTaken } from "../rule";

/** Less than Jest's limit for a test, so that the check's own message is the one shown. */
export const DEFAULT_SECONDS = 3;

/** Yields until `isDone` or the time is up. If it cannot, it says why. */
export function waitUntil(isDone: () => boolean, seconds: unknown): string | undefined {
  if (!(typeIs(seconds, "number") && seconds >= 0 && seconds < math.huge)) {
    return unlessTaken(false, seconds, "a finite number of seconds, 0 or more");
  }
  let waited = 0;
  while (!isDone() && waited < seconds) {
    if (!coroutine.isyieldable()) return "it has to be waited for, and this thread cannot yield";
    waited += task.wait();
  }
  return undefined;
}
