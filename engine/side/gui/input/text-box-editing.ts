// What keys do to the text, cursor and selection of a TextBox.
import { setProperty } from "../../tree/views";
import { announceChange } from "../../tree/events";
import type { Node } from "../../tree/node";
import { readProperty, storeProperty, writeProperty } from "../../tree/values";
import * as caret from "./text-box-caret";

export interface Modifiers {
  shift: boolean;
  /** Control or Command. */
  control: boolean;
  alt: boolean;
}

/** Each key's motion alone, and with Control. */
const MOTIONS: Record<string, [caret.Motion, caret.Motion] | undefined> = {
  Left: [caret.previousCharacter, caret.previousWord],
  Right: [caret.nextCharacter, caret.nextWord],
  Up: [caret.lineAbove, caret.lineAbove],
  Down: [caret.lineBelow, caret.lineBelow],
  Home: [caret.lineStart, caret.textStart],
  End: [caret.lineEnd, caret.textEnd],
  Backspace: [caret.previousCharacter, caret.previousWord],
  Delete: [caret.nextCharacter, caret.nextWord],
};

let clipboard = "";

function stateOf(box: Node) {
  const text = readProperty<string>(box, "Text");
  const position = readProperty<number>(box, "CursorPosition");
  const cursor = position < 0 ? caret.textEnd(text, 1) : caret.snap(text, position);
  const start = readProperty<number>(box, "SelectionStart");
  const anchor = start < 0 ? cursor : caret.snap(text, start);
  return { text, cursor, anchor, from: math.min(cursor, anchor), to: math.max(cursor, anchor) };
}

export function placeCursor(box: Node, cursor: number, anchor = cursor): void {
  writeProperty(box, "SelectionStart", anchor === cursor ? -1 : anchor);
  writeProperty(box, "CursorPosition", cursor);
}

function replace(box: Node, from: number, to: number, inserted: string): void {
  if (!readProperty<boolean>(box, "TextEditable")) return;
  const text = readProperty<string>(box, "Text");
  const cursor = from + inserted.size();
  const hasMoved = readProperty(box, "CursorPosition") !== cursor;
  const hadSelection = readProperty(box, "SelectionStart") !== -1;
  // The cursor goes first, unannounced: a listener that filters the text may move it again.
  storeProperty(box, "CursorPosition", cursor);
  storeProperty(box, "SelectionStart", -1);
  setProperty(box, "Text", text.sub(1, from - 1) + inserted + text.sub(to));
  if (hasMoved) announceChange(box, "CursorPosition");
  if (hadSelection) announceChange(box, "SelectionStart");
}

/** Puts text at the cursor, in place of what is selected. */
export function insertText(box: Node, text: string): void {
  const { from, to } = stateOf(box);
  replace(box, from, to, readProperty<boolean>(box, "MultiLine") ? text : text.gsub("\n", " ")[0]);
}

function runShortcut(box: Node, key: string): void {
  const { text, from, to } = stateOf(box);
  if (key === "A") placeCursor(box, text.size() + 1, 1);
  if (key === "V" && clipboard !== "") insertText(box, clipboard);
  if (from === to) return;
  if (key === "C" || key === "X") clipboard = text.sub(from, to - 1);
  if (key === "X") replace(box, from, to, "");
}

/** Moves, selects, deletes or uses the clipboard. `key` is the name of a KeyCode. */
export function editWithKey(box: Node, key: string, { shift, control }: Modifiers): void {
  const motion = MOTIONS[key]?.[control ? 1 : 0];
  if (!motion) return control ? runShortcut(box, key) : undefined;
  const { text, cursor, anchor, from, to } = stateOf(box);
  const reached = motion(text, cursor);
  if (key === "Backspace" || key === "Delete") {
    if (from < to) replace(box, from, to, "");
    else replace(box, math.min(cursor, reached), math.max(cursor, reached), "");
  } else if (shift) {
    placeCursor(box, reached, anchor);
  } else if (from < to && !control && (key === "Left" || key === "Right")) {
    placeCursor(box, key === "Left" ? from : to);
  } else {
    placeCursor(box, reached);
  }
}
