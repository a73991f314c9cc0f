// Recognises taps, long presses, pans, swipes, pinches and rotations. A gesture lasts from the
// first finger down to the first finger up, and goes to the objects that the first finger reached.
import { FRAMES_PER_SECOND, gameTime } from "../../../kernel/clock";
import { cancelTimer, type Timer } from "../../../kernel/timers";
import { pack } from "../../../kernel/varargs";
import { after } from "../../tree/work";
import { activateSecondary } from "./buttons";
import { fireInputEvent } from "./devices";
import { nodesIn } from "./node-list";
import { fireOnEach, type Pointer, type Press } from "./pointer";

const LONG_PRESS_SECONDS = 0.5;
/** How far a finger may stray and still be held still. */
const SLOP_PIXELS = 10;
const SWIPE_PIXELS = 50;
const SWIPE_SECONDS = 0.5;

interface Pose {
  centre: Vector2;
  /** From the first finger to the second. */
  span: Vector2;
  time: number;
}

interface Gesture {
  kind: "undecided" | "longPress" | "pan";
  fingers: Pointer[];
  press: Press;
  isProcessed: boolean;
  start: Pose;
  last: Pose;
  velocity: Vector2;
  /** In radians, added up step by step so that it can pass half a turn. */
  rotation: number;
  timer?: Timer;
}

const { Begin, Change, End } = Enum.UserInputState;

let gesture: Gesture | undefined;

const positionsOf = (fingers: Pointer[]) => fingers.map(({ x, y }) => new Vector2(x, y));

function poseOf(fingers: Pointer[]): Pose {
  const positions = positionsOf(fingers);
  const centre = positions.reduce((sum, each) => sum.add(each)).div(positions.size());
  return { centre, span: (positions[1] ?? positions[0]).sub(positions[0]), time: gameTime() };
}

function report({ press, isProcessed }: Gesture, event: string, ...values: defined[]): void {
  fireOnEach(nodesIn(press.targets), event, pack(...values));
  fireInputEvent(event, pack(...[...values, isProcessed]));
}

function directionOf({ X, Y }: Vector2): Enum.SwipeDirection {
  if (math.abs(X) > math.abs(Y)) return Enum.SwipeDirection[X > 0 ? "Right" : "Left"];
  return Enum.SwipeDirection[Y > 0 ? "Down" : "Up"];
}

function beginLongPress(current: Gesture): void {
  current.kind = "longPress";
  report(current, "TouchLongPress", positionsOf(current.fingers), Begin);
  const { targets, input } = current.press;
  for (const node of nodesIn(targets)) activateSecondary(node, input);
}

function stopWaiting({ timer }: Gesture): void {
  if (timer) cancelTimer(timer);
}

function reportPan(current: Gesture, state: Enum.UserInputState): void {
  const { fingers, start, last } = current;
  const now = poseOf(fingers);
  const seconds = math.max(now.time - last.time, 1 / FRAMES_PER_SECOND);
  if (state !== End) current.velocity = now.centre.sub(last.centre).div(seconds);
  current.last = now;
  const translation = now.centre.sub(start.centre);
  report(current, "TouchPan", positionsOf(fingers), translation, current.velocity, state);

  const startLength = start.span.Magnitude;
  if (startLength === 0) return;
  const growth = (now.span.Magnitude - last.span.Magnitude) / startLength;
  const scale = now.span.Magnitude / startLength;
  report(current, "TouchPinch", positionsOf(fingers), scale, growth / seconds, state);
  const turn = math.atan2(last.span.Cross(now.span), last.span.Dot(now.span));
  current.rotation += turn;
  report(current, "TouchRotate", positionsOf(fingers), current.rotation, turn / seconds, state);
}

/** Whether the fingers have left where they came down. */
export function isPanning(): boolean {
  return gesture?.kind !== "undecided";
}

export function addFinger(finger: Pointer, press: Press, isProcessed: boolean): void {
  if (gesture) {
    gesture.fingers.push(finger);
    gesture.start = gesture.last = poseOf(gesture.fingers);
    return;
  }
  const start = poseOf([finger]);
  const begun: Gesture = {
    kind: "undecided",
    fingers: [finger],
    press,
    isProcessed,
    start,
    last: start,
    velocity: Vector2.zero,
    rotation: 0,
  };
  begun.timer = after(LONG_PRESS_SECONDS, () => beginLongPress(begun));
  gesture = begun;
}

export function moveFinger(finger: Pointer): void {
  const current = gesture;
  if (!current?.fingers.includes(finger)) return;
  const { kind, fingers, start } = current;
  if (kind === "longPress") return report(current, "TouchLongPress", positionsOf(fingers), Change);
  if (kind === "pan") return reportPan(current, Change);
  const { centre, span } = poseOf(fingers);
  const moved = centre.sub(start.centre);
  if (math.max(moved.Magnitude, span.sub(start.span).Magnitude) < SLOP_PIXELS) return;
  stopWaiting(current);
  current.kind = "pan";
  fireInputEvent("TouchDrag", pack(directionOf(moved), fingers.size(), current.isProcessed));
  reportPan(current, Begin);
}

export function liftFinger(finger: Pointer): void {
  const current = gesture;
  if (!current?.fingers.includes(finger)) return;
  gesture = undefined;
  stopWaiting(current);
  const { kind, fingers, start, isProcessed } = current;
  if (kind === "longPress") return report(current, "TouchLongPress", positionsOf(fingers), End);
  if (kind === "undecided") {
    report(current, "TouchTap", positionsOf(fingers));
    return fireInputEvent("TouchTapInWorld", pack(start.centre, isProcessed));
  }
  reportPan(current, End);
  const moved = current.last.centre.sub(start.centre);
  if (moved.Magnitude >= SWIPE_PIXELS && gameTime() - start.time <= SWIPE_SECONDS) {
    report(current, "TouchSwipe", directionOf(moved), fingers.size());
  }
}
