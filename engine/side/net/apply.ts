// Applies a server's changes to a client's nodes, with the events that each causes.
import { writeAttribute } from "../tree/attributes";
import { behaviourOf, type Class, inherited, propertyFacts } from "../tree/class";
import { destroy, rename, setParent } from "../tree/hierarchy";
import { childrenOf, isDescendantOf, type Node } from "../tree/node";
import { addTag, removeTag } from "../tree/tags";
import { storeProperty, writeProperty } from "../tree/values";
import type { Move, ValueChange } from "./history";
import {
  awaiting,
  away,
  shownChildren,
  createReplica,
  isSent,
  position,
  present,
  replicaOf,
  stateOf,
  translate,
  translateAttribute,
} from "./replicas";
import { includes } from "./visibility";

declare module "../tree/node" {
  interface Node {
    /** Whether a move of the server's only repeats one that this client has made and gone on from. */
    isEcho?: (parent: Node | undefined) => boolean;
  }
}

type Hook = (replica: Node, value: never) => void;

const hooks = new Map<Class, Record<string, Hook | false | undefined>>();

function findHook(start: Class, name: string): Hook | undefined {
  return inherited(start, (owner) => {
    const property = behaviourOf(owner).properties?.[name];
    return property && (property.receive ?? property.set);
  });
}

function hookFor(owner: Class, name: string): Hook | false {
  let known = hooks.get(owner);
  if (!known) hooks.set(owner, (known = {}));
  return (known[name] ??= findHook(owner, name) ?? false);
}

function receiveProperty(replica: Node, name: string, sent: unknown, isQuiet?: boolean): void {
  if (name === "Name") return rename(replica, sent as string);
  const value = translate(replica, name, sent);
  if (replica.values?.get(name) === value) return;
  if (isQuiet) return storeProperty(replica, name, value, true);
  const hook = hookFor(replica.class, name);
  const isValue = value !== undefined || propertyFacts(replica.class, name)?.type === "Ref";
  if (hook && isValue) hook(replica, value as never);
  else writeProperty(replica, name, value);
}

export function applyValue({ kind, index, node, name, old, value, isQuiet }: ValueChange): void {
  // A tag concerns CollectionService, though nothing has reached the node yet.
  if (kind === "tag") replicaOf(node);
  position.structure = index;
  const replica = present.get(node);
  if (!replica) return;
  // Most of what a server sends is physics' work, which is always news.
  if (isQuiet && (name === "CFrame" || typeIs(value, "vector")))
    return storeProperty(replica, name, value, true);
  if (old === value) return;
  if (kind === "property") receiveProperty(replica, name, value, isQuiet);
  else if (kind === "attribute") writeAttribute(replica, name, translateAttribute(value));
  else if (value) addTag(replica, name);
  else removeTag(replica, name);
}

/** Catches up with what changed while a node was away. */
function refresh(replica: Node, origin: Node): void {
  const { name, values, attributes, tags } = stateOf(origin);
  rename(replica, name);
  for (const [key, value] of table.clone(replica.values ?? new Map<string, unknown>())) {
    if (!values?.has(key) && isSent(key, value)) receiveProperty(replica, key, undefined);
  }
  replica.awaited = undefined;
  values?.forEach((value, key) => isSent(key, value) && receiveProperty(replica, key, value));
  replica.attributes?.forEach(
    (_, key) => attributes?.has(key) || writeAttribute(replica, key, undefined),
  );
  attributes?.forEach((value, key) => writeAttribute(replica, key, translateAttribute(value)));
  for (const tag of table.clone(replica.tags ?? []))
    if (!tags.includes(tag)) removeTag(replica, tag);
  for (const tag of tags) addTag(replica, tag);
}

/** What the client itself has destroyed stays so, and so does a tree that it has turned over. */
function place(replica: Node, parent: Node | undefined): void {
  if (replica.isParentLocked || (parent && isDescendantOf(parent, replica))) return;
  setParent(replica, parent);
}

/** The node comes first, and then each of its children in the same way. */
function enter(origin: Node, parent: Node | undefined, arrived: Node[]): void {
  let replica = away.get(origin);
  away.delete(origin);
  if (replica && !replica.isDestroyed) {
    present.set(origin, replica);
    for (const child of table.clone(childrenOf(replica))) if (child.origin) place(child, undefined);
    refresh(replica, origin);
  } else {
    replica = createReplica(origin);
  }
  if (awaiting.has(origin)) arrived.push(origin);
  place(replica, parent);
  for (const child of shownChildren(origin)) enter(child, replica, arrived);
}

function resolveReferencesTo(target: Node): void {
  const order = awaiting.get(target)!;
  awaiting.delete(target);
  const holders: Node[] = [];
  order.forEach((_, holder) => holders.push(holder));
  for (const holder of holders.sort((a, b) => order.get(a)! < order.get(b)!)) {
    for (const [name, awaited] of table.clone(holder.awaited ?? new Map<string, Node>())) {
      if (awaited === target) receiveProperty(holder, name, target.handle);
    }
  }
}

/** Stops following a tree. All of it is made first, since the server's may now change unheard. */
export function letGo(origin: Node): void {
  const replica = present.get(origin);
  if (replica) {
    childrenOf(replica);
    away.set(origin, replica);
  }
  for (const child of shownChildren(origin)) letGo(child);
  present.delete(origin);
}

export function applyMove(move: Move, player: Node): void {
  const { node, to, index } = move;
  const isShown = includes(move.after, player);
  const parent = isShown ? replicaOf(to!) : undefined;
  const replica = includes(move.before, player) ? replicaOf(node) : undefined;
  if (replica) {
    // Its old siblings must be listed while it is still one of them.
    if (!replica.wasMoved && replica.parent) childrenOf(replica.parent);
    if (!isShown) letGo(node);
  }
  position.structure = index;

  if (replica && move.isDestroyed) {
    replica.isParentLocked = undefined;
    destroy(replica);
  } else if (replica) {
    if (!replica.isEcho?.(parent)) place(replica, parent);
  } else if (isShown) {
    const arrived: Node[] = [];
    enter(node, parent, arrived);
    arrived.forEach(resolveReferencesTo);
  }
}
