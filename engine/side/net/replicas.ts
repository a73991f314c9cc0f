// A client's nodes. Each is made from the server's when something first reaches it.
import type { PlaceRecord } from "../../../types/place";
import { fail } from "../../kernel/errors";
import { whileMaking } from "../tree/changes";
import { classOrStandIn, initialise } from "../tree/class";
import { anyNodeBehind, handleOf } from "../tree/handle";
import { childrenOf, findAncestor, fullNameOf, type Node } from "../tree/node";
import { setSource } from "../tree/place";
import { storeTag } from "../tree/tags";
import { ownValues } from "../tree/values";
import { type Batch, changesSince, childrenAt, nameAt, parentAt } from "./history";
import type { Link } from "./link";
import { isShownIn, LOCAL_PROPERTIES } from "./visibility";

declare module "../tree/node" {
  interface Node {
    /** The server's node, of which this is a client's copy. */
    origin?: Node;
    /** Its references, by name, to nodes of the server that have not arrived. */
    awaited?: Map<string, Node>;
  }
}

/** After this many look-ups by name, listing a folder is cheaper than searching the server's. */
const MOST_SEARCHES = 8;

let link: Link;

/** The last change that has been applied. Values arrive merged, and so count to the batch's end. */
export const position = { structure: 0, values: 0 };

/** By the server's node: the copies that it keeps up to date, and those that it has taken away. */
export const present = new Map<Node, Node>();
export const away = setmetatable(new Map<Node, Node>(), { __mode: "v" });

/** The copies that have a reference to each node that has not arrived, with the order of asking. */
export const awaiting = new WeakMap<Node, WeakMap<Node, number>>();
let referencesAwaited = 0;

export interface State {
  name: string;
  values: Map<string, unknown> | undefined;
  attributes: Map<string, unknown> | undefined;
  tags: string[];
}

const NO_TAGS: string[] = [];

/** What the client may know of a server's node. Its tables may be the server's own. */
export function stateOf(origin: Node): State {
  let { name, values, attributes, tags = NO_TAGS } = origin;
  if (!origin.lastChange) return { name, values, attributes, tags };
  values = table.clone(values ?? new Map<string, unknown>());
  attributes = table.clone(attributes ?? new Map<string, unknown>());
  for (const { kind, name: key, old, index } of changesSince(origin, position.structure)) {
    if (kind === "tag") tags = old ? [...tags, key] : tags.filter((tag) => tag !== key);
    else if (index <= position.values) continue;
    else if (kind === "attribute") attributes.set(key, old);
    else if (key === "Name") name = old as string;
    else values.set(key, old);
  }
  return { name, values, attributes, tags };
}

export function isSent(name: string, value: unknown): boolean {
  return !LOCAL_PROPERTIES.has(name) && !typeIs(value, "function");
}

/** The client's value for a property. A reference to what has not arrived is nil until it does. */
export function translate(replica: Node, name: string, value: unknown): unknown {
  replica.awaited?.delete(name);
  const target = anyNodeBehind(value);
  if (!target) return value;
  const found = replicaOf(target);
  if (found) return handleOf(found);
  (replica.awaited ??= new Map()).set(name, target);
  if (!awaiting.has(target)) awaiting.set(target, new WeakMap());
  awaiting.get(target)!.set(replica, referencesAwaited++);
  return undefined;
}

/** The client's value for an attribute. A handle to what has not arrived is empty. */
export function translateAttribute(value: unknown): unknown {
  if (!typeIs(value, "InstanceHandle")) return value;
  const target = anyNodeBehind(value.Get());
  return new InstanceHandle(handleOf(target && replicaOf(target)));
}

function fill(replica: Node, { values, attributes, tags }: State): void {
  const origin = replica.origin!;
  attributes?.forEach((value, key) =>
    (replica.attributes ??= new Map()).set(key, translateAttribute(value)),
  );
  for (const tag of tags) storeTag(replica, tag);
  if (values) {
    // Most nodes are never written to, and share one table among all sides.
    replica.values = values;
    replica.sharesValues = true;
    if (values === origin.values) origin.sharesValues = true;
    for (const [name, value] of values) {
      if (!isSent(name, value)) ownValues(replica).delete(name);
      else if (typeIs(value, "Instance"))
        ownValues(replica).set(name, translate(replica, name, value));
    }
  }
  initialise(replica);
}

