// The one stream of changes to this side's instances. It feeds layout, replication and physics.
import type { Node } from "./node";

/** All but `afterMove` hear before any script does, so that handlers never read a stale value. */
export interface Watcher {
  /** A stored property, or `Name`. `old` is nil where the default held. */
  property: (node: Node, name: string, old: unknown, isQuiet: boolean | undefined) => void;
  attribute: (node: Node, name: string, old: unknown) => void;
  tag: (node: Node, tag: string, isAdded: boolean) => void;
  /** While the node is still in its parent's `children`. */
  beforeMove: (node: Node) => void;
  /** Of the moved node, and not of its descendants. */
  move: (node: Node, oldParent: Node | undefined) => void;
  /** The same, once scripts have heard. It may fire events of its own. */
  afterMove: (node: Node, oldParent: Node | undefined) => void;
  /** `Clone` has made a copy, whose hooks have yet to run. */
  copy: (original: Node, copy: Node) => void;
  /** Before the node leaves its parent. */
  destroy: (node: Node) => void;
}

export const watchers: { [Kind in keyof Watcher]: Watcher[Kind][] } = {
  property: [],
  attribute: [],
  tag: [],
  beforeMove: [],
  move: [],
  afterMove: [],
  copy: [],
  destroy: [],
};

export function watchChanges(watcher: Partial<Watcher>): void {
  for (const [kind, listener] of pairs(watcher)) (watchers[kind] as Callback[]).push(listener);
}

/** The node that is getting its first values, which are no change. */
let unfinished: Node | undefined;

export function whileMaking<Source>(
  node: Node,
  fill: (node: Node, source: Source) => void,
  source: Source,
): void {
  const outer = unfinished;
  unfinished = node;
  fill(node, source);
  unfinished = outer;
}

export function reportProperty(node: Node, name: string, old: unknown, isQuiet?: boolean): void {
  if (node === unfinished) return;
  for (const listener of watchers.property) listener(node, name, old, isQuiet);
}
