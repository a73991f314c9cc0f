/** Less than Jest's limit for a test, so that the check's own message is the one shown. */
export const DEFAULT_SECONDS = 3;

export const SECONDS = "a finite number of seconds, 0 or more";

export const CANNOT_YIELD = "it has to be waited for, and this thread cannot yield";

export function isSeconds(value: unknown): value is number {
  return typeIs(value, "number") && value >= 0 && value < math.huge;
}

/** Yields until `isDone` or the time is up. False if it would have to yield, and cannot. */
export function waitUntil(isDone: () => boolean, seconds: number): boolean {
  let waited = 0;
  while (!isDone() && waited < seconds) {
    if (!coroutine.isyieldable()) return false;
    waited += task.wait();
  }
  return true;
}
