// The factory and the hooks may throw, yield or call the cache. So the pool is whole before each
// runs, the slot concerned is locked meanwhile, and nothing read earlier is trusted afterwards.
import { misuse } from "../../shared/misuse";
import { lock, unlock } from "./locks";
import { evict, type Consumer, type Pool, type Slot } from "./pool";

export const NO_ITEM = "Cache: the factory returned nil. Return the new item from it";

export function discard<T>(pool: Pool<T>, slot: Slot<T>): void {
  const item = evict(pool, slot);
  if (item !== undefined) pool.cleanup(item);
}

/** Visits every value even if some visits throw, then throws the first error. */
export function visitAll<T>(values: ReadonlyArray<T>, visit: Consumer<T>): void {
  let failure: { problem: unknown } | undefined;
  for (const value of values) {
    const [ok, problem] = pcall(visit, value);
    if (!ok) failure ??= { problem };
  }
  if (failure) error(failure.problem, 0);
}

function occupy<T>(pool: Pool<T>, slot: Slot<T>) {
  slot.locked = true;
  lock(slot);
  pool.busy.set(slot, coroutine.running());
}

function vacate<T>(pool: Pool<T>, slot: Slot<T>) {
  slot.locked = false;
  unlock(slot);
  pool.busy.delete(slot);
}

/** Drops an item that the pool shrank past during a hook. True if the slot can be handed out. */
function settle<T>(pool: Pool<T>, slot: Slot<T>): boolean {
  if (slot.index < pool.size) return slot.item !== undefined;
  discard(pool, slot);
  return false;
}

/** Makes an item for an empty, unlocked slot. */
export function fill<T>(pool: Pool<T>, slot: Slot<T>): boolean {
  occupy(pool, slot);
  const [ok, item] = pcall(pool.factory);
  vacate(pool, slot);
  if (!ok) error(item, 0);
  if (item === undefined) misuse(NO_ITEM);
  slot.item = item as T;
  pool.items += 1;
  pool.created += 1;
  return settle(pool, slot);
}

/** Resets the item of an unlocked slot. One whose reset throws is in no known state, so it goes. */
export function refresh<T>(pool: Pool<T>, slot: Slot<T>, reset: Consumer<T>): boolean {
  occupy(pool, slot);
  const [ok, problem] = pcall(reset, slot.item as T);
  vacate(pool, slot);
  if (!ok) {
    // The reset's error is the one to report, should the cleanup fail too.
    pcall(() => discard(pool, slot));
    error(problem, 0);
  }
  slot.used = false;
  return settle(pool, slot);
}

/** Frees one slot whose thread was cancelled while a hook yielded. False if there is none. */
export function reclaimAbandoned<T>(pool: Pool<T>): boolean {
  for (const [slot, thread] of pool.busy) {
    if (coroutine.status(thread) === "dead") {
      vacate(pool, slot);
      discard(pool, slot);
      return true;
    }
  }
  return false;
}
