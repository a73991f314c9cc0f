// Where a tween is after so many frames. It needs no history, so frames may be skipped.
import { FRAMES_PER_SECOND } from "../../../kernel/clock";
import { type Curve, curveOf } from "./easing";

/** A tween that would take over a year never ends, so that the clock does not jump there. */
const LONGEST = 365 * 24 * 60 * 60 * FRAMES_PER_SECOND;

/** Lengths are in frames. Only `oneWay` need not be whole. */
export interface Timeline {
  curve: Curve;
  delay: number;
  oneWay: number;
  reverses: boolean;
  /** The delay, the way there and any way back. */
  cycle: number;
  total: number;
}

export interface Moment {
  phase: "Delayed" | "Playing" | "Completed";
  /** 0 is the start and 1 the goal. Nil until the first delay is over. */
  alpha?: number;
}

function toFrames(seconds: number): number {
  const frames = seconds > 0 ? seconds * FRAMES_PER_SECOND : 0;
  // A TweenInfo holds floats, in which 0.1 s is a little more than 6 frames.
  const whole = math.round(frames);
  return math.abs(frames - whole) < frames * 1e-7 ? whole : frames;
}

export function timelineOf(info: TweenInfo): Timeline {
  // A delay and a cycle each end on a frame, and what is left of that frame is lost.
  const delay = math.ceil(toFrames(info.DelayTime));
  const oneWay = toFrames(info.Time);
  const cycle = delay + math.ceil(oneWay * (info.Reverses ? 2 : 1));
  const total = info.RepeatCount < 0 ? math.huge : cycle * (info.RepeatCount + 1);
  return {
    curve: curveOf(info.EasingStyle, info.EasingDirection),
    delay,
    oneWay,
    reverses: info.Reverses,
    cycle,
    total: total > LONGEST ? math.huge : total,
  };
}

export function momentAt(timeline: Timeline, elapsed: number): Moment {
  const { curve, delay, oneWay, reverses, cycle, total } = timeline;
  const atRest = reverses ? 0 : 1;
  if (elapsed >= total) return { phase: "Completed", alpha: atRest };
  if (elapsed < delay) return { phase: "Delayed" };
  if (cycle === 0) return { phase: "Playing", alpha: atRest };
  const moving = math.fmod(elapsed, cycle) - delay;
  if (moving < 0) return { phase: "Delayed", alpha: atRest };
  // The frame on which a cycle ends shows its end, not the start of the next.
  if (moving === 0 && elapsed >= cycle) return { phase: "Playing", alpha: atRest };
  const progress = moving / oneWay;
  return { phase: "Playing", alpha: curve(progress > 1 ? 2 - progress : progress) };
}
