// Which of a package's versions to offer. None of these gives one that is yanked.
import type { Candidate, Manifest, Requirement } from "./model";
import { compareVersions, isPrerelease } from "./versions";

export function highestVersion(
  versions: Candidate[],
  requirement?: Requirement,
): Manifest | undefined {
  return versions
    .filter(({ yanked, manifest }) => !yanked && (requirement?.matches(manifest.version) ?? true))
    .map(({ manifest }) => manifest)
    .sort((a, b) => compareVersions(b.version, a.version))[0];
}

/** The highest that fits, and a prerelease only for want of a release. */
export function bestVersion(
  versions: Candidate[],
  requirement?: Requirement,
): Manifest | undefined {
  const releases = versions.filter(({ manifest }) => !isPrerelease(manifest.version));
  return highestVersion(releases, requirement) ?? highestVersion(versions, requirement);
}

/** The best of all, unless the requirement has chosen a prerelease beyond it. */
export function latestVersion(versions: Candidate[], requirement: Requirement): string | undefined {
  return [bestVersion(versions), highestVersion(versions, requirement)]
    .flatMap((manifest) => manifest?.version ?? [])
    .sort(compareVersions)
    .at(-1);
}
