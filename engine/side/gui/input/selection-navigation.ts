// What keys and buttons do to the selection, whichever device they are on.
import { disablerOf, setGuiState } from "../state";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { findAncestor, isA, type Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { readProperty } from "../../tree/values";
import { boxOf } from "../layout/boxes";
import { scrollBy } from "../layout/scrolling";
import { pack } from "../../../kernel/varargs";
import { activate, activateSecondary, fireOnBothSides } from "./buttons";
import { canNavigate } from "./devices";
import { inputTypeOf } from "./input-object";
import { localPlayerGui, screenArgs } from "./screen";
import { selectedObject, selectObject } from "./selection";
import { isShown } from "./selection-rules";
import { type Direction, firstSelectable, neighbourOf } from "./selection-search";
import { captureFocus, releaseFocus } from "./text-box";

export type Command = Direction | Scroll | "Toggle" | "Activate" | "Secondary" | "Stay";

/** Actions bound above `ContextActionPriority.Default` hear keys and buttons before the GUI. */
export const NAVIGATION_PRIORITY = 2000;

type Scroll = keyof typeof PAGES;

/** How many window heights each key scrolls. No canvas is a million windows high. */
const PAGES = { PageUp: -1, PageDown: 1, Home: -1e6, End: 1e6 };

/** A key or button that went down, and what the GUI made of it. */
export interface KeyPress {
  target?: Node;
  command?: Command;
  isTaken: boolean;
}

const setting = (name: string) => readProperty<boolean>(getService("GuiService")!, name);

function isPressable(node: Node): boolean {
  return isShown(node) && !disablerOf(node);
}

function toggle(): boolean {
  if (!setting("AutoSelectGuiEnabled")) return false;
  const root = localPlayerGui();
  const before = selectedObject();
  selectObject(before || !root ? undefined : firstSelectable(root));
  return selectedObject() !== before;
}

function scroll(node: Node, pages: number): boolean {
  const scrolls = (each: Node) => isA(each, "ScrollingFrame");
  const frame = scrolls(node) ? node : findAncestor(node, scrolls);
  if (frame && readProperty<boolean>(frame, "ScrollingEnabled")) {
    scrollBy(frame, 0, pages * boxOf(frame).height);
  }
  return frame !== undefined;
}

/** The mouse events of a button report the middle of it, in screen coordinates. */
function fireAtCentre(button: Node, event: string): void {
  const { x, y, width, height } = boxOf(button);
  fireOnBothSides(button, event, screenArgs({ x: x + width / 2, y: y + height / 2 }));
}

/** True if navigation takes the command. */
export function navigate(command: Command | undefined, input: Node): boolean {
  if (command === undefined || !setting("GuiNavigationEnabled")) return false;
  if (!canNavigate(inputTypeOf(input))) return false;
  if (command === "Toggle") return toggle();
  const node = selectedObject();
  if (!node) return false;
  if (command === "Stay") return true;
  if (command in PAGES) return scroll(node, PAGES[command as Scroll]);
  if (command === "Secondary") return isA(node, "GuiButton");
  if (command === "Activate") {
    setGuiState(node, "selection", Enum.GuiState.Press);
    if (isA(node, "GuiButton") && isPressable(node)) fireAtCentre(node, "MouseButton1Down");
    return true;
  }
  const neighbour = neighbourOf(node, command as Direction);
  if (neighbour) {
    releaseFocus(false, input);
    selectObject(neighbour);
  }
  return true;
}

export function tellSelected(event: string, input: Node, node = selectedObject()): void {
  if (node) fireEvent(node, event, pack(handleOf(input)));
}

export function beginKeyPress(press: KeyPress, command: Command | undefined, input: Node): boolean {
  press.target = selectedObject();
  tellSelected("InputBegan", input);
  press.isTaken = navigate(command, input);
  if (press.isTaken) press.command = command;
  return press.isTaken;
}

/** As with a mouse, a press counts only if it ends on the object where it began. */
export function endKeyPress({ target, command, isTaken }: KeyPress, input: Node): boolean {
  if (!target) return isTaken;
  if (command === "Activate" && target === selectedObject()) {
    setGuiState(target, "selection", Enum.GuiState.Hover);
  }
  tellSelected("InputEnded", input, target);
  if (target !== selectedObject() || !isPressable(target)) return isTaken;
  if (command === "Secondary") activateSecondary(target, input);
  if (command !== "Activate") return isTaken;
  if (isA(target, "TextBox")) captureFocus(target, input);
  if (isA(target, "GuiButton")) {
    fireAtCentre(target, "MouseButton1Up");
    activate(target, input);
  }
  return true;
}
