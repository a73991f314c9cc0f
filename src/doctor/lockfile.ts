import { resolve } from "node:path";
import { declaredBy, differences, type Locked } from "../packages/lock-differences";
import { lockfileIn, readLockfile } from "../packages/lockfile";
import { findManifestIn } from "../packages/manifest/files";
import { readManifestIn } from "../packages/manifest/read";
import { type Candidate, folderOf, idOf } from "../packages/model";
import type { PackageProject } from "../packages/project";
import { sourceError } from "../packages/sources/errors";
import { displayPath } from "../support/paths";
import type { Section } from "./findings";
import { checkWallyFile } from "./portability";

const RELOCK = "Run `studless install`, and commit the lockfile";

export function checkPaths(section: Section, member: Candidate): void {
  for (const [, dependency] of declaredBy(member)) {
    if (dependency.kind !== "path") continue;
    const folder = resolve(folderOf(member), dependency.path);
    if (findManifestIn(folder)) section.attempt(folder, () => readManifestIn(folder));
    else
      section.fault(sourceError("no-path-package", idOf(member.manifest), dependency.path, folder));
  }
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
