// Virtual time. Timers count frames only, so a slow machine never changes the order of events.
// Each reading of a clock moves it a little, so that a busy loop on `os.clock` still ends.
import { realClock } from "./builtins";

export const FRAMES_PER_SECOND = 60;

/** About a microsecond, and what a reading takes once a script is plainly waiting on the clock. */
const READING_SECONDS = 2 ** -20;
const BUSY_READING_SECONDS = 2 ** -13;
const READINGS_UNTIL_BUSY = 10_000;

/** Set where the clocks follow real time, as they do for `studless run`. */
let realStart: number | undefined;
let unixStart = 0;
let frame = 0;
let readingsInFrame = 0;
let secondsRead = 0;

export function startClocks(unixSeconds: number, followsRealTime: boolean): void {
  realStart = followsRealTime ? realClock() : undefined;
  unixStart = unixSeconds;
}

/** Makes this the date now, in seconds since 1970. */
export function setDate(unixSeconds: number): void {
  unixStart += unixSeconds - unixTime();
}

export function currentFrame(): number {
  return frame;
}

export function moveToFrame(later: number): void {
  frame = later;
  readingsInFrame = 0;
}

/** The seconds that frames have taken: Roblox's `time()`. */
export function gameTime(): number {
  return frame / FRAMES_PER_SECOND;
}

/** The seconds since the world began, as a clock shows them. */
export function elapsedTime(): number {
  if (realStart !== undefined) return realClock() - realStart + gameTime();
  secondsRead += ++readingsInFrame > READINGS_UNTIL_BUSY ? BUSY_READING_SECONDS : READING_SECONDS;
  return secondsRead + gameTime();
}

export function unixTime(): number {
  return unixStart + elapsedTime();
}

/** How many frames a wait of this length lasts: at least one. */
export function framesIn(seconds: number): number {
  // 0.1 * 60 must be 6 frames even where rounding makes it 6.000000000000001.
  return seconds > 0 ? math.max(1, math.ceil(seconds * FRAMES_PER_SECOND - 1e-9)) : 1;
}
