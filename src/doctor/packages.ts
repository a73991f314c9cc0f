// The manifest, and whether what it asks for is on disk and in the DataModel.
import { join } from "node:path";
import { listPaths } from "../packages/format-errors";
import { declaredBy, type Locked } from "../packages/lock-differences";
import { checkLinks } from "../packages/missing";
import {
  type Candidate,
  folderOf,
  idOf,
  PACKAGE_FOLDERS,
  type Realm,
  REALMS,
} from "../packages/model";
import { openPackageProject, type PackageProject } from "../packages/project";
import type { Layout } from "../project/compile/layout";
import { overlaps } from "../project/compile/paths";
import { parsePlacePath } from "../project/workspace/wally";
import { displayPath } from "../support/paths";
import { counted, type Section } from "./findings";
import { checkPaths } from "./lockfile";
import { checkWallyFile } from "./portability";

export function checkManifest(section: Section, file: string): PackageProject | undefined {
  const project = section.attempt(file, () => openPackageProject(join(file, "..")));
  if (!project) return undefined;
  for (const message of project.warnings) section.warn({ message, hint: "Correct or remove it" });
  for (const each of project.manifestFiles) checkWallyFile(section, each);
  for (const member of project.members) checkPaths(section, member);
  const { members, current } = project;
  const what = current
    ? idOf(current.manifest)
    : `a workspace of ${counted(members.length, "package")}`;
  section.pass(`${displayPath(file)} describes ${what}`);
  return project;
}

function realmsInUse({ manifest }: Candidate): Realm[] {
  return REALMS.filter((realm) => manifest.dependencies[realm].size > 0);
}

/** The folders that an install makes. */
export function packageFolders({ members }: PackageProject): string[] {
  return members.flatMap((member) =>
    realmsInUse(member).map((realm) => join(folderOf(member), PACKAGE_FOLDERS[realm])),
  );
}

function checkInstalled(section: Section, project: PackageProject, locked: Locked): void {
  const hint = "Run `studless install`";
  for (const member of project.members) {
    const { unmet, leftovers } = checkLinks(project, member, locked);
    const aliases = unmet.map(([alias]) => `\`${alias}\``).join(", ");
    const id = idOf(member.manifest);
    if (aliases) section.fault({ message: `\`${id}\` lacks all or part of ${aliases}`, hint });
    else if (leftovers.length > 0)
      section.warn({ message: `\`${id}\` no longer needs these\n${listPaths(leftovers)}`, hint });
  }
}

/** Only a place maps packages: a library gets them from the game that installs it. */
function checkMapped(section: Section, member: Candidate, places: Layout[]): void {
  const mounts = places.flatMap((place) => place.mounts);
  for (const realm of places.length > 0 ? realmsInUse(member) : []) {
    const name = PACKAGE_FOLDERS[realm];
    const folder = join(folderOf(member), name);
    const service = realm === "server" ? "ServerScriptService" : "ReplicatedStorage";
    if (!mounts.some(({ path }) => overlaps(path, folder))) {
      // Specs can do without: they have built-in frameworks.
      section[realm === "dev" ? "warn" : "fault"]({
        message: `No place maps ${displayPath(folder)}, so scripts cannot require what is in it`,
        hint: `Add "${name}": { "$path": "${name}" } under ${service} in the Rojo project`,
      });
    }
    const stated = realm === "dev" ? undefined : parsePlacePath(member.manifest.place[realm]);
    const homes = mounts.filter(({ path }) => path === folder).map(({ instance }) => instance);
    if (stated && homes[0] && !homes.includes(`/${stated.join("/")}`)) {
      section.warn({
        message: `[place] puts ${name} at game.${stated.join(".")}, but Rojo at game${homes[0].replaceAll("/", ".")}`,
        hint: `Make \`${realm}-packages\` agree with the Rojo project: links between realms follow it`,
      });
    }
  }
}

export function checkPackages(
  section: Section,
  project: PackageProject,
  locked: Locked,
  layouts: Layout[],
): void {
  checkInstalled(section, project, locked);
  const places = layouts.filter(({ isPlace }) => isPlace);
  if (project.current) checkMapped(section, project.current, places);
  const isEmpty = project.members.flatMap(declaredBy).length === 0;
  section.pass(isEmpty ? "None is asked for" : "All are installed");
}
