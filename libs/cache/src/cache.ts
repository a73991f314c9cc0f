//!optimize 2
import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { checkBuffer, checkInteger, checkMaxSize, checkSize } from "./arguments";
import { clear, prefill, releaseAll, resize } from "./bulk";
import { NO_ITEM } from "./hooks";
import { createPool, type Consumer, type Factory, type Pool } from "./pool";
import { reserve, take } from "./ring";

export interface CacheStats {
  /** Slots in the ring. */
  readonly size: number;
  /** Items that exist now. */
  readonly items: number;
  /** Items reserved now. */
  readonly reserved: number;
  /** The most that were reserved at once. */
  readonly peakReserved: number;
  /** Items made for the ring so far. */
  readonly created: number;
  /** Calls of `next` and `reserveNext` that gave an item. */
  readonly served: number;
  /** Those that found none free. */
  readonly missed: number;
}

export type Reservation<T> = LuaTuple<[item: T | undefined, release: () => void]>;

function releaseNothing() {}

function refuseCall(method: string, isCache: boolean): never {
  if (isCache) misuse(`Cache:${method}: this cache was destroyed. Make a new one`);
  misuse(`Cache:${method} was called without its cache. Use a colon: cache:${method}(...)`);
}

// Kept apart from its messages, so that it is small enough for Luau to inline.
function poolOf<T>(cache: Cache<T>, method: string): Pool<T> {
  const pool = type(cache) === "table" ? cache["pool"] : undefined;
  if (pool === undefined || pool.size === 0) refuseCall(method, pool !== undefined);
  return pool;
}

/** A ring of reusable items, made on demand. */
export class Cache<T> {
  private readonly pool: Pool<T>;

  /** Makes the first `buffer` of `size` items at once, and the rest when they are needed. */
  constructor(factory: Factory<T>, size: number, buffer = 0) {
    checkFunction("Cache.new", "the factory", factory);
    const slots = checkSize("Cache.new", size);
    const pool = createPool(factory, slots, checkBuffer("Cache.new", buffer, slots));
    this.pool = pool;
    const [ok, problem] = pcall(prefill, pool);
    if (!ok) {
      // The caller gets no cache with which to destroy what was already made.
      clear(pool);
      error(problem, 0);
    }
  }

  /** The next item that is not reserved, if any. With `fast`, tries one slot only. */
  next(fast?: boolean): T | undefined {
    return take(poolOf(this, "next"), fast)?.item;
  }

  /** Like `next`, but nobody else gets the item until it is released. */
  reserveNext(fast?: boolean): Reservation<T>;
  /** With `optimize`, the item goes out again ahead of the ring once it is released. */
  reserveNext(optimize: boolean | undefined, fast: boolean): Reservation<T>;
  reserveNext(first?: boolean, second?: boolean): Reservation<T> {
    const pool = poolOf(this, "reserveNext");
    const slot = take(pool, second ?? first);
    if (slot === undefined) return $tuple(undefined, releaseNothing);
    return $tuple(slot.item, reserve(pool, slot, second !== undefined && first === true));
  }

  /** A new item that the cache neither keeps nor cleans up. */
  unique(): T {
    const item = poolOf(this, "unique").factory();
    if (item === undefined) misuse(NO_ITEM);
    return item;
  }

  /** The item at the pointer, or in slot `at` (from 1), and whether it is locked. */
  peek(at?: number): LuaTuple<[item: T | undefined, locked: boolean]> {
    const pool = poolOf(this, "peek");
    if (at !== undefined) checkInteger("Cache:peek", "slot", at);
    const slot = pool.slots.get(at ?? pool.pointer + 1);
    return $tuple(slot?.item, slot?.locked === true);
  }

  /** Shrinking cleans up the highest slots: the free ones now, the reserved ones on release. */
  resize(size: number, buffer?: number): void {
    const pool = poolOf(this, "resize");
    const slots = checkSize("Cache:resize", size);
    if (buffer !== undefined) pool.buffer = checkBuffer("Cache:resize", buffer, slots);
    resize(pool, slots);
  }

  size(): number {
    return poolOf(this, "size").size;
  }

  stats(): CacheStats {
    const { size, items, reserved, peakReserved, created, served, missed } = poolOf(this, "stats");
    return { size, items, reserved, peakReserved, created, served, missed };
  }

  /** Moves the pointer by `distance` round the ring, and returns it. */
  jumpPointer(distance: number): number {
    const pool = poolOf(this, "jumpPointer");
    checkInteger("Cache:jumpPointer", "distance", distance);
    pool.pointer = (pool.pointer + distance) % pool.size;
    return pool.pointer;
  }

  /** Moves the pointer to `index` (from 0, wrapping), and returns it. */
  setPointer(index: number): number {
    const pool = poolOf(this, "setPointer");
    checkInteger("Cache:setPointer", "index", index);
    pool.pointer = index % pool.size;
    return pool.pointer;
  }

  /** Replaces the default cleanup, which destroys Instances and ignores other items. */
  useCleanupMethod(cleanup: Consumer<T>): this {
    const pool = poolOf(this, "useCleanupMethod");
    checkFunction("Cache:useCleanupMethod", "the cleanup method", cleanup);
    pool.cleanup = cleanup;
    return this;
  }

  /** Runs `reset` once after each use: on release, or before an item from `next` is reused. */
  useResetMethod(reset: Consumer<T>): this {
    const pool = poolOf(this, "useResetMethod");
    checkFunction("Cache:useResetMethod", "the reset method", reset);
    pool.reset = reset;
    return this;
  }

  /** Adds a slot whenever all are locked, up to `maxSize`. */
  useGrowth(maxSize?: number): this {
    const pool = poolOf(this, "useGrowth");
    pool.maxSize = checkMaxSize("Cache:useGrowth", maxSize);
    return this;
  }

  /** Ends every reservation. Their release functions then do nothing. */
  releaseAll(): void {
    releaseAll(poolOf(this, "releaseAll"));
  }

  /** Cleans up every item, reserved or not. The cache refills on demand. */
  clear(): void {
    clear(poolOf(this, "clear"));
  }

  /** Cleans up every item, reserved or not. Any later call throws. */
  destroy(): void {
    const pool = poolOf(this, "destroy");
    pool.size = 0;
    clear(pool);
  }
}
