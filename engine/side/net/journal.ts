// Writes down a server's changes, in the order in which its clients must hear of them.
import { currentFrame } from "../../kernel/clock";
import { watchChanges, watchProperties } from "../tree/changes";
import { descendantsOf, type Node } from "../tree/node";
import type { Message } from "../tree/peers";
import type { Batch, Change, Move, ValueChange } from "./history";
import { type Audience, audienceOf, LOCAL_PROPERTIES } from "./visibility";

declare module "../tree/node" {
  interface Node {
    /** A client may have seen it. If it is hidden now, a client that lags may still make it. */
    wasShared?: boolean;
  }
}

let open: Batch | undefined;
let openedAfter = 0;
let lastSize = 0;
const spares: ValueChange[] = [];
/** The open batch's attributes, by name and node. A node may have too many of them to search. */
const unsentAttributes = new Map<string, Map<Node, ValueChange>>();
let lastIndex = 0;
let isRecording = false;

/** Nothing is written down while no client could read it. */
export function setRecording(isOn: boolean): void {
  isRecording = isOn;
}

export function latestIndex(): number {
  return lastIndex;
}

export function openBatch(): Batch | undefined {
  return open;
}

export function hasChanges(): boolean {
  return open !== undefined;
}

function add(change: Change, isWanted: boolean): void {
  open ??= {
    changes: table.create(lastSize),
    wanted: [],
    frame: currentFrame(),
    readers: 0,
    spares,
  };
  open.changes.push(change);
  if (isWanted) open.wanted.push(change);
}

export function addMessage(player: Node | undefined, message: Message): void {
  if (isRecording) add({ kind: "message", index: ++lastIndex, player, message }, true);
}

/** Ends the batch, and gives it if anything has changed. */
export function takeBatch(): Batch | undefined {
  const batch = open;
  open = undefined;
  if (batch) lastSize = batch.changes.size();
  openedAfter = lastIndex;
  unsentAttributes.clear();
  return batch;
}

function isTracked(node: Node): boolean {
  if (node.wasShared) return true;
  return audienceOf(node) !== undefined && (node.wasShared = true);
}

/** The change of the open batch into which another write merges. */
function unsentChange(
  kind: ValueChange["kind"],
  node: Node,
  name: string,
): ValueChange | undefined {
  if (kind === "attribute") return unsentAttributes.get(name)?.get(node);
  if (kind === "tag") return undefined;
  for (let at = node.lastChange; at && at.index > openedAfter; at = at.previous) {
    if (at.name === name && at.kind === kind) return at;
  }
  return undefined;
}

const BLANK = {
  kind: false,
  index: false,
  node: false,
  name: false,
  old: false,
  value: false,
  isQuiet: false,
  previous: false,
} as unknown as ValueChange;

function addValue(
  kind: ValueChange["kind"],
  node: Node,
  name: string,
  old: unknown,
  value: unknown,
  isQuiet: boolean,
): void {
  if (!isRecording || rawequal(old, value) || !isTracked(node)) return;
  const previous = node.lastChange ?? false;
  const earlier = previous && unsentChange(kind, node, name);
  if (earlier) {
    earlier.value = value;
    earlier.isQuiet &&= isQuiet;
    return;
  }
  const change = spares.pop() ?? table.clone(BLANK);
  change.kind = kind;
  change.index = ++lastIndex;
  change.node = node;
  change.name = name;
  change.old = old;
  change.value = value;
  change.isQuiet = isQuiet;
  change.previous = previous;
  node.lastChange = change;
  if (kind === "attribute") {
    const changes = unsentAttributes.get(name) ?? new Map<Node, ValueChange>();
    unsentAttributes.set(name, changes.set(node, change));
  }
  add(change, kind === "tag" || node.isCopied === true);
}

function propertyChanged(node: Node, name: string, old: unknown, isQuiet?: boolean): void {
  const value = name === "Name" ? node.name : node.values!.get(name);
  if (!typeIs(value ?? old, "function"))
    addValue("property", node, name, old, value, isQuiet === true);
}

let highestRank = 0;
let lowestRank = 0;
/** Of the node that is being moved, where it was. */
let before: Audience;

function aboutToMove(node: Node): void {
  before = isRecording ? audienceOf(node) : undefined;
  if (node.rank !== undefined || !node.parent) return;
  const unranked = node.parent.children!.filter(({ rank }) => rank === undefined);
  lowestRank -= unranked.size();
  unranked.forEach((sibling, place) => (sibling.rank = lowestRank + place));
}

function moved(node: Node, from: Node | undefined): void {
  const { parent: to, rank: oldRank } = node;
  node.rank = ++highestRank;
  if (!isRecording) return;
  const after = audienceOf(node);
  if (!before && !after && !node.wasShared && !from?.wasShared && !to?.wasShared) return;
  node.wasShared = true;
  if (before && !after) for (const each of descendantsOf(node)) each.wasShared = true;
  const move: Move = {
    kind: "move",
    index: ++lastIndex,
    node,
    from,
    to,
    oldRank,
    before,
    after,
    isDestroyed: node.isDestroyed === true,
    previousMove: node.lastMove,
    previousLoss: from?.lastLoss,
  };
  node.lastMove = move;
  if (from) from.lastLoss = move;
  add(move, true);
}

watchProperties(propertyChanged, (_, name) => !LOCAL_PROPERTIES.has(name));
watchChanges({
  attribute: (node, name, old) =>
    addValue("attribute", node, name, old, node.attributes!.get(name), false),
  tag: (node, tag, isAdded) => addValue("tag", node, tag, !isAdded, isAdded, false),
  beforeMove: aboutToMove,
  move: moved,
});
