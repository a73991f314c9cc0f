// The items of memory stores. Maps and queues differ only in how their items get a key and a rank.
import { currentFrame, FRAMES_PER_SECOND } from "../../kernel/clock";
import { createBackend, stateOf, use } from "../backend";
import { concurrentUsers, forgetPeak, peakUsers } from "../presence";
import {
  createSortedList,
  insertSorted,
  removeSorted,
  selectFrom,
  type SortedList,
} from "../sorted-list";
import { refuse } from "./errors";

const MAX_ITEMS = 1_000_000;
const MAX_BYTES = 100 * 1024 * 1024;
const MAX_UNITS = 100_000;

export type Kind = "HashMap" | "SortedMap" | "Queue";
export type SortKey = number | string | undefined;

export interface Position {
  key: string;
  sortKey: SortKey;
}

export interface Item extends Position {
  structure: Structure;
  json: string;
  bytes: number;
  /** The frame in which it is gone. */
  expiry: number;
  serial: number;
  /** In a queue: the frame until which a read hides it. */
  hiddenUntil?: number;
}

export interface Structure {
  kind: Kind;
  name: string;
  items: Map<string, Item>;
  order: SortedList<Item>;
  count: number;
  bytes: number;
}

export const memoryStores = createBackend();

/** What a test has put in place of Roblox's formulas. */
export const quotas: { bytes?: number; requests?: number } = {};

/** What each read of a queue took, by its id, and the frame in which that shows again. */
export const reads = stateOf<string, { items: Item[]; expiry: number }>(memoryStores);

const structures = new Map<string, Structure>();
const expiring = createSortedList((a: Item, b: Item) =>
  a.expiry !== b.expiry ? a.expiry < b.expiry : a.serial < b.serial,
);
let totalBytes = 0;
let itemsMade = 0;

memoryStores.onClear.push(() => {
  selectFrom(expiring).forEach(remove);
  forgetPeak();
});
memoryStores.onReset.push(() => table.clear(quotas));

const RANKS: Record<string, number> = { number: 1, string: 2, nil: 3 };

/** Numbers come before strings, and those before no sort key. */
export function sortKeyPrecedes(a: SortKey, b: SortKey): boolean {
  if (type(a) !== type(b)) return RANKS[type(a)] < RANKS[type(b)];
  return a !== b && (a as number) < (b as number);
}

export function precedes(a: Position, b: Position): boolean {
  return a.sortKey === b.sortKey ? a.key < b.key : sortKeyPrecedes(a.sortKey, b.sortKey);
}

export function structureNamed(kind: Kind, name: string): Structure {
  const id = `${kind} ${name}`;
  const structure = structures.get(id) ?? {
    kind,
    name,
    items: new Map(),
    order: createSortedList<Item>(precedes),
    count: 0,
    bytes: 0,
  };
  structures.set(id, structure);
  return structure;
}

export function remove(item: Item): void {
  const { structure, key, bytes } = item;
  if (structure.items.get(key) !== item) return;
  structure.items.delete(key);
  removeSorted(structure.order, item);
  removeSorted(expiring, item);
  structure.count--;
  structure.bytes -= bytes;
  totalBytes -= bytes;
}

/** Call it before looking at any items. */
export function dropExpired(): void {
  selectFrom(expiring, { isAbove: ({ expiry }) => expiry > currentFrame() }).forEach(remove);
}

function checkRoom(structure: Structure, growth: number, isNew: boolean): void {
  if (growth <= 0) return;
  const quota = quotas.bytes ?? (64 + 1.2 * peakUsers()) * 1024;
  if (totalBytes + growth > quota) refuse("TotalMemoryOverLimit");
  if (structure.kind === "HashMap") return;
  if (structure.bytes + growth > MAX_BYTES) refuse("DataStructureMemoryOverLimit");
  if (isNew && structure.count >= MAX_ITEMS) refuse("DataStructureItemsOverLimit");
}

/** Stores an item, and says whether it took the place of another. */
export function put(structure: Structure, at: Position, json: string, seconds: number): boolean {
  const { key, sortKey } = at;
  const old = structure.items.get(key);
  const labels = structure.kind === "Queue" ? 0 : key.size() + tostring(sortKey ?? "").size();
  const bytes = json.size() + labels;
  checkRoom(structure, bytes - (old?.bytes ?? 0), !old);
  if (old) remove(old);
  const expiry = currentFrame() + seconds * FRAMES_PER_SECOND;
  const item = { structure, key, sortKey, json, bytes, expiry, serial: ++itemsMade };
  structure.items.set(key, item);
  insertSorted(structure.order, item);
  insertSorted(expiring, item);
  structure.count++;
  structure.bytes += bytes;
  totalBytes += bytes;
  return old !== undefined;
}

export function enqueue(queue: Structure, json: string, seconds: number, priority: number): void {
  put(queue, { key: "%016d".format(itemsMade), sortKey: -priority }, json, seconds);
}

/** Counts request units, or throws if the game or the structure has too few left. */
export function spend({ kind, name }: Structure, units: number): void {
  const quota = quotas.requests ?? 1000 + 120 * concurrentUsers();
  if (!use(memoryStores, "game", quota, units)) refuse("TotalRequestsOverLimit");
  if (use(memoryStores, `${kind} ${name}`, MAX_UNITS, units)) return;
  refuse("DataStructureRequestsOverLimit");
}
