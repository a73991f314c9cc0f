// Taking a version away for good, as when it leaked a secret. Only the operator can.
import { audit, OPERATOR } from "../database/audit";
import { changeIndex } from "../database/revision";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { versionKey } from "../names";
import type { Registry } from "../registry";
import { summarise } from "./versions";

/** Nothing if the version was not removed. */
function removalOf(
  database: Database,
  name: string,
  version: string,
): Promise<{ checksum: string | null } | undefined> {
  return database
    .selectFrom("removed_versions")
    .select("checksum")
    .where("package", "=", name)
    .where("version_key", "=", versionKey(version))
    .executeTakeFirst();
}

export async function isRemoved(
  database: Database,
  name: string,
  version: string,
): Promise<boolean> {
  return (await removalOf(database, name, version)) !== undefined;
}

/** Resolves to the checksum of its archive. */
function unlist(database: Database, name: string, version: string): Promise<string | null> {
  return changeIndex(database, async (transaction, revision) => {
    // A run that was cut off may have left the archive.
    const earlier = await removalOf(transaction, name, version);
    if (earlier) return earlier.checksum;
    const key = { package: name, version_key: versionKey(version) };
    const row = await transaction
      .deleteFrom("versions")
      .where((column) => column.and(key))
      .returning(["checksum", "position"])
      .executeTakeFirst();
    if (!row) throw new Refusal(404, `There is no \`${name}@${version}\``);
    const { checksum, position } = row;
    await transaction
      .insertInto("removed_versions")
      .values({ ...key, checksum })
      .execute();
    await transaction
      .updateTable("versions")
      .set((column) => ({ position: column("position", "-", 1) }))
      .where("package", "=", name)
      .where("position", ">", position)
      .execute();
    // The files that git was given earlier hold its manifest.
    await transaction.deleteFrom("index_files").where("package", "=", name).execute();
    await summarise(transaction, name, revision);
    await audit(transaction, OPERATOR, "removed", `${name}@${version}`, checksum ?? "");
    return checksum;
  });
}

/** Resolves to the other versions that have the very same archive, for whose sake it stays. */
export async function removeVersion(
  { database, archives }: Pick<Registry, "database" | "archives">,
  name: string,
  version: string,
): Promise<string[]> {
  const checksum = await unlist(database, name, version);
  if (checksum === null) return [];
  const sharing = await database
    .selectFrom("versions")
    .select(["package", "version"])
    .where("checksum", "=", checksum)
    .execute();
  if (sharing.length === 0) await archives.remove(checksum);
  return sharing.map((row) => `${row.package}@${row.version}`);
}
