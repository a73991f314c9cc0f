import { changedSince } from "../database/revision";
import type { Registry } from "../registry";

/** Past this many packages, the cache starts over. */
const MOST_ENTRIES = 100_000;

/**
 * Returns a function that renders something of a package once, until any replica changes the package.
 * Nothing is kept for a name that `render` does not know, so that made-up names cannot fill it.
 */
export function packageCache<Value>(
  registry: Registry,
  render: (name: string) => Promise<Value | undefined>,
): (name: string) => Promise<Value | undefined> {
  const entries = new Map<string, Promise<Value | undefined>>();
  let seen: number | undefined;

  async function dropChanged(revision: number): Promise<void> {
    if (seen !== undefined)
      for (const name of await changedSince(registry.database, seen)) entries.delete(name);
    seen = Math.max(seen ?? 0, revision);
  }

  return async (name) => {
    const revision = await registry.revision();
    if (seen === undefined || revision > seen) await dropChanged(revision);
    let entry = entries.get(name);
    if (!entry) {
      if (entries.size >= MOST_ENTRIES) entries.clear();
      entries.set(name, (entry = render(name)));
      entry.then(
        (value) => value ?? entries.delete(name),
        () => entries.delete(name),
      );
    }
    return entry;
  };
}
