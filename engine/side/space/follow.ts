// The stream of changes, sorted by class, with moves only where they concern a world.
import { watchChanges, watchProperties } from "../tree/changes";
import type { Class } from "../tree/class";
import { descendantsOf, type Node } from "../tree/node";

export interface Follower {
  /** It has entered or left a world, with an ancestor or alone, or has itself moved within one. */
  moved?: (node: Node) => void;
  changed?: (node: Node, name: string, old: unknown) => void;
  /** The properties of which `changed` hears. By default, all. */
  of?: ReadonlyArray<string>;
}

type Moved = NonNullable<Follower["moved"]>;

const registered: [className: string, moved: Moved][] = [];
const byClass = new Map<Class, Moved[]>();

export function follow(className: string, { moved, changed, of }: Follower): void {
  if (changed) {
    watchProperties(
      changed,
      (owner, name) => owner.lineage.has(className) && (!of || of.includes(name)),
    );
  }
  if (!moved) return;
  registered.push([className, moved]);
  byClass.clear();
}

function followersOf(owner: Class): Moved[] {
  let followers = byClass.get(owner);
  if (followers) return followers;
  followers = registered.mapFiltered(([name, each]) =>
    owner.lineage.has(name) ? each : undefined,
  );
  byClass.set(owner, followers);
  return followers;
}

/** Answers for nodes that lie deeper than this, so that building a chain does not walk it for each link. */
const DEEP = 32;
let deepAnswers: WeakMap<Node, Node | false> | undefined;

/** The nearest Workspace, WorldModel or JointsService, from `start` upwards. */
export function containerAt(start: Node | undefined): Node | undefined {
  let [node, depth] = [start, 0];
  while (node && !node.class.lineage.has("WorldRoot") && node.class.name !== "JointsService") {
    const known = deepAnswers?.get(node);
    node = known === undefined ? node.parent : known || undefined;
    depth++;
  }
  if (depth > DEEP) (deepAnswers ??= new WeakMap()).set(start!, node ?? false);
  return node;
}

/** The Workspace or WorldModel that a node is in. */
export function worldOf(node: Node): Node | undefined {
  const container = containerAt(node.parent);
  return container?.class.name === "JointsService" ? undefined : container;
}

export function reportMoved(node: Node): void {
  for (const moved of followersOf(node.class)) moved(node);
}

watchChanges({
  beforeMove: (node) => {
    if (deepAnswers && (node.children || deepAnswers.has(node))) deepAnswers = undefined;
  },
  move: (node, oldParent) => {
    const before = containerAt(oldParent);
    if (before !== containerAt(node.parent)) descendantsOf(node, [node]).forEach(reportMoved);
    else if (before) reportMoved(node);
  },
});
