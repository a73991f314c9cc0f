// Reading and writing a package's versions. Writes belong inside `changeIndex`.
import { compareVersions, isPrerelease, manifestFromJson } from "../../../src/packages/index";
import type { Database } from "../database/schema";
import { recordFile } from "../index/files";
import { scopeOf } from "../names";

export interface ListedVersion {
  version: string;
  /** JSON. */
  manifest: string;
  checksum: string | null;
  yanked: number;
  deprecated: string | null;
  published_at: number;
}

/** In the order of publishing. */
export function listVersions(database: Database, name: string): Promise<ListedVersion[]> {
  return database
    .selectFrom("versions")
    .select(["version", "manifest", "checksum", "yanked", "deprecated", "published_at"])
    .where("package", "=", name)
    .orderBy("position")
    .execute();
}

/** A version as an index lists it: its manifest, and our keys, which Wally passes over. */
export function indexLine({ manifest, checksum, yanked, deprecated }: ListedVersion): string {
  const extras = JSON.stringify({
    checksum: checksum ?? undefined,
    yanked: yanked ? true : undefined,
    deprecated: deprecated ?? undefined,
  });
  return extras === "{}" ? manifest : `${manifest.slice(0, -1)},${extras.slice(1)}`;
}

type Ranked = Pick<ListedVersion, "version" | "yanked">;

/** Orders versions so that the one to show as current comes last. */
export function currentLast(a: Ranked, b: Ranked): number {
  return (
    b.yanked - a.yanked ||
    Number(isPrerelease(b.version)) - Number(isPrerelease(a.version)) ||
    compareVersions(a.version, b.version)
  );
}

export interface Summary {
  latest: string;
  description: string;
  /** The packages that the latest version depends on, dev dependencies aside. */
  needs: Set<string>;
}

/** Of a package with at least one version. */
export function summaryOf(versions: ListedVersion[]): Summary {
  const latest = versions.toSorted(currentLast).at(-1) as ListedVersion;
  const { description, dependencies } = manifestFromJson(JSON.parse(latest.manifest));
  const needed = [...dependencies.shared.values(), ...dependencies.server.values()];
  return {
    latest: latest.version,
    // PostgreSQL cannot store a NUL.
    description: (description ?? "").replaceAll("\0", ""),
    needs: new Set(needed.flatMap((each) => (each.kind === "registry" ? each.name : []))),
  };
}

/** Brings a package's own row, its dependencies and its file in git in line with its versions. */
export async function summarise(
  transaction: Database,
  name: string,
  revision: number,
): Promise<void> {
  const versions = await listVersions(transaction, name);
  await recordFile(transaction, name, revision, versions.map(indexLine));
  await transaction.deleteFrom("dependencies").where("package", "=", name).execute();
  if (versions.length === 0) {
    await transaction.deleteFrom("packages").where("name", "=", name).execute();
    return;
  }

  const { latest, description, needs } = summaryOf(versions);
  const lastPublished = Math.max(...versions.map((each) => each.published_at));
  const summary = { latest, description, revision, updated_at: lastPublished };
  await transaction
    .insertInto("packages")
    .values({ name, scope: scopeOf(name), ...summary })
    .onConflict((conflict) => conflict.column("name").doUpdateSet(summary))
    .execute();
  const rows = [...needs].map((dependency) => ({ package: name, dependency }));
  if (rows.length > 0) await transaction.insertInto("dependencies").values(rows).execute();
}
