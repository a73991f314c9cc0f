import type { Selectable } from "kysely";
import {
  compareVersions,
  type Manifest,
  manifestFromJson,
  REALMS,
} from "../../../../src/packages/index";
import { listOwners } from "../../accounts/owners";
import type { Database, Schema } from "../../database/schema";
import { Refusal } from "../../errors";
import { versionKey } from "../../names";
import { dependentsOf } from "../../packages/dependencies";

type Version = Selectable<Schema["versions"]>;

/** All that a package's page shows. */
export interface Details {
  summary: Selectable<Schema["packages"]>;
  shown: Version;
  manifest: Manifest;
  /** The highest first. */
  versions: Pick<Version, "version" | "yanked" | "deprecated" | "downloads" | "published_at">[];
  owners: string[];
  /** The dependencies that have a page here, unlike an upstream's. */
  hosted: string[];
  /** The most downloaded first. */
  dependents: string[];
}

async function hostedDependencies(
  database: Database,
  { dependencies }: Manifest,
): Promise<string[]> {
  const names = REALMS.flatMap((realm) => [...dependencies[realm].values()]).flatMap((each) =>
    each.kind === "registry" ? each.name : [],
  );
  if (names.length === 0) return [];
  const rows = await database
    .selectFrom("packages")
    .select("name")
    .where("name", "in", names)
    .execute();
  return rows.map((row) => row.name);
}

export async function readDetails(
  database: Database,
  name: string,
  version: string | undefined,
): Promise<Details> {
  const summary = await database
    .selectFrom("packages")
    .selectAll()
    .where("name", "=", name)
    .executeTakeFirst();
  if (!summary) throw new Refusal(404, `There is no package \`${name}\``);
  const ofPackage = database.selectFrom("versions").where("package", "=", name);
  const shown = await ofPackage
    .selectAll()
    .where("version_key", "=", versionKey(version ?? summary.latest))
    .executeTakeFirst();
  if (!shown) throw new Refusal(404, `\`${name}\` has no version \`${version}\``);

  const manifest = manifestFromJson(JSON.parse(shown.manifest));
  const [versions, owners, dependents] = await Promise.all([
    ofPackage.select(["version", "yanked", "deprecated", "downloads", "published_at"]).execute(),
    listOwners(database, summary.scope),
    dependentsOf(database, name),
  ]);
  return {
    summary,
    shown,
    manifest,
    hosted: await hostedDependencies(database, manifest),
    versions: versions.sort((a, b) => compareVersions(b.version, a.version)),
    owners,
    dependents: dependents.map((row) => row.name),
  };
}
