import { setImmediate } from "node:timers/promises";
import { changedSince } from "../database/revision";
import type { Registry } from "../registry";
import { type Listing, Ranking } from "./ranking";

const MOST_RESULTS = 100;
const LONGEST_QUERY = 200;

/** A download does not raise the revision, so the order by downloads is renewed by the clock. */
const REBUILD_AFTER_MS = 5 * 60_000;
const ROWS_PER_TURN = 200;

interface Snapshot {
  ranking: Ranking;
  revision: number;
}

/** Keeps a ranking in memory in step with what any replica publishes. */
class Search {
  private snapshot: Snapshot = { ranking: new Ranking(), revision: -1 };
  private builtAt = Date.now();
  private catchingUp: Promise<void> | undefined;

  constructor(private readonly registry: Registry) {}

  /** An empty query finds the most downloaded. A package that changes gets a new `Listing`. */
  async find(query: string, limit = MOST_RESULTS): Promise<Listing[]> {
    return (await this.current()).find(query.slice(0, LONGEST_QUERY), limit);
  }

  async count(): Promise<number> {
    return (await this.current()).size;
  }

  private async current(): Promise<Ranking> {
    const revision = await this.registry.revision();
    while (this.snapshot.revision < revision) {
      await (this.catchingUp ??= this.catchUp(this.snapshot).finally(
        () => (this.catchingUp = undefined),
      ));
    }
    if (Date.now() - this.builtAt > REBUILD_AFTER_MS) this.rebuild();
    return this.snapshot.ranking;
  }

  private rebuild(): void {
    this.builtAt = Date.now();
    const fresh = { ranking: new Ranking(), revision: -1 };
    this.catchUp(fresh).then(
      () => (this.snapshot = fresh),
      // The old one still finds every package, and requests report a database that is down.
      () => undefined,
    );
  }

  private async catchUp(snapshot: Snapshot): Promise<void> {
    // Read before the rows, so that a change in between is read again and not missed.
    const revision = await this.registry.revision();
    const { database } = this.registry;
    const changed = await changedSince(database, snapshot.revision);
    const rows = await database
      .selectFrom("packages")
      .select(["name", "description", "downloads"])
      .where("revision", ">", snapshot.revision)
      .execute();
    const listed = new Set(rows.map(({ name }) => name));
    for (const name of changed) if (!listed.has(name)) snapshot.ranking.remove(name);
    for (const [index, row] of rows.entries()) {
      snapshot.ranking.put(row);
      if ((index + 1) % ROWS_PER_TURN === 0) await setImmediate();
    }
    snapshot.revision = revision;
  }
}

const searches = new WeakMap<Registry, Search>();

/** The one that the API and the site share. */
export function searchOf(registry: Registry): Search {
  const search = searches.get(registry) ?? new Search(registry);
  searches.set(registry, search);
  return search;
}
