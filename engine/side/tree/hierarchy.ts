// Moving, renaming and destroying instances, with the events that each causes.
import { disconnectAll, fire } from "../../kernel/signal";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { pack } from "../../kernel/varargs";
import { reportProperty, watchers } from "./changes";
import { announceChange, fireEvent, listenedSignal } from "./events";
import { handleOf } from "./handle";
import { childrenOf, descendantsOf, fullNameOf, isDescendantOf, type Node } from "./node";

function nameOrNull(node: Node | undefined): string {
  return node ? node.name : "NULL";
}

/** Fires an event on `ancestor` and all above it, for the node and each of its descendants. */
function announceDescendants(ancestor: Node | undefined, event: string, node: Node): void {
  let moved: Node[] | undefined;
  for (let listener = ancestor; listener; listener = listener.parent) {
    const signal = listenedSignal(listener, event);
    if (!signal) continue;
    moved ??= descendantsOf(node, [node]);
    for (const descendant of moved) fire(signal, pack(handleOf(descendant)));
  }
}

function announceChild(parent: Node, event: string, child: Node): void {
  const signal = listenedSignal(parent, event);
  if (signal) fire(signal, pack(handleOf(child)));
}

function announceAncestry(listener: Node, moved: Node): void {
  const signal = listenedSignal(listener, "AncestryChanged");
  if (signal) fire(signal, pack(handleOf(moved), handleOf(moved.parent)));
  if (!listener.children && !listener.unloaded) return;
  for (const child of table.clone(childrenOf(listener))) announceAncestry(child, moved);
}

function tellWaiters(parent: Node | undefined, child: Node): void {
  if (!parent?.childWatchers) return;
  for (const watcher of table.clone(parent.childWatchers)) watcher(child);
}

function checkMove(node: Node, parent: Node | undefined): void {
  if (node.isParentLocked) {
    fail(
      `The Parent property of ${node.name} is locked, ` +
        `current parent: ${nameOrNull(node.parent)}, new parent ${nameOrNull(parent)}`,
    );
  }
  if (parent === node) fail(`Attempt to set ${fullNameOf(node)} as its own parent`);
  if (parent && isDescendantOf(parent, node)) {
    fail(
      `Attempt to set parent of ${fullNameOf(node)} to ${fullNameOf(parent)} ` +
        "would result in circular reference",
    );
  }
}

function removeChild(siblings: Node[], child: Node): void {
  if (siblings[siblings.size() - 1] === child) siblings.pop();
  else siblings.remove(siblings.indexOf(child));
}

function move(node: Node, parent: Node | undefined): void {
  const oldParent = node.parent;
  announceDescendants(oldParent, "DescendantRemoving", node);
  if (oldParent) node.beforeLeaving?.();
  // Adding a child, or removing one that was added, leaves the others unmade.
  if (oldParent && !node.wasMoved) childrenOf(oldParent);
  for (const listener of watchers.beforeMove) listener(node);
  if (oldParent) removeChild(oldParent.children!, node);
  if (parent) (parent.children ??= []).push(node);
  node.wasMoved = true;
  node.parent = parent;
  for (const listener of watchers.move) listener(node, oldParent);

  if (oldParent) announceChild(oldParent, "ChildRemoved", node);
  if (parent) announceChild(parent, "ChildAdded", node);
  announceDescendants(parent, "DescendantAdded", node);
  announceAncestry(node, node);
}

export function setParent(node: Node, parent: Node | undefined): void {
  const oldParent = node.parent;
  if (parent === oldParent) return;
  checkMove(node, parent);
  if (node.isReparenting) {
    return log(
      "warn",
      `Something unexpectedly tried to set the parent of ${node.name} to ${nameOrNull(parent)} ` +
        `while trying to set the parent of ${node.name}. Current parent is ${nameOrNull(oldParent)}.`,
    );
  }
  node.isReparenting = true;
  const [moved, problem] = pcall(move, node, parent);
  node.isReparenting = undefined;
  if (!moved) error(problem, 0);

  for (const listener of watchers.afterMove) listener(node, oldParent);
  announceChange(node, "Parent");
  if (node.parent === parent) tellWaiters(parent, node);
}

export function rename(node: Node, name: string): void {
  if (name === node.name) return;
  // Unloaded children are looked up by the names that the place gave them.
  if (node.parent && !node.wasMoved) childrenOf(node.parent);
  const old = node.name;
  node.name = name;
  reportProperty(node, "Name", old);
  announceChange(node, "Name");
  tellWaiters(node.parent, node);
}

export function destroyChildren(node: Node): void {
  if (!node.children && !node.unloaded) return;
  for (const child of table.clone(childrenOf(node))) if (child.parent === node) destroy(child);
}

export function destroy(node: Node): void {
  if (node.isDestroyed) return;
  checkMove(node, undefined);
  node.isDestroyed = true;
  for (const listener of watchers.destroy) listener(node);
  fireEvent(node, "Destroying", pack());
  setParent(node, undefined);
  // A move in progress has refused to let go of it.
  node.isDestroyed = node.parent === undefined;
  if (!node.isDestroyed) return;
  node.isParentLocked = true;
  destroyChildren(node);
  node.signals?.forEach((signal) => disconnectAll(signal));
}
