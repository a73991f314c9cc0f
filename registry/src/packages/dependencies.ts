import type { Manifest, RegistryDependency } from "../../../src/packages/index";
import { hasScope } from "../accounts/owners";
import type { Database } from "../database/schema";
import { Refusal } from "../errors";
import { lacksUpstream } from "../index/upstream";
import type { Registry } from "../registry";
import { scopeOf } from "../names";
import { listVersions } from "./versions";

function unmet({ name, requirement }: RegistryDependency, advice: string): Refusal {
  return new Refusal(
    400,
    `No version of the dependency \`${name}\` matches \`${requirement.text}\`${advice}`,
  );
}

/** Checks that what a new version needs can be installed. */
export async function checkDependencies(
  { database, settings: { upstream } }: Registry,
  { name, dependencies }: Manifest,
): Promise<void> {
  const needed = [...dependencies.shared.values(), ...dependencies.server.values()];
  const foreign: RegistryDependency[] = [];
  for (const dependency of needed as RegistryDependency[]) {
    const scope = scopeOf(dependency.name);
    // The package's own scope exists here once it is published.
    if (upstream !== undefined && scope !== scopeOf(name) && !(await hasScope(database, scope))) {
      foreign.push(dependency);
      continue;
    }
    const versions = await listVersions(database, dependency.name);
    if (!versions.some(({ version, yanked }) => !yanked && dependency.requirement.matches(version)))
      throw unmet(dependency, ". Publish it first");
  }
  const [lacking] = upstream === undefined ? [] : await lacksUpstream(upstream, foreign);
  if (lacking) throw unmet(lacking, " in the upstream registry");
}

/** The packages whose current version needs this one, the most downloaded first. */
export function dependentsOf(database: Database, name: string): Promise<{ name: string }[]> {
  return database
    .selectFrom("dependencies")
    .innerJoin("packages", "name", "package")
    .select("name")
    .where("dependency", "=", name)
    .orderBy("downloads", "desc")
    .orderBy("name")
    .execute();
}
