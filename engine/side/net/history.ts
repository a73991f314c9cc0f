// A server's changes that are still on their way. A client makes its nodes late, from the server's,
// and undoes these to see them as they were when the last change that it has heard of was made.
import { childrenOf, type Node } from "../tree/node";
import type { Message } from "../tree/peers";
import type { Audience } from "./visibility";

declare module "../tree/node" {
  interface Node {
    /** The newest of its changes, of its own moves, and of its children's departures. */
    lastChange?: ValueChange | false;
    lastMove?: Move;
    lastLoss?: Move;
    /** Some client has made a copy of it. */
    isCopied?: boolean;
    /** Orders siblings. Those without one come first. */
    rank?: number;
  }
}

export interface ValueChange {
  kind: "property" | "attribute" | "tag";
  index: number;
  node: Node;
  name: string;
  /** For a tag, whether the node bore it. */
  old: unknown;
  /** The last value of the frame, since writes merge. */
  value: unknown;
  isQuiet: boolean;
  previous: ValueChange | false;
}

export interface Move {
  kind: "move";
  index: number;
  node: Node;
  from: Node | undefined;
  to: Node | undefined;
  oldRank: number | undefined;
  before: Audience;
  after: Audience;
  isDestroyed: boolean;
  previousMove: Move | undefined;
  previousLoss: Move | undefined;
}

export interface Mail {
  kind: "message";
  index: number;
  player: Node | undefined;
  message: Message;
}

export type Change = ValueChange | Move | Mail;

/** The changes of one frame. */
export interface Batch {
  changes: Change[];
  /** All but those to the values of nodes that no client had copied by then. */
  wanted: Change[];
  frame: number;
  /** How many clients have yet to apply it. */
  readers: number;
  /** The server's released changes, to be used again. Making one would be most of a write's cost. */
  spares: ValueChange[];
}

const MOST_SPARES = 4096;

function releaseValue(change: ValueChange, firstIndex: number, spares: ValueChange[]): void {
  const { node, previous } = change;
  change.previous = false;
  // A later change may still lead to it.
  if (node.lastChange !== change) return;
  node.lastChange = previous && previous.index >= firstIndex && previous;
  change.node = change.old = change.value = false as never;
  if (spares.size() < MOST_SPARES) spares.push(change);
}

function releaseMove(move: Move): void {
  move.previousMove = move.previousLoss = undefined;
  if (move.node.lastMove === move) move.node.lastMove = undefined;
  if (move.from?.lastLoss === move) move.from.lastLoss = undefined;
}

/** Says that a client has done with a batch. After the last one, nothing needs undoing. */
export function release(batch: Batch): void {
  if (--batch.readers > 0) return;
  const { changes, spares } = batch;
  const firstIndex = changes[0].index;
  for (const at of $range(changes.size() - 1, 0, -1)) {
    const change = changes[at];
    if (change.kind === "move") releaseMove(change);
    else if (change.kind !== "message") releaseValue(change, firstIndex, spares);
  }
}

/** The changes to a node's values since `index`, newest first: the order in which to undo them. */
export function changesSince(node: Node, index: number): ValueChange[] {
  const changes: ValueChange[] = [];
  for (let at = node.lastChange; at && at.index > index; at = at.previous) changes.push(at);
  return changes;
}

export function nameAt(node: Node, index: number): string {
  let { name } = node;
  for (let at = node.lastChange; at && at.index > index; at = at.previous) {
    if (at.kind === "property" && at.name === "Name") name = at.old as string;
  }
  return name;
}

function firstMoveSince(node: Node, index: number): Move | undefined {
  let first: Move | undefined;
  for (let at = node.lastMove; at && at.index > index; at = at.previousMove) first = at;
  return first;
}

export function parentAt(node: Node, index: number): Node | undefined {
  const move = firstMoveSince(node, index);
  return move ? move.from : node.parent;
}

/** `now` is the parent's children today, or those of them that have been made. */
export function childrenAt(parent: Node, index: number, now = childrenOf(parent)): Node[] {
  const stayed = now.filter(({ lastMove }) => !lastMove || lastMove.index <= index);
  const gone: Move[] = [];
  for (let at = parent.lastLoss; at && at.index > index; at = at.previousLoss) {
    if (firstMoveSince(at.node, index) === at) gone.push(at);
  }
  if (gone.isEmpty()) return stayed;

  // The lowest rank last, so that it is popped first.
  gone.sort((a, b) => a.oldRank! > b.oldRank!);
  const children: Node[] = [];
  const putBackBefore = (rank: number) => {
    while (!gone.isEmpty() && gone[gone.size() - 1].oldRank! < rank)
      children.push(gone.pop()!.node);
  };
  for (const child of stayed) {
    putBackBefore(child.rank ?? -math.huge);
    children.push(child);
  }
  putBackBefore(math.huge);
  return children;
}
