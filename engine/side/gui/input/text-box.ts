// Which TextBox has the keyboard.
import { watchChanges } from "../../tree/changes";
import { setProperty } from "../../tree/views";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { isInGame } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { pack } from "../../../kernel/varargs";
import { fireInputEvent } from "./devices";
import { placeCursor } from "./text-box-editing";

let focused: Node | undefined;

export function focusedTextBox(): Node | undefined {
  return focused;
}

/** `cause` is the InputObject that ended the editing, if the player did. */
export function releaseFocus(enterPressed: boolean, cause?: Node): void {
  const box = focused;
  if (!box) return;
  focused = undefined;
  placeCursor(box, -1);
  fireInputEvent("TextBoxFocusReleased", pack(handleOf(box)));
  fireEvent(box, "FocusLost", pack(enterPressed, handleOf(cause)));
}

export function captureFocus(box: Node, cause?: Node): void {
  if (box === focused || !isInGame(box)) return;
  releaseFocus(false, cause);
  // A listener of `FocusLost` may have taken the focus back, or removed this box.
  if (focused || !isInGame(box)) return;
  focused = box;
  if (readProperty<boolean>(box, "ClearTextOnFocus")) setProperty(box, "Text", "");
  if (focused === box) placeCursor(box, readProperty<string>(box, "Text").size() + 1);
  if (focused === box) fireInputEvent("TextBoxFocused", pack(handleOf(box)));
  if (focused === box) fireEvent(box, "Focused", pack());
}

/** A click or tap focuses the TextBox that takes it, and anywhere else ends the editing. */
export function pointerPressed(node: Node | undefined, input: Node): void {
  if (node && isA(node, "TextBox")) captureFocus(node, input);
  else releaseFocus(false, input);
}

watchChanges({
  afterMove: () => {
    if (focused && !isInGame(focused)) releaseFocus(false);
  },
});
