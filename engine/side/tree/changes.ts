// The one stream of changes to this side's instances. It feeds layout, replication and physics.
import type { Class } from "./class";
import type { Node } from "./node";

/** All but `afterMove` hear before any script does, so that handlers never read a stale value. */
export interface Watcher {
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

/** Hears of a stored property, or `Name`. `old` is nil where the default held. */
export type PropertyListener = (
  node: Node,
  name: string,
  old: unknown,
  isQuiet: boolean | undefined,
) => void;

/** Its answer is remembered, so that a write calls only those whom it concerns. */
type Concerns = (owner: Class, name: string) => boolean;

const propertyWatchers: [PropertyListener, Concerns | undefined][] = [];
const asked: Class[] = [];

export function watchProperties(listener: PropertyListener, concerns?: Concerns): void {
  propertyWatchers.push([listener, concerns]);
  for (const owner of asked) owner.listeners.clear();
  asked.clear();
}

function findListeners(owner: Class, name: string): PropertyListener[] {
  const listeners = propertyWatchers.mapFiltered(([listener, concerns]) =>
    !concerns || concerns(owner, name) ? listener : undefined,
  );
  if (owner.listeners.isEmpty()) asked.push(owner);
  owner.listeners.set(name, listeners);
  return listeners;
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
  const listeners = node.class.listeners.get(name) ?? findListeners(node.class, name);
  for (const listener of listeners) listener(node, name, old, isQuiet);
}
