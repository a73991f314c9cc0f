// The service through which Roblox's own test libraries play. Each input takes effect at once.
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { runDeferred } from "../../../kernel/threads";
import { enumArgument } from "../../../values/enum-argument";
import { moveStick, pressButton, releaseButton } from "../../gui/input/gamepad";
import { pressKey, releaseKey, typeCharacters } from "../../gui/input/keyboard";
import {
  moveMouse,
  moveMouseBy,
  moveMouseOnto,
  pressMouse,
  putMouseAt,
  releaseMouse,
  turnWheel,
} from "../../gui/input/mouse";
import { fromScreen } from "../../gui/input/screen";
import { beginTouch, endTouch, moveTouch, type Touch } from "../../gui/input/touch";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";

const enum TouchState {
  Began,
  Moved,
  Ended,
}

const touches = new Map<number, Touch>();

const keyArgument = (value: unknown) => enumArgument<Enum.KeyCode>("KeyCode", value, 2);

/** The arguments at `position` and the next. */
function pointArgument(x: unknown, y: unknown, position = 1): Vector2 {
  return fromScreen(new Vector2(numberArgument(x, position), numberArgument(y, position + 1)));
}

function sendMouseButton(_: Node, x: unknown, y: unknown, index: unknown, isDown: unknown): void {
  const button = numberArgument(index, 3, "int") + 1;
  if (button !== 1 && button !== 2 && button !== 3) fail(`Invalid mouse button ${index}`);
  putMouseAt(pointArgument(x, y));
  (isDown ? pressMouse : releaseMouse)(button);
}

function sendTouch(_: Node, touchId: unknown, state: unknown, x: unknown, y: unknown): void {
  const id = numberArgument(touchId, 1, "int64");
  const phase: TouchState = numberArgument(state, 2, "int");
  const { X, Y } = pointArgument(x, y, 3);
  const touch = touches.get(id);
  if (touch && phase === TouchState.Moved) return moveTouch(touch, X, Y);
  touches.delete(id);
  if (touch) endTouch(touch);
  if (phase === TouchState.Began) touches.set(id, beginTouch(X, Y));
}

export const behaviours: Record<string, Behaviour> = {
  VirtualInputManager: {
    methods: {
      SendMouseButtonEvent: sendMouseButton,
      SendMouseMoveEvent: (_, x, y) => {
        const { X, Y } = pointArgument(x, y);
        moveMouse(X, Y);
      },
      SendMouseMoveDeltaEvent: (_, x, y) =>
        moveMouseBy(new Vector2(numberArgument(x, 1), numberArgument(y, 2))),
      SendMouseWheelEvent: (_, x, y, isForward) => {
        moveMouseOnto(pointArgument(x, y));
        turnWheel(isForward ? 1 : -1);
      },
      SendTouchEvent: sendTouch,
      // The character that a key types is an event of its own.
      SendKeyEvent: (_, isPressed, key) =>
        isPressed ? pressKey(keyArgument(key), false) : releaseKey(keyArgument(key)),
      SendTextInputCharacterEvent: (_, text) => typeCharacters(stringArgument(text, 1)),
      HandleGamepadButtonInput: (_, _device, key, state) =>
        (numberArgument(state, 3, "int") !== 0 ? pressButton : releaseButton)(keyArgument(key)),
      HandleGamepadAxisInput: (_, _device, key, x, y) =>
        moveStick(keyArgument(key), numberArgument(x, 3), numberArgument(y, 4)),
      WaitForInputEventsProcessed: () => runDeferred(),
    },
  },
};
