import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { runDeferred } from "../../../kernel/threads";
import { fail } from "../../../kernel/errors";
import { pack } from "../../../kernel/varargs";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { cursor } from "./cursor";
import { objectsAt, reachedAmong, sinksPresses } from "./hit-test";
import { selectedObject } from "./selection";
import { isModifierDown } from "./devices";
import { dispatch } from "./dispatch";
import { createInput } from "./input-object";
import { characterOf, strokeFor } from "./keyboard-layout";
import {
  beginKeyPress,
  type Command,
  endKeyPress,
  NAVIGATION_PRIORITY,
  type KeyPress,
} from "./selection-navigation";
import { focusedTextBox, releaseFocus } from "./text-box";
import { editWithKey, insertText, type Modifiers } from "./text-box-editing";

const COMMANDS: Record<string, Command | undefined> = {
  Up: "Up",
  Down: "Down",
  Left: "Left",
  Right: "Right",
  W: "Up",
  S: "Down",
  A: "Left",
  D: "Right",
  PageUp: "PageUp",
  PageDown: "PageDown",
  Home: "Home",
  End: "End",
  Return: "Activate",
  KeypadEnter: "Activate",
  BackSlash: "Toggle",
};

const presses = new Map<Enum.KeyCode, KeyPress>();

function heldModifiers(): Modifiers {
  return {
    shift: isModifierDown("Shift"),
    control: isModifierDown("Control") || isModifierDown("Meta"),
    alt: isModifierDown("Alt"),
  };
}

function keyInput(keyCode: Enum.KeyCode, state: Enum.UserInputState): Node {
  return createInput({ type: Enum.UserInputType.Keyboard, state, keyCode });
}

/** While nothing is selected, the objects under the mouse hear keys. They take none. */
function tellHovered(event: string, input: Node): void {
  if (!cursor.position || selectedObject()) return;
  const reached = reachedAmong(objectsAt(cursor.position.X, cursor.position.Y), sinksPresses);
  for (const node of reached) fireEvent(node, event, pack(handleOf(input)));
}

function offerToTextBox(box: Node, key: string, input: Node): void {
  if (key === "Escape") releaseFocus(false, input);
  else if (COMMANDS[key] !== "Activate") editWithKey(box, key, heldModifiers());
  else if (readProperty<boolean>(box, "MultiLine")) insertText(box, "\n");
  else releaseFocus(true, input);
}

export function typeCharacters(text: string | undefined): void {
  const box = focusedTextBox();
  if (!box || text === undefined) return;
  insertText(box, text);
  runDeferred();
}

/** Pressing a key that is already down does nothing. */
export function pressKey(keyCode: Enum.KeyCode, types = true): void {
  if (presses.has(keyCode)) return;
  const box = focusedTextBox();
  const press: KeyPress = { isTaken: box !== undefined };
  presses.set(keyCode, press);
  const input = keyInput(keyCode, Enum.UserInputState.Begin);
  if (box) {
    dispatch(input, () => {
      offerToTextBox(box, keyCode.Name, input);
      return true;
    });
  } else {
    const plain = COMMANDS[keyCode.Name];
    const command = plain === "Activate" && heldModifiers().alt ? "Secondary" : plain;
    const toGui = () => {
      tellHovered("InputBegan", input);
      return beginKeyPress(press, command, input);
    };
    dispatch(input, toGui, NAVIGATION_PRIORITY);
  }
  // The character follows its key, so a box that the key's handler has just focused gets it.
  const { shift, control, alt } = heldModifiers();
  if (types && !control && !alt && press.command === undefined)
    typeCharacters(characterOf(keyCode, shift));
}

export function releaseKey(keyCode: Enum.KeyCode): void {
  const press = presses.get(keyCode);
  if (!press) return;
  presses.delete(keyCode);
  const input = keyInput(keyCode, Enum.UserInputState.End);
  dispatch(input, () => {
    if (!press.isTaken) tellHovered("InputEnded", input);
    return endKeyPress(press, input) || focusedTextBox() !== undefined;
  });
}

/** Presses the keys that type the text. A character that has no key arrives without one. */
export function typeText(text: string): void {
  if (!typeIs(utf8.len(text)[0], "number")) fail("Cannot type text that is not valid UTF-8");
  for (const [character] of text.gsub("\r\n?", "\n")[0].gmatch(utf8.charpattern)) {
    const stroke = strokeFor(character as string);
    if (!stroke) {
      typeCharacters(character as string);
      continue;
    }
    const needsShift = stroke.isShifted && !heldModifiers().shift;
    if (needsShift) pressKey(Enum.KeyCode.LeftShift);
    releaseKey(stroke.key);
    pressKey(stroke.key);
    releaseKey(stroke.key);
    if (needsShift) releaseKey(Enum.KeyCode.LeftShift);
  }
}
