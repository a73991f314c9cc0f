import { handleOf } from "../../tree/handle";
import type { Node } from "../../tree/node";
import { findService } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { topInset, viewportSize } from "../layout/viewport";
import { pack } from "../../../kernel/varargs";
import { addLockedTravel, cursor, fireMouseEvent } from "./cursor";
import { fireInputEvent } from "./devices";
import { dispatch } from "./dispatch";
import { isActive, reachedAmong, sinksEverything, sinksPresses } from "./hit-test";
import { createInput, updateInput } from "./input-object";
import { listOf, nodesIn } from "./node-list";
import {
  beginPress,
  createPointer,
  endPress,
  fireOnEach,
  hover,
  objectsUnder,
  positionOf,
  type Press,
} from "./pointer";
import { screenArgs } from "./screen";
import { type Drag, grabScrollBar, scrollByWheel } from "./scroll-input";

export type MouseButton = 1 | 2 | 3 | Enum.UserInputType;

const { Begin, Change, End } = Enum.UserInputState;

const mouse = createPointer(0, -topInset());
const movement = createInput({ type: Enum.UserInputType.MouseMovement, state: Change });
const presses = new Map<Enum.UserInputType, Press>();
/** Where the hand has taken the mouse, which differs from the cursor while that is locked. */
let hand = new Vector2(mouse.x, mouse.y);
let barDrag: Drag | undefined;

const sinksMovement = (node: Node) => isActive(node) || sinksEverything(node);

function typeOfButton(button: MouseButton): Enum.UserInputType {
  return typeIs(button, "number") ? Enum.UserInputType[`MouseButton${button}`] : button;
}

/** The objects under the mouse, which first hear whether they have come or gone. */
function refreshHover(): Node[] {
  const objects = objectsUnder(mouse);
  hover(mouse, objects, movement);
  return objects;
}

export function lockedPosition(): Vector2 | undefined {
  const service = findService("UserInputService");
  const behavior = service && readProperty(service, "MouseBehavior");
  if (behavior === Enum.MouseBehavior.LockCurrentPosition) return new Vector2(mouse.x, mouse.y);
  if (behavior !== Enum.MouseBehavior.LockCenter) return undefined;
  return viewportSize().div(2).sub(new Vector2(0, topInset()));
}

export function moveMouse(x: number, y: number): void {
  const locked = lockedPosition();
  // Roblox reports a delta only while the mouse is locked.
  const delta = locked ? new Vector2(x, y).sub(hand) : Vector2.zero;
  addLockedTravel(delta);
  hand = new Vector2(x, y);
  cursor.position = locked ?? hand;
  mouse.x = locked?.X ?? x;
  mouse.y = locked?.Y ?? y;
  const position = positionOf(mouse);
  updateInput(movement, { state: Change, position, delta: new Vector3(delta.X, delta.Y, 0) });
  dispatch(movement, () => {
    barDrag?.(mouse.x, mouse.y);
    const objects = refreshHover();
    const over = nodesIn(mouse.entered);
    fireOnEach(over, "MouseMoved", screenArgs(mouse));
    fireOnEach(over, "InputChanged", pack(handleOf(movement)));
    fireMouseEvent("Move");
    return barDrag !== undefined || objects.some(sinksMovement);
  });
}

export function moveMouseBy({ X, Y }: Vector2): void {
  moveMouse(hand.X + X, hand.Y + Y);
}

/** Moves it only if it is elsewhere. */
export function moveMouseOnto(point: Vector2): void {
  if (point !== hand || !cursor.position) moveMouse(point.X, point.Y);
}

/** For a button's event that brings its own position. No movement is among the inputs. */
export function putMouseAt(point: Vector2): void {
  hand = point;
  cursor.position = lockedPosition() ?? point;
  [mouse.x, mouse.y] = [cursor.position.X, cursor.position.Y];
  hover(mouse, objectsUnder(mouse));
}

function tellPlayerMouse({ button }: Press, direction: "Down" | "Up"): void {
  if (button) fireMouseEvent(`${button.sub(6)}${direction}`);
}

/** Pressing a button that is down does nothing. */
export function pressMouse(button: MouseButton = 1): void {
  const kind = typeOfButton(button);
  if (presses.has(kind)) return;
  const { Name } = kind;
  const press: Press = {
    input: createInput({ type: kind, state: Begin, position: positionOf(mouse) }),
    button: Name === "MouseButton1" || Name === "MouseButton2" ? Name : undefined,
    targets: listOf([]),
  };
  presses.set(kind, press);
  const isProcessed = dispatch(press.input, () => {
    const objects = refreshHover();
    const bar = Name === "MouseButton1" ? grabScrollBar(objects, mouse.x, mouse.y) : undefined;
    if (bar) barDrag = bar.drag;
    const isTaken = bar !== undefined || objects.some(sinksPresses);
    beginPress(mouse, press, bar ? [bar.frame] : objects);
    return isTaken;
  });
  if (!isProcessed) tellPlayerMouse(press, "Down");
}

/** Releasing a button that is up does nothing. */
export function releaseMouse(button: MouseButton = 1): void {
  const kind = typeOfButton(button);
  const press = presses.get(kind);
  if (!press) return;
  presses.delete(kind);
  const wasOnBar = press.button === "MouseButton1" && barDrag !== undefined;
  if (wasOnBar) barDrag = undefined;
  updateInput(press.input, { state: End, position: positionOf(mouse) });
  const isProcessed = dispatch(press.input, () => {
    const objects = refreshHover();
    const isTaken = wasOnBar || objects.some(sinksPresses);
    endPress(mouse, press, wasOnBar ? [] : objects);
    return isTaken;
  });
  if (!isProcessed) tellPlayerMouse(press, "Up");
}

function turnOneNotch(direction: number): void {
  const position = positionOf(mouse, direction);
  const input = createInput({ type: Enum.UserInputType.MouseWheel, state: Change, position });
  const event = direction > 0 ? "WheelForward" : "WheelBackward";
  const isProcessed = dispatch(input, () => {
    const objects = refreshHover();
    const reached = reachedAmong(objects, sinksEverything);
    fireOnEach(reached, `Mouse${event}`, screenArgs(mouse));
    fireOnEach(reached, "InputChanged", pack(handleOf(input)));
    const hasScrolled = scrollByWheel(objects, direction);
    if (hasScrolled) refreshHover();
    return hasScrolled || objects.some(sinksMovement);
  });
  fireInputEvent("PointerAction", pack(direction, Vector2.zero, 0, isProcessed));
  if (!isProcessed) fireMouseEvent(event);
}

/** Positive is forward, as in an InputObject's `Position.Z`, and scrolls towards the top. */
export function turnWheel(notches: number): void {
  for (let left = math.abs(notches); left > 0; left--) turnOneNotch(math.sign(notches));
}
