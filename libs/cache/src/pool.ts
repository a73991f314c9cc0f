import { createLocks, positionOf, type Position, type Word } from "./locks";

export type Factory<T> = () => T;
export type Consumer<T> = (item: T) => void;

/** Eight fields in all: a ninth would double the size of its table. */
export interface Slot<T> extends Position {
  /** Counted from 0, like the pointer. */
  readonly index: number;
  item: T | undefined;
  /** Reserved, or waiting for the factory or the reset hook. */
  locked: boolean;
  /** Names the current reservation, so that a spent release function does nothing. 0 for none. */
  ticket: number;
  /** The holder asked for the item to go out first once released. */
  optimize: boolean;
  /** Handed out since it was made or last reset. */
  used: boolean;
}

/** The state behind a `Cache`. */
export interface Pool<T> {
  readonly factory: Factory<T>;
  cleanup: Consumer<T>;
  reset: Consumer<T> | false;
  /** 0 once destroyed. */
  size: number;
  maxSize: number;
  buffer: number;
  pointer: number;
  /** Sparse. A slot past `size` stays for as long as it is locked. */
  readonly slots: Map<number, Slot<T>>;
  readonly locks: Word;
  /** Released slots that go out ahead of the ring, last first. All are unlocked and filled. */
  preferred: Slot<T>[];
  /** The thread in which each slot's factory or reset hook is running. */
  readonly busy: Map<Slot<T>, thread>;
  items: number;
  reserved: number;
  peakReserved: number;
  created: number;
  served: number;
  missed: number;
}

function destroyIfInstance(item: unknown) {
  if (typeIs(item, "Instance")) item.Destroy();
}

export function createPool<T>(factory: Factory<T>, size: number, buffer: number): Pool<T> {
  return {
    factory,
    cleanup: destroyIfInstance,
    reset: false,
    size,
    maxSize: 0,
    buffer,
    pointer: 0,
    slots: new Map(),
    locks: createLocks(),
    preferred: [],
    busy: new Map(),
    items: 0,
    reserved: 0,
    peakReserved: 0,
    created: 0,
    served: 0,
    missed: 0,
  };
}

export function slotAt<T>(pool: Pool<T>, index: number): Slot<T> {
  // Keys start at 1, which keeps them in the table's array part.
  let slot = pool.slots.get(index + 1);
  if (slot === undefined) {
    const { word, bit } = positionOf(pool.locks, index);
    slot = {
      index,
      word,
      bit,
      item: undefined,
      locked: false,
      ticket: 0,
      optimize: false,
      used: false,
    };
    pool.slots.set(index + 1, slot);
  }
  return slot;
}

/** A snapshot in ring order, safe to walk while hooks change the pool. */
export function slotsFrom<T>(pool: Pool<T>, first: number): Slot<T>[] {
  const found: Slot<T>[] = [];
  for (const [, slot] of pool.slots) {
    if (slot.index >= first) found.push(slot);
  }
  return found.sort((a, b) => a.index < b.index);
}

/** Empties a slot, and returns what it held for the caller to clean up. */
export function evict<T>(pool: Pool<T>, slot: Slot<T>): T | undefined {
  const item = slot.item;
  if (item !== undefined) pool.items -= 1;
  slot.item = undefined;
  slot.used = false;
  if (slot.index >= pool.size && !slot.locked) pool.slots.delete(slot.index + 1);
  return item;
}
