// Drives the scheduler for a job, within the job's limits.
import { watchdog } from "../host";
import { FRAMES_PER_SECOND } from "../kernel/clock";
import { runNextFrame } from "../kernel/frames";
import { runDeferred } from "../kernel/threads";

/** An hour of frames that each had work. Frames that the clock jumps over do not count. */
const FRAME_LIMIT = 60 * 60 * FRAMES_PER_SECOND;

/** `idle`: nothing is left that could run. `busy`: frames still have work, past the limit. */
export type Ending = "done" | "idle" | "busy";

let framesLeft = FRAME_LIMIT;

/** Starts both limits anew: real time, and frames. */
export function renewLimits(seconds: number): void {
  watchdog(seconds);
  framesLeft = FRAME_LIMIT;
}

export function runUntil(isDone: () => boolean): Ending {
  runDeferred();
  while (!isDone()) {
    if (framesLeft-- <= 0) return "busy";
    if (!runNextFrame()) return "idle";
  }
  return "done";
}
