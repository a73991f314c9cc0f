// Virtual time. Timers count frames only, so a slow machine never changes the order of events.
// The clocks that scripts read add real time, so that a busy loop on `os.clock` still ends.
import { realClock } from "./builtins";

export const FRAMES_PER_SECOND = 60;

let startedAt = realClock();
let unixStart = 0;
let frame = 0;

export function startClocks(unixSeconds: number): void {
  startedAt = realClock();
  unixStart = unixSeconds;
}

export function currentFrame(): number {
  return frame;
}

export function moveToFrame(later: number): void {
  frame = later;
}

/** The seconds that frames have taken: Roblox's `time()`. */
export function gameTime(): number {
  return frame / FRAMES_PER_SECOND;
}

/** Real and skipped seconds since the world began. */
export function elapsedTime(): number {
  return realClock() - startedAt + gameTime();
}

export function unixTime(): number {
  return unixStart + elapsedTime();
}

/** How many frames a wait of this length lasts: at least one. */
export function framesIn(seconds: number): number {
  // 0.1 * 60 must be 6 frames even where rounding makes it 6.000000000000001.
  return seconds > 0 ? math.max(1, math.ceil(seconds * FRAMES_PER_SECOND - 1e-9)) : 1;
}
