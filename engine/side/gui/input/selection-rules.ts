// What may be selected.
import { findAncestor, isA, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { isInPlayerGui } from "./screen";

/** The property with which this kind of instance hides itself and all below it. */
export function visibilityProperty(node: Node): string | undefined {
  if (isA(node, "GuiObject")) return "Visible";
  return isA(node, "LayerCollector") ? "Enabled" : undefined;
}

export function hidesItsContents(node: Node): boolean {
  const property = visibilityProperty(node);
  return property !== undefined && !readProperty<boolean>(node, property);
}

export function isShown(node: Node): boolean {
  return !hidesItsContents(node) && !findAncestor(node, hidesItsContents);
}

export function isSelectable(node: Node): boolean {
  return (
    isA(node, "GuiObject") &&
    readProperty<boolean>(node, "Selectable") &&
    isInPlayerGui(node) &&
    findAncestor(node, (above) => isA(above, "LayerCollector")) !== undefined
  );
}

/** The named groups of `GuiService:AddSelectionParent`, each as a test for its members. */
export const selectionGroups = new Map<string, (node: Node) => boolean>();

/** A step never leaves a named group. */
export function sharesGroups(from: Node, to: Node): boolean {
  for (const [, holds] of selectionGroups) if (holds(from) && !holds(to)) return false;
  return true;
}
