// The player's gamepad, which connects when it is first used.
import type { Node } from "../../tree/node";
import { dispatch } from "./dispatch";
import { createInput, type InputChange } from "./input-object";
import type { Direction } from "./selection-search";
import {
  beginKeyPress,
  type Command,
  endKeyPress,
  navigate,
  NAVIGATION_PRIORITY,
  type KeyPress,
  tellSelected,
} from "./selection-navigation";
import { focusedTextBox, releaseFocus } from "./text-box";

const COMMANDS: Record<string, Command | undefined> = {
  DPadUp: "Up",
  DPadDown: "Down",
  DPadLeft: "Left",
  DPadRight: "Right",
  ButtonA: "Activate",
  ButtonR3: "Secondary",
  ButtonSelect: "Toggle",
};

/** How far the left stick must lean to move the selection. */
const STICK_THRESHOLD = 0.5;

const presses = new Map<Enum.KeyCode, KeyPress>();
const sticks = new Map<Enum.KeyCode, Vector3>();

function padInput(keyCode: Enum.KeyCode, change: InputChange): Node {
  return createInput({ type: Enum.UserInputType.Gamepad1, keyCode, ...change });
}

/** Pressing a button that is already down does nothing. */
export function pressButton(keyCode: Enum.KeyCode): void {
  if (presses.has(keyCode)) return;
  const press: KeyPress = { isTaken: false };
  presses.set(keyCode, press);
  const { zAxis } = Vector3;
  const input = padInput(keyCode, {
    state: Enum.UserInputState.Begin,
    position: zAxis,
    delta: zAxis,
  });
  const toGui = () => {
    if (keyCode !== Enum.KeyCode.ButtonB || !focusedTextBox()) {
      return beginKeyPress(press, COMMANDS[keyCode.Name], input);
    }
    releaseFocus(false, input);
    return (press.isTaken = true);
  };
  dispatch(input, toGui, NAVIGATION_PRIORITY);
}

export function releaseButton(keyCode: Enum.KeyCode): void {
  const press = presses.get(keyCode);
  if (!press) return;
  presses.delete(keyCode);
  const input = padInput(keyCode, { state: Enum.UserInputState.End, delta: new Vector3(0, 0, -1) });
  dispatch(input, () => endKeyPress(press, input));
}

function leaning({ X, Y }: Vector3): Direction | undefined {
  if (math.max(math.abs(X), math.abs(Y)) < STICK_THRESHOLD) return undefined;
  if (math.abs(X) > math.abs(Y)) return X > 0 ? "Right" : "Left";
  return Y > 0 ? "Up" : "Down";
}

/** Each axis runs from -1 to 1, and `y` points up. A new lean moves the selection one step. */
export function moveStick(keyCode: Enum.KeyCode, x: number, y: number): void {
  const before = sticks.get(keyCode) ?? Vector3.zero;
  const position = new Vector3(math.clamp(x, -1, 1), math.clamp(y, -1, 1), 0);
  if (position === before) return;
  sticks.set(keyCode, position);
  const delta = position.sub(before);
  const input = padInput(keyCode, { state: Enum.UserInputState.Change, position, delta });
  const toGui = () => {
    tellSelected("InputChanged", input);
    if (keyCode !== Enum.KeyCode.Thumbstick1) return false;
    const direction = leaning(position);
    return navigate(direction && direction !== leaning(before) ? direction : "Stay", input);
  };
  dispatch(input, toGui, NAVIGATION_PRIORITY);
}
