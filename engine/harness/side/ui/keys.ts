// What a player does with a keyboard or a gamepad.
import type { Key, MouseButton, PressOptions, UiHarness } from "../../../../types/harness";
import { describe } from "../../../side/gui/display/describe";
import { moveStick, pressButton, releaseButton } from "../../../side/gui/input/gamepad";
import { pressKey, releaseKey, typeText } from "../../../side/gui/input/keyboard";
import { strokeFor } from "../../../side/gui/input/keyboard-layout";
import { pressMouse, releaseMouse } from "../../../side/gui/input/mouse";
import { focusedTextBox } from "../../../side/gui/input/text-box";
import type { Node } from "../../../side/tree/node";
import { readProperty } from "../../../side/tree/values";
import { badArgument, fail } from "../../../kernel/errors";
import { checkInstance, checkOptions, checkRange, checkSeconds } from "./arguments";
import { clickOn } from "./pointer";
import { letPass, settle } from "./settle";

interface Control {
  name: string;
  down: () => void;
  up: () => void;
}

const MOUSE_BUTTONS: Record<string, 1 | 2 | 3 | undefined> = {
  MouseButton1: 1,
  MouseButton2: 2,
  MouseButton3: 3,
};

/** What browsers and key caps call the keys that Roblox names otherwise. */
const OTHER_NAMES: Record<string, string | undefined> = {
  enter: "Return",
  esc: "Escape",
  shift: "LeftShift",
  ctrl: "LeftControl",
  control: "LeftControl",
  alt: "LeftAlt",
  meta: "LeftMeta",
};

const held = new Map<string, Control>();
const tilted = new Set<Enum.KeyCode>();

function keyMeantBy(name: string): string | undefined {
  const plain = name.lower().gsub("^arrow", "")[0];
  return (
    OTHER_NAMES[plain] ??
    Enum.KeyCode.GetEnumItems().find((key) => key.Name.lower() === plain)?.Name ??
    strokeFor(name)?.key.Name
  );
}

function keyCodeOf(key: unknown, callee: string): Enum.KeyCode {
  if (typeIs(key, "EnumItem") && key.EnumType === Enum.KeyCode) return key as Enum.KeyCode;
  if (!typeIs(key, "string")) badArgument(1, callee, "Enum.KeyCode or its name", key);
  const keyCode = Enum.KeyCode.FromName(key);
  if (keyCode) return keyCode;
  const meant = keyMeantBy(key);
  const hint = meant !== undefined ? `\n\nhint: Did you mean "${meant}"?` : "";
  fail(`${callee}: Enum.KeyCode has no item "${key}"${hint}`);
}

function controlOf(key: Key | MouseButton, callee: string): Control {
  const button = MOUSE_BUTTONS[key as string];
  if (button !== undefined) {
    return { name: key as string, down: () => pressMouse(button), up: () => releaseMouse(button) };
  }
  const keyCode = keyCodeOf(key, callee);
  const name = keyCode.Name;
  if (name === "Thumbstick1" || name === "Thumbstick2") {
    fail(
      `${callee} cannot push ${name}\n\nhint: Tilt it with moveStick, or press ButtonL3 or ButtonR3`,
    );
  }
  return name.sub(1, 6) === "Button" || name.sub(1, 4) === "DPad"
    ? { name, down: () => pressButton(keyCode), up: () => releaseButton(keyCode) }
    : { name, down: () => pressKey(keyCode), up: () => releaseKey(keyCode) };
}

function putDown(control: Control): void {
  if (held.has(control.name)) fail(`${control.name} is held already\n\nhint: Release it first`);
  held.set(control.name, control);
  control.down();
  settle();
}

function letGo(control: Control): void {
  if (!held.delete(control.name)) fail(`${control.name} is not held`);
  control.up();
  settle();
}

export function releaseAll(): void {
  table.clone(held).forEach((control) => letGo(control));
  for (const stick of tilted) moveStick(stick, 0, 0);
  tilted.clear();
}

export function press(key: Key, options?: PressOptions): void {
  const given = checkOptions(options, { with: "table", seconds: "number" }, "press");
  const seconds = checkSeconds(given.seconds ?? 0, "The seconds of press");
  const controls = (given.with ?? []).map((each) => controlOf(each, "press"));
  controls.push(controlOf(key, "press"));
  for (const control of controls) putDown(control);
  letPass(seconds);
  while (!controls.isEmpty()) letGo(controls.pop()!);
}

function focusForTyping(object: GuiObject, callee: string): Node {
  const box = checkInstance(object, "TextBox", callee);
  if (!readProperty<boolean>(box, "TextEditable")) {
    fail(`${callee} cannot edit ${describe(box)}: its TextEditable is false`);
  }
  if (focusedTextBox() === box) return box;
  clickOn(object, undefined, callee);
  if (focusedTextBox() !== box) fail(`${callee} clicked ${describe(box)}, but it has no focus`);
  // The click put the cursor wherever it landed.
  const textBox = object as TextBox;
  textBox.CursorPosition = textBox.Text.size() + 1;
  return box;
}

export const keyActions = {
  typeInto: (box, text) => {
    if (!typeIs(text as unknown, "string")) badArgument(2, "typeInto", "string", text);
    if (utf8.len(text)[0] === undefined) fail("The text of typeInto is not valid UTF-8");
    focusForTyping(box, "typeInto");
    // One at a time, since a controlled box rewrites its text after each.
    for (const [character] of text.gsub("\r\n", "\n")[0].gmatch(utf8.charpattern)) {
      typeText(character as string);
      settle();
    }
  },
  clear: (box) => {
    focusForTyping(box, "clear");
    press("A", { with: ["LeftControl"] });
    press("Backspace");
  },
  press,
  hold: (key) => putDown(controlOf(key, "hold")),
  release: (key) => letGo(controlOf(key, "release")),
  moveStick: (name, x, y) => {
    const stick = keyCodeOf(name, "moveStick");
    if (stick !== Enum.KeyCode.Thumbstick1 && stick !== Enum.KeyCode.Thumbstick2) {
      fail(`moveStick takes Thumbstick1 or Thumbstick2, not ${stick.Name}`);
    }
    for (const axis of [x, y]) checkRange(axis, -1, 1, "Each axis of moveStick");
    tilted.add(stick);
    moveStick(stick, x, y);
    settle();
  },
} satisfies Partial<UiHarness>;
