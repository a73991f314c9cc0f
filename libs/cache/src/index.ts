import { Cache } from "./cache";
import type { Factory } from "./pool";

export type { CacheStats, Reservation } from "./cache";
export type { Consumer, Factory } from "./pool";

/** What Luau calls as `Cache.new`. */
function create<T>(factory: Factory<T>, size: number, buffer?: number): Cache<T> {
  return new Cache(factory, size, buffer);
}

export { Cache, create as new };
export default Cache;
