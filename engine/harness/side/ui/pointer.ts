// What a player does with a mouse or a finger.
import type { AimOptions, DragOptions, Target, UiHarness } from "../../../../types/harness";
import { cursor } from "../../../side/gui/input/cursor";
import { moveMouse, pressMouse, releaseMouse, turnWheel } from "../../../side/gui/input/mouse";
import { beginTouch, endTouch, moveTouch } from "../../../side/gui/input/touch";
import { nodeBehind } from "../../../side/tree/handle";
import { isA } from "../../../side/tree/node";
import { scrollIntoView } from "../../../side/gui/layout/scrolling";
import { topInset } from "../../../side/gui/layout/viewport";
import { fail } from "../../../kernel/errors";
import { aim, checkArrival, checkShown, dropPoint } from "./aim";
import { checkInstance, checkOptions, checkRange, checkSeconds } from "./arguments";
import { letPass, settle } from "./settle";

const AIM_OPTIONS = { at: "UDim2" };
const DRAG_OPTIONS = { at: "UDim2", to: "Instance or Vector2", by: "Vector2", touch: "boolean" };
const DRAG_STEPS = 5;
const MOST_NOTCHES = 1000;

function moveTo({ X, Y }: Vector2): void {
  moveMouse(X, Y);
  settle();
}

export function unhover(): void {
  moveTo(new Vector2(-1, -1 - topInset()));
}

function atOf(options: AimOptions | undefined, callee: string): UDim2 | undefined {
  return checkOptions(options, AIM_OPTIONS, callee).at;
}

function pointAt(target: Target, options: AimOptions | undefined, callee: string): Vector2 {
  const at = atOf(options, callee);
  const first = aim(target, at, callee);
  moveTo(first);
  // Hovering may itself move or cover the target.
  const second = aim(target, at, callee);
  if (second !== first) moveTo(second);
  checkArrival(target, cursor.position ?? second, second, callee);
  return second;
}

function clickButton(button: 1 | 2): void {
  pressMouse(button);
  settle();
  releaseMouse(button);
  settle();
}

export function clickOn(target: Target, options: AimOptions | undefined, callee: string): void {
  pointAt(target, options, callee);
  clickButton(1);
}

function touchFor(seconds: number, { X, Y }: Vector2): void {
  const touch = beginTouch(X, Y);
  settle();
  letPass(seconds);
  endTouch(touch);
  settle();
}

/** A button or finger that is down. */
interface Grip {
  start: Vector2;
  move: (x: number, y: number) => void;
  release: () => void;
}

function gripByMouse(target: Target, at: UDim2 | undefined): Grip {
  const start = pointAt(target, { at }, "drag");
  pressMouse(1);
  return { start, move: moveMouse, release: () => releaseMouse(1) };
}

function gripByTouch(target: Target, at: UDim2 | undefined): Grip {
  const start = aim(target, at, "drag");
  const touch = beginTouch(start.X, start.Y);
  return { start, move: (x, y) => moveTouch(touch, x, y), release: () => endTouch(touch) };
}

function drag(target: Target, options: DragOptions): void {
  const { at, to, by, touch } = checkOptions(options, DRAG_OPTIONS, "drag");
  if ((to === undefined) === (by === undefined)) fail("drag takes either the option to or by");
  const { X, Y } = by ?? (typeIs(to, "Vector2") ? to : Vector2.zero);
  if (!(math.abs(X) + math.abs(Y) < math.huge)) fail(`drag needs a finite end, not (${X}, ${Y})`);
  const destination = nodeBehind(to);
  if (destination && !isA(destination, "GuiObject")) {
    fail(`The option to of drag must be a GuiObject or a Vector2, not a ${destination.class.name}`);
  }
  const drop = to && dropPoint(to, "drag");
  const { start, move, release } = (touch ? gripByTouch : gripByMouse)(target, at);
  settle();
  for (const step of $range(1, DRAG_STEPS)) {
    const point = start.Lerp(drop ?? start.add(by!), step / DRAG_STEPS);
    move(point.X, point.Y);
    settle();
  }
  release();
  settle();
}

export const pointerActions = {
  click: (target, options) => clickOn(target, options, "click"),
  rightClick: (target, options) => {
    pointAt(target, options, "rightClick");
    clickButton(2);
  },
  doubleClick: (target, options) => {
    clickOn(target, options, "doubleClick");
    clickButton(1);
  },
  hover: (target, options) => {
    const point = aim(target, atOf(options, "hover"), "hover");
    moveTo(point);
    checkArrival(target, cursor.position ?? point, point, "hover");
  },
  unhover,
  tap: (target, options) => touchFor(0, aim(target, atOf(options, "tap"), "tap")),
  longPress: (target, options) => {
    const { at, seconds } = checkOptions(options, { at: "UDim2", seconds: "number" }, "longPress");
    touchFor(checkSeconds(seconds ?? 1, "The seconds of longPress"), aim(target, at, "longPress"));
  },
  drag,
  scroll: (target, notches) => {
    checkRange(notches, -MOST_NOTCHES, MOST_NOTCHES, "The notches of scroll");
    pointAt(target, undefined, "scroll");
    for (const _ of $range(1, math.ceil(math.abs(notches)))) {
      turnWheel(-math.sign(notches));
      settle();
    }
  },
  scrollTo: (object) => {
    scrollIntoView(checkShown(checkInstance(object, "GuiObject", "scrollTo"), "scrollTo"));
    settle();
  },
} satisfies Partial<UiHarness>;
