// Writes a batch of imported versions, whole or not at all.
import { createScope } from "../accounts/owners";
import { audit, OPERATOR } from "../database/audit";
import { changeIndex } from "../database/revision";
import type { Database } from "../database/schema";
import { scopeOf, versionKey } from "../names";
import { listVersions, summarise } from "../packages/versions";
import type { Entry } from "./entries";

export interface StoredArchive {
  checksum: string;
  size: number;
  readme: string | null;
}

export interface PackageImport {
  name: string;
  /** The keys of all its versions, as the source orders them. */
  order: string[];
  arrivals: { entry: Entry; archive: StoredArchive | undefined }[];
}

/** Puts a version that an earlier run had to skip back in its place. What was published here follows. */
async function reorder(transaction: Database, { name, order }: PackageImport): Promise<void> {
  const keys = new Set((await listVersions(transaction, name)).map((v) => versionKey(v.version)));
  const wanted = new Set([...order.filter((key) => keys.has(key)), ...keys]);
  for (const [position, key] of [...wanted].entries()) {
    await transaction
      .updateTable("versions")
      .set({ position })
      .where("package", "=", name)
      .where("version_key", "=", key)
      .execute();
  }
}

async function storePackage(transaction: Database, imported: PackageImport): Promise<void> {
  const { name, arrivals } = imported;
  await createScope(transaction, scopeOf(name));
  const count = (await listVersions(transaction, name)).length;
  for (const [offset, { entry, archive }] of arrivals.entries()) {
    const contents = archive ?? { checksum: null, size: 0, readme: null };
    await transaction
      .insertInto("versions")
      .values({
        ...{ package: name, version: entry.manifest.version, version_key: entry.key },
        ...{ manifest: entry.line, ...contents, position: count + offset },
        ...{ yanked: Number(entry.yanked === true), deprecated: entry.deprecated ?? null },
        ...{ published_by: null, published_at: Date.now() },
      })
      // A version that is here never changes, except that one without an archive gains it.
      .onConflict((conflict) =>
        conflict
          .columns(["package", "version_key"])
          .doUpdateSet(contents)
          .where("versions.checksum", "is", null),
      )
      .execute();
  }
  if (count > 0) await reorder(transaction, imported);
}

export function storeBatch(database: Database, batch: PackageImport[]): Promise<void> {
  return changeIndex(database, async (transaction, revision) => {
    for (const imported of batch) {
      const { name, arrivals } = imported;
      await storePackage(transaction, imported);
      await summarise(transaction, name, revision);
      const versions = arrivals.map(({ entry }) => entry.manifest.version);
      await audit(transaction, OPERATOR, "imported", name, versions.join(" "));
    }
  });
}
