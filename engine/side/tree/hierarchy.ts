// Moving, renaming and destroying instances, with the events that each causes.
import { disconnectAll } from "../../kernel/signal";
import { fail } from "../../kernel/errors";
import { log } from "../../kernel/output";
import { pack } from "../../kernel/varargs";
import { reportProperty, watchers } from "./changes";
import { announceChange, fireEvent } from "./events";
import { announceArrival, announceLeaving } from "./move-events";
import { childrenOf, fullNameOf, isDescendantOf, type Node } from "./node";
import { addChild, removeChild, renameChild } from "./siblings";

function nameOrNull(node: Node | undefined): string {
  return node ? node.name : "NULL";
}

/** The classes that Roblox lets live only under certain others. */
const PARENT_RULES: Record<string, [parents: string[], refusal: string] | undefined> = {
  AdPortal: [["Part"], "AdPortal must be parented to a Part."],
  Animator: [
    ["Humanoid", "AnimationController"],
    "Animator has to be placed under Humanoid or AnimationController!",
  ],
};

function tellWaiters(parent: Node | undefined, child: Node): void {
  const waiters = parent?.childWaiters?.get(child.name);
  if (!waiters) return;
  parent!.childWaiters!.delete(child.name);
  for (const waiter of waiters) waiter(child);
}

function checkMove(node: Node, parent: Node | undefined): void {
  if (node.isParentLocked) {
    fail(
      `The Parent property of ${node.name} is locked, ` +
        `current parent: ${nameOrNull(node.parent)}, new parent ${nameOrNull(parent)}`,
    );
  }
  if (parent === node) fail(`Attempt to set ${fullNameOf(node)} as its own parent`);
  const rule = parent && PARENT_RULES[node.class.name];
  if (rule && !rule[0].includes(parent.class.name)) fail(rule[1]);
  if (parent && (node.children ?? node.unloaded) && isDescendantOf(parent, node)) {
    fail(
      `Attempt to set parent of ${fullNameOf(node)} to ${fullNameOf(parent)} ` +
        "would result in circular reference",
    );
  }
}

function move(node: Node, parent: Node | undefined): void {
  const oldParent = node.parent;
  announceLeaving(node, parent);
  if (oldParent) node.beforeLeaving?.();
  // Adding a child, or removing one that was added, leaves the others unmade.
  if (oldParent && !node.wasMoved) childrenOf(oldParent);
  for (const listener of watchers.beforeMove) listener(node);
  if (oldParent) removeChild(oldParent, node);
  if (parent) addChild(parent, node);
  node.wasMoved = true;
  node.parent = parent;
  for (const listener of watchers.move) listener(node, oldParent);

  announceArrival(node, oldParent);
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
  renameChild(node, name);
  reportProperty(node, "Name", old);
  announceChange(node, "Name");
  tellWaiters(node.parent, node);
}

/** Last first, unlike the children of what is destroyed. */
export function clearChildren(node: Node, spares?: (child: Node) => boolean): void {
  const children = table.clone(childrenOf(node));
  for (const index of $range(children.size() - 1, 0, -1)) {
    const child = children[index];
    if (child.parent === node && !spares?.(child)) destroy(child);
  }
}

function destroyChildren(node: Node): void {
  if (!node.children && !node.unloaded) return;
  for (const child of table.clone(childrenOf(node))) if (child.parent === node) destroy(child);
}

export function destroy(node: Node): void {
  if (node.isDestroyed) return;
  if (node.isParentLocked) fail(`The Parent property of ${node.name} is locked`);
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
