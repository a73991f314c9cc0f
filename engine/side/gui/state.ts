// `Interactable`, which descendants inherit, and the `GuiState` that follows from it.
import type { Behaviour } from "../tree/behaviour";
import { announceChange } from "../tree/events";
import { descendantsOf, isA, type Node } from "../tree/node";
import { readProperty, writeProperty } from "../tree/values";
import type { Properties } from "../tree/views";

/** The object itself or the ancestor whose `Interactable` is false. */
export function disablerOf(node: Node): Node | undefined {
  for (let at: Node | undefined = node; at && !isA(at, "LayerCollector"); at = at.parent) {
    if (isA(at, "GuiObject") && !readProperty<boolean>(at, "Interactable")) return at;
  }
  return undefined;
}

/** Kept apart, so that the mouse leaving a selected object does not make it idle. */
const states = {
  pointer: new WeakMap<Node, Enum.GuiState>(),
  selection: new WeakMap<Node, Enum.GuiState>(),
};

export function guiStateOf(node: Node): Enum.GuiState {
  const { Idle, Hover, Press, NonInteractable } = Enum.GuiState;
  if (disablerOf(node)) return NonInteractable;
  const has = (state: Enum.GuiState) =>
    states.pointer.get(node) === state || states.selection.get(node) === state;
  if (has(Press)) return Press;
  return has(Hover) ? Hover : Idle;
}

/** Each hears of an object whose state the player has changed. */
export const stateObservers: Array<(node: Node) => void> = [];

export function setGuiState(node: Node, source: keyof typeof states, state: Enum.GuiState): void {
  const before = guiStateOf(node);
  states[source].set(node, state);
  if (guiStateOf(node) === before) return;
  for (const observer of stateObservers) observer(node);
  announceChange(node, "GuiState");
}

function setInteractable(node: Node, isInteractable: boolean): void {
  const watched = descendantsOf(node, [node]).filter(
    (each) => each.signals !== undefined && isA(each, "GuiObject"),
  );
  const before = watched.map(guiStateOf);
  writeProperty(node, "Interactable", isInteractable);
  watched.forEach((each, index) => {
    if (guiStateOf(each) !== before[index]) announceChange(each, "GuiState");
  });
}

export const INTERACTION: Properties = {
  GuiState: { get: guiStateOf },
  InputSink: { initial: () => Enum.InputSink.None },
  Interactable: { set: setInteractable },
};

export const behaviours: Record<string, Behaviour> = {
  GuiButton: { properties: { InputSink: { initial: () => Enum.InputSink.Activate } } },
};
