// What the mouse and a finger have in common: being over objects, and pressing them.
import { setGuiState } from "../state";
import { fireEvent } from "../../tree/events";
import { handleOf } from "../../tree/handle";
import { isA, type Node } from "../../tree/node";
import { gameTime } from "../../../kernel/clock";
import { type Args, pack } from "../../../kernel/varargs";
import { activate, activateSecondary, fireOnBothSides } from "./buttons";
import { objectsAt, reachedAmong, sinksEverything, sinksPresses } from "./hit-test";
import { listOf, type NodeList, nodesIn, unionOf } from "./node-list";
import { screenArgs } from "./screen";
import { pointerPressed } from "./text-box";

const MULTI_CLICK_SECONDS = 0.5;

export interface Pointer {
  x: number;
  y: number;
  /** A finger presses objects, but never puts them in the state `Hover`. */
  isFinger: boolean;
  /** The objects that have had `MouseEnter` and await `MouseLeave`. */
  entered: NodeList;
  /** Those of them that a press would reach. */
  exposed: NodeList;
}

export interface Press {
  input: Node;
  /** Starts the names of a GuiButton's events. The middle button has none. */
  button: "MouseButton1" | "MouseButton2" | undefined;
  /** The objects that heard it begin. */
  targets: NodeList;
  /** Set once it has turned into something else, such as a scroll, and can no longer click. */
  isSpent?: boolean;
}

const pointers = new Set<Pointer>();
const primaryPresses = new Map<Pointer, Press>();
let styled = listOf([]);
let lastClick = { button: listOf([]), time: 0, count: 0 };

export function createPointer(x: number, y: number, isFinger = false): Pointer {
  return { x, y, isFinger, entered: listOf([]), exposed: listOf([]) };
}

export function positionOf({ x, y }: Pointer, z = 0): Vector3 {
  return new Vector3(x, y, z);
}

export function fireOnEach(nodes: Node[], event: string, args: Args): void {
  for (const node of nodes) fireEvent(node, event, args);
}

function refreshGuiStates(): void {
  const states = new Map<Node, Enum.GuiState>();
  let current: Node[] = [];
  for (const pointer of pointers) {
    const press = primaryPresses.get(pointer);
    const exposed = nodesIn(pointer.exposed);
    current = unionOf(current, exposed);
    for (const node of exposed) {
      if (press?.targets.has(node) && !press.isSpent) states.set(node, Enum.GuiState.Press);
      else if (!pointer.isFinger && !states.has(node)) states.set(node, Enum.GuiState.Hover);
    }
  }
  const affected = unionOf(nodesIn(styled), current);
  styled = listOf(current);
  for (const node of affected) setGuiState(node, "pointer", states.get(node) ?? Enum.GuiState.Idle);
}

/** Makes `objects` what the pointer is over. `movement` is the mouse's InputObject. */
export function hover(pointer: Pointer, objects: Node[], movement?: Node): void {
  const before = pointer.entered;
  const over = reachedAmong(objects, sinksEverything);
  const now = listOf(over);
  pointer.entered = now;
  pointer.exposed = listOf(reachedAmong(objects, sinksPresses));
  if (over.isEmpty()) pointers.delete(pointer);
  else pointers.add(pointer);
  refreshGuiStates();

  const cross = (node: Node, event: string, inputEvent: string) => {
    fireOnBothSides(node, event, screenArgs(pointer));
    if (movement) fireEvent(node, inputEvent, pack(handleOf(movement)));
  };
  for (const node of nodesIn(before)) if (!now.has(node)) cross(node, "MouseLeave", "InputEnded");
  for (const node of over) if (!before.has(node)) cross(node, "MouseEnter", "InputBegan");
}

export function objectsUnder({ x, y }: Pointer): Node[] {
  return objectsAt(x, y);
}

function buttonsAmong(nodes: Node[]): Node[] {
  return nodes.filter((node) => isA(node, "GuiButton"));
}

export function beginPress(pointer: Pointer, press: Press, objects: Node[]): void {
  const targets = reachedAmong(objects, sinksPresses);
  press.targets = listOf(targets);
  if (press.button === "MouseButton1") {
    primaryPresses.set(pointer, press);
    refreshGuiStates();
    const taker = targets.find((node) => isA(node, "TextBox") || sinksPresses(node));
    pointerPressed(taker, press.input);
  }
  fireOnEach(targets, "InputBegan", pack(handleOf(press.input)));
  for (const button of press.button ? buttonsAmong(targets) : [])
    fireOnBothSides(button, `${press.button}Down`, screenArgs(pointer));
}

function countClick(button: Node): number {
  const isRepeat =
    lastClick.button.has(button) && gameTime() - lastClick.time < MULTI_CLICK_SECONDS;
  const count = isRepeat ? lastClick.count + 1 : 0;
  lastClick = { button: listOf([button]), time: gameTime(), count };
  return count;
}

function click(button: Node, press: Press): void {
  if (press.button === "MouseButton1") return activate(button, press.input, countClick(button));
  fireOnBothSides(button, "MouseButton2Click");
  activateSecondary(button, press.input);
}

/** Whatever heard the press begin hears it end, wherever that is, so that no drag is left stuck. */
export function endPress(pointer: Pointer, press: Press, objects: Node[]): void {
  const reached = reachedAmong(objects, sinksPresses);
  if (primaryPresses.get(pointer) === press) primaryPresses.delete(pointer);
  refreshGuiStates();
  fireOnEach(unionOf(reached, nodesIn(press.targets)), "InputEnded", pack(handleOf(press.input)));
  if (!press.button) return;
  for (const button of buttonsAmong(reached)) {
    fireOnBothSides(button, `${press.button}Up`, screenArgs(pointer));
    if (press.targets.has(button) && !press.isSpent) click(button, press);
  }
}
