// What scripts hear of a move, in the order that Studio fires it.
import { fire, type Signal } from "../../kernel/signal";
import { pack } from "../../kernel/varargs";
import { hasDescendantSignals, listenedSignal, markAncestrySignal } from "./events";
import { handleOf } from "./handle";
import { childrenOf, descendantsOf, isDescendantOf, type Node } from "./node";

/** Tells `from` and those above it, short of any that also holds `other`, of the whole subtree. */
function announceDescendants(event: string, node: Node, from?: Node, other?: Node): void {
  if (!hasDescendantSignals()) return;
  const signals: Signal[] = [];
  for (let ancestor = from; ancestor; ancestor = ancestor.parent) {
    const signal = listenedSignal(ancestor, event);
    if (!signal) continue;
    if (other && (other === ancestor || isDescendantOf(other, ancestor))) break;
    signals.push(signal);
  }
  if (signals.isEmpty()) return;
  for (const descendant of descendantsOf(node, [node])) {
    for (const signal of signals) fire(signal, pack(handleOf(descendant)));
  }
}

function announceChild(parent: Node | undefined, event: string, child: Node): void {
  const signal = parent && listenedSignal(parent, event);
  if (signal) fire(signal, pack(handleOf(child)));
}

/** Children before their parents. */
function announceAncestry(listener: Node, moved: Node): void {
  if (!listener.leadsToAncestrySignal) return;
  for (const child of table.clone(childrenOf(listener))) announceAncestry(child, moved);
  const signal = listenedSignal(listener, "AncestryChanged");
  if (signal) fire(signal, pack(handleOf(moved), handleOf(moved.parent)));
}

export function announceLeaving(node: Node, newParent: Node | undefined): void {
  announceDescendants("DescendantRemoving", node, node.parent, newParent);
}

export function announceArrival(node: Node, oldParent: Node | undefined): void {
  const { parent } = node;
  if (node.leadsToAncestrySignal) markAncestrySignal(parent);
  announceChild(oldParent, "ChildRemoved", node);
  announceDescendants("DescendantAdded", node, parent, oldParent);
  announceChild(parent, "ChildAdded", node);
  announceAncestry(node, node);
}
