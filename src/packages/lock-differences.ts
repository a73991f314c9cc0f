// Compares manifests with the lockfile directly, since resolving them may need the network.
import { resolve } from "node:path";
import { type LockedPackage, parseLockedSource } from "./lockfile";
import { readManifestIn } from "./manifest/read";
import { type Candidate, type Dependency, folderOf, idOf, REALMS } from "./model";
import type { PackageProject } from "./project";

/** By id. */
export type Locked = Map<string, LockedPackage>;

export function declaredBy({ manifest }: Candidate): [alias: string, Dependency][] {
  return REALMS.flatMap((realm) => [...manifest.dependencies[realm]]);
}

function isAtPath(folder: string, target: LockedPackage): boolean {
  try {
    return idOf(readManifestIn(folder)) === idOf(target);
  } catch {
    // The manifest's check says what is wrong with the folder.
    return true;
  }
}

function satisfies(
  project: PackageProject,
  member: Candidate,
  declared: Dependency,
  target: LockedPackage,
): boolean {
  const isSamePackage = declared.kind !== "registry" || declared.name === target.name;
  const wanted = project.overrides.get(declared.kind === "registry" ? declared.name : target.name);
  const dependency = wanted ?? declared;
  if (dependency.kind === "path")
    return isAtPath(resolve(folderOf(member), dependency.path), target);
  if (dependency.kind === "registry") {
    return (
      (wanted !== undefined || isSamePackage) && dependency.requirement.matches(target.version)
    );
  }
  const source = target.source && parseLockedSource(target.source, project.folder);
  if (!source || source.kind !== "git") return false;
  return source.url === dependency.url && source.reference?.name === dependency.reference?.name;
}

/** What the lockfile has under an alias of a member. Two tables may use one alias. */
export function lockedAs(member: Candidate, alias: string, locked: Locked): LockedPackage[] {
  const pairs = locked.get(idOf(member.manifest))?.dependencies ?? [];
  return pairs.flatMap(([each, id]) => (each === alias && locked.get(id)) || []);
}

/** Each way in which the lockfile does not fit a member's manifest, in words. */
export function differences(project: PackageProject, member: Candidate, locked: Locked): string[] {
  const entry = locked.get(idOf(member.manifest));
  if (!entry) return [`it lacks \`${idOf(member.manifest)}\``];
  const declared = declaredBy(member);
  const unmet = declared.flatMap(([alias, dependency]) => {
    const targets = lockedAs(member, alias, locked);
    if (!targets[0]) return [`it lacks \`${alias}\``];
    if (targets.some((target) => satisfies(project, member, dependency, target))) return [];
    return [`it has \`${idOf(targets[0])}\` for \`${alias}\`, which is not what is asked for`];
  });
  const aliases = new Set(declared.map(([alias]) => alias));
  const unneeded = entry.dependencies.filter(([alias]) => !aliases.has(alias));
  return [...unmet, ...unneeded.map(([alias]) => `\`${alias}\` is no longer needed`)];
}