/** The children that the server has given a node, as far as the client has heard. */
export function shownChildren(origin: Node, now?: Node[]): Node[] {
  return childrenAt(origin, position.structure, now).filter((child) =>
    isShownIn(origin, child, link.player),
  );
}

/** A copy with no children. */
export function createReplica(origin: Node, parent?: Node): Node {
  const state = stateOf(origin);
  const replica: Node = {
    class: classOrStandIn(origin.class.name),
    name: state.name,
    parent,
    origin,
  };
  present.set(origin, replica);
  if (!origin.isCopied && origin.lastChange) {
    link.origin.lastMissed = math.max(link.origin.lastMissed, origin.lastChange.index);
  }
  origin.isCopied = true;
  if (origin.source) {
    replica.source = origin.source;
    replica.placeId = origin.placeId;
  }
  if (replica.class.facts.service || origin === link.origin.root) replica.isParentLocked = true;
  const hasChildren = origin.children ?? origin.unloaded ?? origin.lastLoss;
  if (hasChildren && (parent || origin === link.origin.root)) leaveUnloaded(replica, origin);
  whileMaking(replica, fill, state);
  return replica;
}

function leaveUnloaded(replica: Node, origin: Node): void {
  // One that has arrived since, or that the client has moved, is accounted for elsewhere.
  const adopt = (child: Node) => {
    const copy = present.get(child) ?? createReplica(child, replica);
    return copy.parent === replica && !copy.wasMoved ? copy : undefined;
  };
  let searches = 0;
  replica.unloaded = {
    all: () => shownChildren(origin).mapFiltered(adopt),
    named: (name) => {
      if (!origin.unloaded && ++searches > MOST_SEARCHES) {
        return childrenOf(replica).find((child) => child.name === name);
      }
      const placed = origin.unloaded?.named(name);
      if (placed) return isShownIn(origin, placed, link.player) ? adopt(placed) : undefined;
      const made = shownChildren(origin, origin.children ?? []);
      return made.filter((child) => nameAt(child, position.values) === name).mapFiltered(adopt)[0];
    },
  };
}

/** The client's copy of a server's node, unless it may not see that or has yet to hear of it. */
export function replicaOf(origin: Node): Node | undefined {
  const known = present.get(origin) ?? away.get(origin);
  if (known) return known;
  const parent = parentAt(origin, position.structure);
  if (!parent) return origin === link.origin.root ? createReplica(origin) : undefined;
  const above = isShownIn(parent, origin, link.player) ? replicaOf(parent) : undefined;
  // Making the parent may make this node too, through a reference.
  return present.get(origin) ?? (above?.unloaded ? createReplica(origin, above) : undefined);
}

function fromPlace(record: PlaceRecord): Node | undefined {
  const origin = link.origin.nodeFor(record);
  // A file that the project leaves out is each side's own.
  if (origin !== link.origin.root && !findAncestor(origin, (each) => each === link.origin.root)) {
    return undefined;
  }
  return (
    replicaOf(origin) ??
    fail(`A client cannot reach ${fullNameOf(origin)}, which stays on the server`)
  );
}

/** The batches that this client has yet to apply, oldest first. */
export function unheardBatches(): Batch[] {
  const { items, first, size } = link.toClient;
  const batches: Batch[] = [];
  for (const index of $range(first, first + size - 1)) batches.push(items.get(index)!.item);
  const open = link.origin.openBatch();
  if (open) batches.push(open);
  return batches;
}

function loadTagged(): void {
  for (const origin of link.origin.taggedNodes()) replicaOf(origin);
  for (const { wanted } of unheardBatches()) {
    for (const change of wanted) if (change.kind === "tag") replicaOf(change.node);
  }
}

/** Makes this side's DataModel a copy of the server's. */
export function replicate(given: Link): void {
  link = given;
  position.structure = position.values = link.start;
  setSource({ root: () => replicaOf(link.origin.root)!, nodeFor: fromPlace, loadTagged });
}
