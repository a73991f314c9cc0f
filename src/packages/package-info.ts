import { bestVersion } from "./best-version";
import { manifestError } from "./manifest/errors";
import { type CandidateSource, type Realm, REALMS } from "./model";
import { checkPackageName } from "./names";
import { parseRegistryDependency } from "./requirements";
import { describeDependency } from "./resolver/explain";
import { compareVersions } from "./versions";

export interface PackageInfo {
  name: string;
  version: string;
  realm: Realm;
  description: string | null;
  license: string | null;
  homepage: string | null;
  repository: string | null;
  authors: string[];
  yanked: boolean;
  deprecated: string | null;
  dependencies: { table: Realm; alias: string; requirement: string }[];
  /** The highest first. */
  versions: { version: string; yanked: boolean }[];
}

/** `wanted` is `scope/name`, perhaps with `@` and one whole version or a requirement. */
export async function packageInfo(wanted: string, source: CandidateSource): Promise<PackageInfo> {
  const asked = wanted.includes("@") ? parseRegistryDependency(wanted) : undefined;
  const name = asked?.name ?? checkPackageName(wanted);
  const all = ((await source.versionsOf(name)) ?? []).toSorted((a, b) =>
    compareVersions(b.manifest.version, a.manifest.version),
  );
  const best = bestVersion(all, asked?.requirement);
  const chosen =
    all.find(({ manifest }) => manifest.version === asked?.requirement.text) ??
    all.find(({ manifest }) =>
      best ? manifest === best : (asked?.requirement.matches(manifest.version) ?? true),
    );
  if (!chosen) throw manifestError("no-such-package", wanted);

  const { version, realm, description, license, homepage, repository, authors } = chosen.manifest;
  return {
    ...{ name, version, realm, description, license, homepage, repository, authors },
    yanked: chosen.yanked === true,
    deprecated: chosen.deprecated ?? null,
    dependencies: REALMS.flatMap((table) =>
      Array.from(chosen.manifest.dependencies[table], ([alias, dependency]) => {
        return { table, alias, requirement: describeDependency(dependency) };
      }),
    ),
    versions: all.map(({ manifest, yanked = false }) => ({ version: manifest.version, yanked })),
  };
}
