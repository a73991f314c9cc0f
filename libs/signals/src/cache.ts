import { getOwner, onCleanup } from "./graph/owners";

/** Calls `compute` when first read, and again only after `clear` or the owner's cleanup. */
export function createCache<T>(compute: () => T): [read: () => T, clear: () => void] {
  let cached: { value: T } | undefined;
  const clear = () => {
    cached = undefined;
  };
  if (getOwner()) onCleanup(clear);
  return [() => (cached ??= { value: compute() }).value, clear];
}
