import { handleOf } from "../../tree/handle";
import { runDeferred } from "../../../kernel/threads";
import { pack } from "../../../kernel/varargs";
import { cursor } from "./cursor";
import { dispatch } from "./dispatch";
import { addFinger, isPanning, liftFinger, moveFinger } from "./gestures";
import { reachedAmong, sinksPresses } from "./hit-test";
import { createInput, updateInput } from "./input-object";
import { listOf, nodesIn, unionOf } from "./node-list";
import {
  beginPress,
  createPointer,
  endPress,
  fireOnEach,
  hover,
  objectsUnder,
  type Pointer,
  positionOf,
  type Press,
} from "./pointer";
import { screenArgs } from "./screen";
import { type Drag, grabCanvas, grabScrollBar } from "./scroll-input";

export interface Touch {
  pointer: Pointer;
  press: Press;
  drag?: Drag;
  /** Whether the GUI took its beginning, and so keeps the rest of it. */
  isTaken?: boolean;
  hasEnded?: boolean;
}

const { Begin, Change, End } = Enum.UserInputState;

export function beginTouch(x: number, y: number): Touch {
  const pointer = createPointer(x, y, true);
  const position = positionOf(pointer);
  const input = createInput({ type: Enum.UserInputType.Touch, state: Begin, position });
  const press: Press = { input, button: "MouseButton1", targets: listOf([]) };
  const touch: Touch = { pointer, press };
  cursor.position = new Vector2(x, y);
  const isProcessed = dispatch(input, () => {
    const objects = objectsUnder(pointer);
    const bar = grabScrollBar(objects, x, y);
    touch.drag = bar ? bar.drag : grabCanvas(objects, x, y);
    touch.isTaken = touch.drag !== undefined || objects.some(sinksPresses);
    hover(pointer, objects);
    beginPress(pointer, press, bar ? [bar.frame] : objects);
    return touch.isTaken;
  });
  addFinger(pointer, press, isProcessed);
  return touch;
}

export function moveTouch(touch: Touch, x: number, y: number): void {
  const { pointer, press } = touch;
  if (touch.hasEnded || (x === pointer.x && y === pointer.y)) return;
  const delta = new Vector3(x - pointer.x, y - pointer.y, 0);
  pointer.x = x;
  pointer.y = y;
  cursor.position = new Vector2(x, y);
  updateInput(press.input, { state: Change, position: positionOf(pointer), delta });
  dispatch(press.input, () => {
    moveFinger(pointer);
    if (isPanning() && touch.drag?.(x, y)) press.isSpent = true;
    const objects = objectsUnder(pointer);
    hover(pointer, objects);
    fireOnEach(nodesIn(pointer.entered), "MouseMoved", screenArgs(pointer));
    const hearers = unionOf(reachedAmong(objects, sinksPresses), nodesIn(press.targets));
    fireOnEach(hearers, "InputChanged", pack(handleOf(press.input)));
    return touch.isTaken === true;
  });
}

export function endTouch(touch: Touch): void {
  const { pointer, press } = touch;
  if (touch.hasEnded) return;
  touch.hasEnded = true;
  touch.drag = undefined;
  updateInput(press.input, { state: End, delta: Vector3.zero });
  dispatch(press.input, () => {
    endPress(pointer, press, objectsUnder(pointer));
    hover(pointer, []);
    return touch.isTaken === true;
  });
  liftFinger(pointer);
  runDeferred();
}
