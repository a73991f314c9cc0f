//!optimize 2
// The hot path: calls are most of its cost, so it makes few.
import { discard, fill, reclaimAbandoned, refresh } from "./hooks";
import { firstUnlocked, lock, unlock } from "./locks";
import { slotAt, type Pool, type Slot } from "./pool";

/** Finds the next slot to hand out, with its item made or reset. */
export function take<T>(pool: Pool<T>, fast: boolean | undefined): Slot<T> | undefined {
  let slot: Slot<T>;
  if (pool.preferred.size() > 0) {
    slot = pool.preferred.pop()!;
  } else {
    const { slots, size } = pool;
    let index = pool.pointer;
    slot = slots.get(index + 1) ?? slotAt(pool, index);
    if (slot.locked) {
      if (fast) {
        pool.pointer = (index + 1) % size;
        pool.missed += 1;
        return undefined;
      }
      index = firstUnlocked(slot);
      if (index >= size) index = firstUnlocked(slots.get(1) ?? slotAt(pool, 0));
      if (index >= size) {
        if (reclaimAbandoned(pool)) return pool.size > 0 ? take(pool, fast) : undefined;
        if (index >= pool.maxSize) {
          pool.missed += 1;
          return undefined;
        }
        pool.size = index + 1;
      }
      slot = slots.get(index + 1) ?? slotAt(pool, index);
    }
    pool.pointer = (index + 1) % pool.size;
  }

  let ready = true;
  if (slot.item === undefined) ready = fill(pool, slot);
  else if (pool.reset && slot.used) ready = refresh(pool, slot, pool.reset);
  // The pool was cleared, shrunk or destroyed while the hook ran.
  if (!ready) return pool.size > 0 ? take(pool, fast) : undefined;
  slot.used = true;
  pool.served += 1;
  return slot;
}

export function endReservation<T>(pool: Pool<T>, slot: Slot<T>): void {
  slot.ticket = 0;
  slot.locked = false;
  pool.reserved -= 1;
  unlock(slot);
}

export function release<T>(pool: Pool<T>, slot: Slot<T>, ticket: number): void {
  if (slot.ticket !== ticket) return;
  endReservation(pool, slot);
  if (slot.index >= pool.size) {
    discard(pool, slot);
    return;
  }
  if (pool.reset && !refresh(pool, slot, pool.reset)) return;
  if (slot.optimize) pool.preferred.push(slot);
}

/** Locks a slot that was just taken, and returns the function that releases it. */
export function reserve<T>(pool: Pool<T>, slot: Slot<T>, optimize: boolean): () => void {
  // The count rises with every take, so no two reservations share it.
  const ticket = pool.served;
  slot.ticket = ticket;
  slot.optimize = optimize;
  slot.locked = true;
  lock(slot);
  const reserved = pool.reserved + 1;
  pool.reserved = reserved;
  if (reserved > pool.peakReserved) pool.peakReserved = reserved;
  return () => release(pool, slot, ticket);
}
