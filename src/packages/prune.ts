// Takes out of the store what no project on this machine has locked. All of it can be fetched again.
import { existsSync, lstatSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { namesIn } from "../support/find-file";
import { filesAt } from "./link/edits";
import { statesFolder } from "./link/state";
import { type LockedPackage, readLockfile } from "./lockfile";
import { idOf, type Manifest } from "./model";
import { receiptIn, receiptsFolder } from "./receipt";
import type { Checkout } from "./sources/git/checkout";
import type { PackageRecord } from "./sources/registry-packages";
import { Store } from "./store/store";

export interface Pruned {
  /** Ids of packages, and hashes of git commits. */
  removed: string[];
  bytes: number;
}

/** What the projects that were ever installed lock now, and the notes on those that are gone. */
function surveyProjects(): { locked: LockedPackage[]; orphans: string[] } {
  const locked: LockedPackage[] = [];
  const orphans: string[] = [];
  for (const name of namesIn(receiptsFolder())) {
    const file = join(receiptsFolder(), name);
    const [, , [manifest] = []] = JSON.parse(receiptIn(file)?.inputs ?? "[]") as string[][];
    if (manifest && existsSync(manifest)) locked.push(...(readLockfile(dirname(manifest)) ?? []));
    else if (manifest) orphans.push(file, join(statesFolder(), name));
  }
  return { locked, orphans };
}

function sizeOf(path: string): number {
  const folder = dirname(path);
  return filesAt(folder, basename(path)).reduce(
    (sum, file) => sum + lstatSync(join(folder, file)).size,
    0,
  );
}

export function pruneStore(dryRun: boolean): Pruned {
  const store = new Store();
  const { locked, orphans: doomed } = surveyProjects();
  const used = new Set(
    locked.flatMap((each) => (each.source ? each.source.split("#").slice(1) : idOf(each))),
  );
  const removed: string[] = [];
  const blobs = new Set<string>();
  for (const [file, value] of store.allRecords()) {
    const { line, contents, commit } = (value ?? {}) as Partial<PackageRecord & Checkout>;
    const name = line ? idOf((line as { package: Manifest }).package) : commit;
    if (name === undefined || used.has(name)) {
      if (contents) blobs.add(contents.hash);
    } else {
      removed.push(name);
      doomed.push(file);
    }
  }
  // Records go first, so that none is ever left without its files.
  for (const path of filesAt(store.folder, "files"))
    if (!blobs.has(basename(path))) doomed.push(join(store.folder, path));
  for (const commit of namesIn(join(store.folder, "commits")))
    if (!used.has(commit)) doomed.push(join(store.folder, "commits", commit));

  const bytes = doomed.reduce((sum, path) => sum + sizeOf(path), 0);
  for (const path of dryRun ? [] : doomed) rmSync(path, { recursive: true, force: true });
  return { removed: removed.sort(), bytes };
}
