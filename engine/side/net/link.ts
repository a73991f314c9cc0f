// What joins a server to one client. Both sides hold the same object.
import type { PlaceRecord } from "../../../types/place";
import { framesIn } from "../../kernel/clock";
import type { Node } from "../tree/node";
import type { Message } from "../tree/peers";
import type { Batch } from "./history";

export interface Conditions {
  /** Seconds, one way. */
  latency: number;
  /** The share of unreliable messages that are lost. */
  loss: number;
  isDown: boolean;
}

/** What is on its way, oldest first. */
export interface Wire<Item> {
  items: Map<number, { item: Item; due: number }>;
  first: number;
  size: number;
}

/** How a client reads the nodes of its server, to make its own from them. */
export interface Origin {
  root: Node;
  nodeFor: (record: PlaceRecord) => Node;
  taggedNodes: () => Node[];
  handleOf: (node: Node) => Instance;
  /** The changes that have yet to be put on the wire. */
  openBatch: () => Batch | undefined;
  /** The newest change that is missing from a batch's `wanted`, though a client has since copied its node. */
  lastMissed: number;
}

export interface Link {
  readonly conditions: Conditions;
  readonly origin: Origin;
  /** The server's node. */
  readonly player: Node;
  readonly toClient: Wire<Batch>;
  /** `leave` is the last thing that a client which quits sends. */
  readonly toServer: Wire<Message | "leave">;
  /** The index of the last change before the client came. */
  readonly start: number;
  /** Set when the player has gone. What the server sent until then still arrives. */
  isClosed: boolean;
  /** Set when the client has ended, and reads nothing more. */
  hasQuit?: boolean;
}

export function createWire<Item>(): Wire<Item> {
  return { items: new Map(), first: 0, size: 0 };
}

/** Whatever the latency, nothing arrives before the frame after `sentIn`. */
export function put<Item>(link: Link, wire: Wire<Item>, item: Item, sentIn: number): void {
  const due = sentIn + framesIn(link.conditions.latency);
  wire.items.set(wire.first + wire.size++, { item, due });
}

/** The oldest item, if it has arrived by this frame. */
export function peek<Item>(wire: Wire<Item>, frame: number): Item | undefined {
  const oldest = wire.items.get(wire.first);
  return oldest && oldest.due <= frame ? oldest.item : undefined;
}

export function drop(wire: Wire<unknown>): void {
  wire.items.delete(wire.first++);
  wire.size--;
}

let random: Random | undefined;

export function isLost({ conditions: { isDown, loss } }: Link): boolean {
  return isDown || (loss > 0 && (random ??= new Random()).NextNumber() < loss);
}
