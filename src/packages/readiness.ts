import { installError } from "./install-errors";
import { declaredBy, differences, type Locked } from "./lock-differences";
import { lockfileIn, readLockfile } from "./lockfile";
import { checkLinks } from "./missing";
import { type Dependency, idOf } from "./model";
import type { PackageProject } from "./project";
import { currentPackages, readReceipt } from "./receipt";

export interface Unreadiness {
  /** Whether the lockfile is there, and so can be held to. */
  hasLockfile: boolean;
  /** All that a run would lack without an install. Nothing if more than that is wrong. */
  lacking: Dependency[] | undefined;
}

/** Why a project needs an install before it runs, if it does. `isLocked` refuses a stale lockfile. */
export function unreadiness(project: PackageProject, isLocked: boolean): Unreadiness | undefined {
  if (currentPackages(project, false) !== undefined) return undefined;
  const entries = readLockfile(project.folder);
  const hasLockfile = entries !== undefined;
  const { current, members, overrides, patchFiles } = project;
  const declared = members.flatMap(declaredBy).map(([, dependency]) => dependency);
  const isPlain =
    members.length === 1 &&
    overrides.size + patchFiles.length === 0 &&
    declared.every(({ kind }) => kind === "registry");
  // Only an install can judge the rest, such as whether a folder has changed.
  if (!current || !isPlain) return { hasLockfile, lacking: declared };

  const locked: Locked = new Map(entries?.map((each) => [idOf(each), each]));
  const stale = hasLockfile ? differences(project, current, locked) : [];
  if (isLocked && stale.length > 0)
    throw installError("stale-lockfile", lockfileIn(project.folder), stale);
  const { unmet, leftovers } = checkLinks(project, current, locked);
  // A package can change and keep its version: its override, patch or path may have been dropped.
  const isOutdated =
    readReceipt(project, false) === null || entries?.some(({ source }) => source) === true;
  if (unmet.length + leftovers.length === 0 && !isOutdated) return undefined;
  const lacking = leftovers.length > 0 ? undefined : unmet.map(([, dependency]) => dependency);
  return { hasLockfile, lacking };
}
