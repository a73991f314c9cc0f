// A node's list of children. A long one is indexed, so that no use of it costs its length.
import type { Node } from "./node";

declare module "./node" {
  interface Node {
    /** Where it last stood among its siblings. */
    slot?: number;
    /** Rises with each child that its parent got, once those are out of that order. */
    arrival?: number;
    isShuffled?: boolean;
    names?: Names;
  }
}

/** It holds while `children` is the node's list, and has `size` of them. */
interface Names {
  children: Node[];
  size: number;
  counts: Map<string, number>;
  /** The first child of each name, where that is known. */
  firsts: Map<string, Node>;
}

/** Roblox keeps the order of this many children. In a longer list, the last fills a gap. */
const SHORT = 20;

let arrivals = 0;

function currentNames({ names, children }: Node): Names | undefined {
  return names && names.children === children && names.size === children.size() ? names : undefined;
}

function enter(names: Names, child: Node): void {
  const count = names.counts.get(child.name) ?? 0;
  names.counts.set(child.name, count + 1);
  names.size++;
  if (count === 0) names.firsts.set(child.name, child);
}

function strike(names: Names, child: Node): void {
  const count = names.counts.get(child.name)!;
  if (count > 1) names.counts.set(child.name, count - 1);
  else names.counts.delete(child.name);
  names.size--;
  if (names.firsts.get(child.name) === child) names.firsts.delete(child.name);
}

function slotOf(children: Node[], child: Node): number {
  if (children[child.slot ?? 0] !== child) children.forEach((each, at) => (each.slot = at));
  return child.slot ?? 0;
}

/** For a child that has a new name or place, and may now come before its namesakes. */
function promote(names: Names, child: Node): void {
  const first = names.firsts.get(child.name);
  if (first && slotOf(names.children, child) < slotOf(names.children, first)) {
    names.firsts.set(child.name, child);
  }
}

/** Among the children that have been made. */
export function firstNamed(parent: Node, name: string): Node | undefined {
  const { children } = parent;
  if (!children) return undefined;
  let names = currentNames(parent);
  if (!names && children.size() > SHORT) {
    names = parent.names = { children, size: 0, counts: new Map(), firsts: new Map() };
    for (const child of children) enter(names, child);
  }
  if (names && !names.counts.has(name)) return undefined;
  const known = names?.firsts.get(name);
  if (known) return known;
  for (const child of children) {
    if (child.name !== name) continue;
    names?.firsts.set(name, child);
    return child;
  }
  return undefined;
}

export function addChild(parent: Node, child: Node): void {
  const names = currentNames(parent);
  const count = (parent.children ??= []).push(child);
  if (count > SHORT) child.slot = count - 1;
  if (parent.isShuffled) child.arrival = arrivals++;
  if (names) enter(names, child);
}

export function removeChild(parent: Node, child: Node): void {
  const children = parent.children!;
  const names = currentNames(parent);
  if (names) strike(names, child);
  const count = children.size();
  if (count <= SHORT || children[count - 1] === child) {
    children.remove(count <= SHORT ? children.indexOf(child) : count - 1);
    return;
  }
  if (!parent.isShuffled) for (const each of children) each.arrival = arrivals++;
  parent.isShuffled = true;
  const slot = slotOf(children, child);
  const last = children.pop()!;
  children[slot] = last;
  last.slot = slot;
  if (names) promote(names, last);
}

export function renameChild(child: Node, name: string): void {
  const names = child.parent && currentNames(child.parent);
  if (names) strike(names, child);
  child.name = name;
  if (!names) return;
  enter(names, child);
  promote(names, child);
}

/** Some of a node's children, as they were added, which is how a GUI breaks ties. Sorts in place. */
export function inOrderOfArrival(parent: Node, children: Node[]): Node[] {
  if (!parent.isShuffled) return children;
  // Those that were made late had no number, and come first as the list has them.
  children.forEach((child, at) => (child.arrival ??= at - children.size()));
  return children.sort((a, b) => a.arrival! < b.arrival!);
}
