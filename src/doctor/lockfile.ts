// Compares manifests with the lockfile directly, since resolving them may need the network.
import { resolve } from "node:path";
import { folderOf } from "../packages/install";
import {
  type LockedPackage,
  lockfileIn,
  parseLockedSource,
  readLockfile,
} from "../packages/lockfile";
import { findManifestIn } from "../packages/manifest/files";
import { readManifestIn } from "../packages/manifest/read";
import { type Candidate, type Dependency, idOf, REALMS } from "../packages/model";
import type { PackageProject } from "../packages/project";
import { sourceError } from "../packages/sources/errors";
import { displayPath } from "../support/paths";
import type { Section } from "./findings";
import { checkWallyFile } from "./portability";

/** By id. */
export type Locked = Map<string, LockedPackage>;

const RELOCK = "Run `studless install`, and commit the lockfile";

export function declaredBy({ manifest }: Candidate): [alias: string, Dependency][] {
  return REALMS.flatMap((realm) => [...manifest.dependencies[realm]]);
}

export function checkPaths(section: Section, member: Candidate): void {
  for (const [, dependency] of declaredBy(member)) {
    if (dependency.kind !== "path") continue;
    const folder = resolve(folderOf(member), dependency.path);
    if (findManifestIn(folder)) section.attempt(folder, () => readManifestIn(folder));
    else
      section.fault(sourceError("no-path-package", idOf(member.manifest), dependency.path, folder));
  }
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

function differences(project: PackageProject, member: Candidate, locked: Locked): string[] {
  const entry = locked.get(idOf(member.manifest));
  if (!entry) return [`it lacks \`${idOf(member.manifest)}\``];
  const targets = new Map(entry.dependencies);
  const declared = new Map(declaredBy(member));
  const unmet = [...declared].flatMap(([alias, dependency]) => {
    const target = locked.get(targets.get(alias) ?? "");
    if (!target) return [`it lacks \`${alias}\``];
    if (satisfies(project, member, dependency, target)) return [];
    return [`it has \`${idOf(target)}\` for \`${alias}\`, which is not what is asked for`];
  });
  const unneeded = [...targets.keys()].filter((alias) => !declared.has(alias));
  return [...unmet, ...unneeded.map((alias) => `\`${alias}\` is no longer needed`)];
}

export function checkLockfile(section: Section, project: PackageProject): Locked {
  const file = lockfileIn(project.folder);
  const entries = section.attempt(file, () => readLockfile(project.folder));
  const locked: Locked = new Map(entries?.map((each) => [idOf(each), each]));
  if (entries) {
    const causes = project.members.flatMap((member) => differences(project, member, locked));
    const message = [`${displayPath(file)} does not match the manifest`, ...causes].join("\n");
    if (causes.length > 0) section.fault({ message, hint: RELOCK });
    checkWallyFile(section, file);
    section.pass(`${displayPath(file)} matches the manifest`);
  } else if (!section.hasFaults && project.members.flatMap(declaredBy).length > 0) {
    const message = "There is no lockfile, so each machine may choose other versions";
    section.warn({ message, hint: RELOCK });
  }
  return locked;
}
