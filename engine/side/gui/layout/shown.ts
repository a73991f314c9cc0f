import type { Node } from "../../tree/node";
import { isInGame } from "../../tree/place";
import { cellOf } from "./cells";

/** Until then Roblox gives an object no screen, and measures none of its text. */
export function hasBeenInGame(node: Node): boolean {
  if ((cellOf(node).wasInGame ||= isInGame(node))) return true;
  // So that layout hears when it arrives.
  for (let above = node.parent; above; above = above.parent) cellOf(above);
  return false;
}
