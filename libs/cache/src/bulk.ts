// Operations on the whole pool.
import { fill, visitAll } from "./hooks";
import { evict, slotAt, slotsFrom, type Pool, type Slot } from "./pool";
import { endReservation, release } from "./ring";

/** Empties every slot before the first cleanup runs, so no hook can be handed a doomed item. */
function discardAll<T>(pool: Pool<T>, slots: Slot<T>[]) {
  const doomed: { item: T }[] = [];
  for (const slot of slots) {
    const item = evict(pool, slot);
    if (item !== undefined) doomed.push({ item });
  }
  visitAll(doomed, ({ item }) => pool.cleanup(item));
}

export function prefill<T>(pool: Pool<T>): void {
  for (let index = 0; index < math.min(pool.buffer, pool.size); index++) {
    const slot = slotAt(pool, index);
    if (slot.item === undefined && !slot.locked) fill(pool, slot);
  }
}

export function clear<T>(pool: Pool<T>): void {
  const slots = slotsFrom(pool, 0);
  for (const slot of slots) {
    if (slot.ticket !== 0) endReservation(pool, slot);
  }
  pool.preferred = [];
  discardAll(pool, slots);
}

export function resize<T>(pool: Pool<T>, size: number): void {
  const shrinks = size < pool.size;
  pool.size = size;
  if (shrinks) {
    pool.pointer = math.min(pool.pointer, size - 1);
    pool.preferred = pool.preferred.filter((slot) => slot.index < size);
    const spare = slotsFrom(pool, size).filter((slot) => !slot.locked);
    discardAll(pool, spare);
  }
  prefill(pool);
}

export function releaseAll<T>(pool: Pool<T>): void {
  // Tickets are read first: a reservation made while a reset hook runs must stand.
  const reservations = slotsFrom(pool, 0)
    .filter((slot) => slot.ticket !== 0)
    .map((slot) => ({ slot, ticket: slot.ticket }));
  visitAll(reservations, ({ slot, ticket }) => release(pool, slot, ticket));
}
