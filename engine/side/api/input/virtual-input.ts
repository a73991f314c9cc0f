// What `UserInputService:CreateVirtualInput` gives a game's own scripts.
import { stringArgument, typedArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { enumArgument } from "../../../values/enum-argument";
import { fireInputEvent, heldInput } from "../../gui/input/devices";
import { pressKey, releaseKey, typeCharacters } from "../../gui/input/keyboard";
import {
  lockedPosition,
  moveMouse,
  moveMouseBy,
  moveMouseOnto,
  pressMouse,
  releaseMouse,
  turnWheel,
} from "../../gui/input/mouse";
import { fromScreen } from "../../gui/input/screen";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";

const pointArgument = (value: unknown) => fromScreen(typedArgument("Vector2", value, 1));

function sendKey(_: Node, isPressed: unknown, value: unknown, isRepeated: unknown): void {
  const key = enumArgument<Enum.KeyCode>("KeyCode", value, 2);
  if (key === Enum.KeyCode.Escape)
    fail("VirtualInput cannot send Escape, which opens Roblox's menu");
  if (!isPressed || isRepeated) releaseKey(key);
  if (isPressed) pressKey(key, false);
}

function sendMouseButton(_: Node, position: unknown, value: unknown, isDown: unknown): void {
  const button = enumArgument<Enum.UserInputType>("UserInputType", value, 2);
  if (button.Name.match("^MouseButton")[0] === undefined) fail(`${button} is not a mouse button`);
  if ((heldInput(button) !== undefined) === (isDown === true)) {
    fail(`${button.Name} is already ${isDown ? "pressed" : "released"}`);
  }
  moveMouseOnto(pointArgument(position));
  (isDown ? pressMouse : releaseMouse)(button);
}

function sendPointerAction(_: Node, position: unknown, action: unknown): void {
  const point = pointArgument(position);
  const {
    Wheel = 0,
    Pan = Vector2.zero,
    Pinch = 0,
  } = typedArgument("table", action, 2) as {
    Wheel?: number;
    Pan?: Vector2;
    Pinch?: number;
  };
  const isGesture = Pan !== Vector2.zero || Pinch !== 0;
  if (Wheel === 0 && !isGesture) return;
  moveMouseOnto(point);
  turnWheel(Wheel);
  if (isGesture) fireInputEvent("PointerAction", pack(0, Pan, Pinch, false));
}

export const behaviours: Record<string, Behaviour> = {
  VirtualInput: {
    methods: {
      SendKey: sendKey,
      SendMouseButton: sendMouseButton,
      SendMousePosition: (_, position) => {
        const { X, Y } = pointArgument(position);
        moveMouse(X, Y);
      },
      SendMouseDelta: (_, delta) => {
        if (!lockedPosition()) fail("SendMouseDelta needs a locked cursor");
        moveMouseBy(typedArgument("Vector2", delta, 1));
      },
      SendPointerAction: sendPointerAction,
      SendTextInput: (_, text) => typeCharacters(stringArgument(text, 1)),
    },
  },
};
