// The stream of changes, sorted by class, with moves only where they concern a world.
import { watchChanges } from "../tree/changes";
import type { Class } from "../tree/class";
import { descendantsOf, type Node } from "../tree/node";

export interface Follower {
  /** It has entered or left a world, with an ancestor or alone, or has itself moved within one. */
  moved?: (node: Node) => void;
  changed?: (node: Node, name: string, old: unknown) => void;
}

const registered: [className: string, follower: Follower][] = [];
const byClass = new Map<Class, Follower[]>();

export function follow(className: string, follower: Follower): void {
  registered.push([className, follower]);
  byClass.clear();
}

function followersOf(owner: Class): Follower[] {
  let followers = byClass.get(owner);
  if (followers) return followers;
  followers = registered.mapFiltered(([name, each]) =>
    owner.lineage.has(name) ? each : undefined,
  );
  byClass.set(owner, followers);
  return followers;
}

/** The nearest Workspace, WorldModel or JointsService, from `start` upwards. */
export function containerAt(start: Node | undefined): Node | undefined {
  for (let node = start; node; node = node.parent) {
    if (node.class.lineage.has("WorldRoot") || node.class.name === "JointsService") return node;
  }
  return undefined;
}

/** The Workspace or WorldModel that a node is in. */
export function worldOf(node: Node): Node | undefined {
  const container = containerAt(node.parent);
  return container?.class.name === "JointsService" ? undefined : container;
}

export function reportMoved(node: Node): void {
  for (const { moved } of followersOf(node.class)) moved?.(node);
}

watchChanges({
  property: (node, name, old) => {
    for (const { changed } of followersOf(node.class)) changed?.(node, name, old);
  },
  move: (node, oldParent) => {
    const before = containerAt(oldParent);
    if (before !== containerAt(node.parent)) descendantsOf(node, [node]).forEach(reportMoved);
    else if (before) reportMoved(node);
  },
});
