import { checkFunction } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { onCleanup } from "../../../signals/src";
import { endThread } from "./thread";

function startTimer(name: string, callback: () => void, milliseconds: number, repeats: boolean) {
  checkFunction(name, "the callback", callback);
  if (!typeIs(milliseconds, "number") || !(milliseconds >= 0)) {
    misuse(`${name} needs 0 or more milliseconds, got ${tostring(milliseconds)}`);
  }
  const period = milliseconds / 1000;
  // Several at once when a callback waits for longer than the period.
  const threads = new Set<thread>();
  let isStopped = false;

  const schedule = (seconds: number) => {
    const thread = task.spawn(() => {
      const waited = task.wait(seconds);
      if (isStopped) return;
      for (const other of threads) if (coroutine.status(other) === "dead") threads.delete(other);
      // Delays end on a frame: without making up for that, an interval would run slow.
      const late = math.clamp(waited - seconds, 0, period);
      if (repeats) schedule(period - late);
      callback();
    });
    threads.add(thread);
  };
  const stop = () => {
    isStopped = true;
    for (const thread of threads) endThread(thread);
    threads.clear();
  };

  schedule(period);
  onCleanup(stop);
  return stop;
}

/** Calls back every so many milliseconds, until the owner is disposed or the result is called. */
export function createInterval(callback: () => void, milliseconds: number): () => void {
  return startTimer("createInterval", callback, milliseconds, true);
}

/** Calls back once, unless the owner is disposed or the result is called first. */
export function createTimeout(callback: () => void, milliseconds: number): () => void {
  return startTimer("createTimeout", callback, milliseconds, false);
}
