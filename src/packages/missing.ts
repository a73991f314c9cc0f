// Decides, without the network or the store, whether a project needs an install before it can run.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type LockedPackage, readLockfile } from "./lockfile";
import { type Candidate, type Dependency, idOf, PACKAGE_FOLDERS, REALMS } from "./model";
import type { PackageProject } from "./project";

function existsInSomeRealm(folder: string, ...path: string[]): boolean {
  return REALMS.some((realm) => existsSync(join(folder, PACKAGE_FOLDERS[realm], ...path)));
}

export function hasLink(folder: string, alias: string): boolean {
  return existsInSomeRealm(folder, `${alias}.lua`) || existsInSomeRealm(folder, `${alias}.luau`);
}

/** Whether a locked package is installed, with all that it needs but for those `seen`. */
export function isPresent(
  folder: string,
  id: string,
  locked: Map<string, LockedPackage>,
  seen: Set<string>,
): boolean {
  if (seen.has(id)) return true;
  seen.add(id);
  const dependencies = locked.get(id)?.dependencies ?? [];
  return (
    existsInSomeRealm(folder, "_Index", id.replace("/", "_")) &&
    dependencies.every(([, target]) => isPresent(folder, target, locked, seen))
  );
}

/**
 * The member's dependencies that are not there as the manifest and lockfile want them, whoever
 * installed them. Those that only an install can judge, such as a path's, are always listed.
 */
export function missingDependencies(
  project: PackageProject,
  { manifest, source }: Candidate,
): Dependency[] {
  const declared = REALMS.flatMap((realm) => [...manifest.dependencies[realm]]);
  if (declared.length === 0 || source.kind !== "path") return [];
  const locked = new Map(readLockfile(project.folder)?.map((each) => [idOf(each), each]));
  const targets = new Map(locked.get(idOf(manifest))?.dependencies);
  const seen = new Set([idOf(manifest)]);
  const isPlain = project.overrides.size === 0 && project.members.length === 1;

  const isInPlace = (alias: string, dependency: Dependency): boolean => {
    if (!isPlain || dependency.kind !== "registry") return false;
    if (!hasLink(source.folder, alias)) return false;
    if (locked.size === 0) return true;
    const target = locked.get(targets.get(alias) ?? "");
    return (
      target?.name === dependency.name &&
      dependency.requirement.matches(target.version) &&
      isPresent(source.folder, idOf(target), locked, seen)
    );
  };
  return declared
    .filter(([alias, dependency]) => !isInPlace(alias, dependency))
    .map(([, dependency]) => dependency);
}
