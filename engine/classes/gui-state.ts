// `Interactable`, which descendants inherit, and the `GuiState` that follows from it.
import type { Behaviour } from "../instances/behaviour";
import { announceChange } from "../instances/events";
import { descendantsOf, isA, type Node } from "../instances/node";
import { readProperty, storeProperty, writeProperty } from "../instances/values";
import type { Properties } from "./views";

/** The object itself or the ancestor whose `Interactable` is false. */
export function disablerOf(node: Node): Node | undefined {
  for (let at: Node | undefined = node; at && !isA(at, "LayerCollector"); at = at.parent) {
    if (isA(at, "GuiObject") && !readProperty<boolean>(at, "Interactable")) return at;
  }
  return undefined;
}

function guiStateOf(node: Node): Enum.GuiState {
  return disablerOf(node) ? Enum.GuiState.NonInteractable : readProperty(node, "GuiState");
}

export function setGuiState(node: Node, state: Enum.GuiState): void {
  const before = guiStateOf(node);
  storeProperty(node, "GuiState", state);
  if (guiStateOf(node) !== before) announceChange(node, "GuiState");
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
  GuiState: { initial: () => Enum.GuiState.Idle, get: guiStateOf },
  InputSink: { initial: () => Enum.InputSink.None },
  Interactable: { set: setInteractable },
};

export const behaviours: Record<string, Behaviour> = {
  GuiButton: { properties: { InputSink: { initial: () => Enum.InputSink.Activate } } },
};
