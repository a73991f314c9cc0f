// Knows which instances were a player who has left, or a character that is gone, or part of one.
import { findAncestor, type Node } from "../../side/tree/node";
import { visitListed } from "./paths";
import type { Session } from "./session";

/** Destroying takes a tree apart, so each node is marked with its root beforehand. */
const roots = new WeakMap<Node, Node>();

function isPerson({ clients }: Session, { name, class: { name: className } }: Node): boolean {
  return className === "Player" || (className === "Model" && clients.has(name));
}

/** True if the node, which is about to be destroyed, is a Player or a character. */
export function markDeparted(session: Session, node: Node): boolean {
  if (!isPerson(session, node)) return false;
  visitListed(node, (each) => each !== node && roots.set(each, node));
  return true;
}

/** The Player or character that a node is, or was in, if that has gone. */
export function departedOf(session: Session, node: Node): Node | undefined {
  const top = findAncestor(node, ({ parent }) => !parent) ?? node;
  return roots.get(top) ?? (isPerson(session, top) ? top : undefined);
}
