// The shape of the index at a revision: which files it has, and their hashes.
import type { Database } from "../database/schema";
import { scopeOf } from "../names";
import { type GitObject, gitTree } from "./objects";

const KEPT_SNAPSHOTS = 8;

interface File {
  hash: string;
  revision: number;
}

interface Folder {
  /** When one of its files last changed. */
  revision: number;
  /** By a package's name without its scope. */
  files: ReadonlyMap<string, File>;
  tree: GitObject;
}

export interface Snapshot {
  /** The last revision that changed a file, and its time. */
  revision: number;
  at: number;
  /** By scope. Snapshots share the folders that did not change between them. */
  folders: ReadonlyMap<string, Folder>;
}

const EMPTY: Snapshot = { revision: 0, at: 0, folders: new Map() };

export function hashIn({ folders }: Snapshot, name: string): string | undefined {
  const scope = scopeOf(name);
  return folders.get(scope)?.files.get(name.slice(scope.length + 1))?.hash;
}

async function advance(database: Database, base: Snapshot, revision: number): Promise<Snapshot> {
  const changes = await database
    .selectFrom("index_files")
    .select(["package", "revision", "hash", "at"])
    .where("revision", ">", base.revision)
    .where("revision", "<=", revision)
    .orderBy("revision")
    .orderBy("at")
    .execute();
  const last = changes.at(-1);
  if (!last) return base;

  const changed = new Map<string, { revision: number; files: Map<string, File> }>();
  for (const change of changes) {
    const scope = scopeOf(change.package);
    const files = changed.get(scope)?.files ?? new Map(base.folders.get(scope)?.files);
    files.set(change.package.slice(scope.length + 1), change);
    changed.set(scope, { revision: change.revision, files });
  }
  const folders = new Map(base.folders);
  for (const [scope, folder] of changed) {
    const tree = gitTree([...folder.files].map(([name, { hash }]) => [name, hash]));
    folders.set(scope, { ...folder, tree });
  }
  return { revision: last.revision, at: last.at, folders };
}

/** Returns a function that reads only what has changed since the nearest snapshot that it kept. */
export function snapshotReader(database: Database): (revision: number) => Promise<Snapshot> {
  const kept = new Map<number, Promise<Snapshot>>();
  return (revision) => {
    const known = kept.get(revision);
    if (known) return known;
    const nearest = Math.max(...[...kept.keys()].filter((each) => each < revision));
    const snapshot = Promise.resolve(kept.get(nearest) ?? EMPTY).then((base) =>
      advance(database, base, revision),
    );
    kept.set(revision, snapshot);
    snapshot.catch(() => kept.delete(revision));
    if (kept.size > KEPT_SNAPSHOTS) kept.delete(Math.min(...kept.keys()));
    return snapshot;
  };
}
