// Decides, without the network or the store, whether the links in a project are those that it
// declares. It reads the links themselves, so it does not matter who installed them.
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { INDEX } from "./link/layout";
import { linkTarget } from "./link/link-text";
import { findNamesake, isInIndex, survey } from "./link/survey";
import { type Locked, lockedAs } from "./lock-differences";
import {
  type Candidate,
  type Dependency,
  folderOf,
  idOf,
  PACKAGE_FOLDERS,
  type Realm,
  REALMS,
} from "./model";
import type { PackageProject } from "./project";
import { isVersion } from "./versions";

export interface LinkFaults {
  unmet: [alias: string, Dependency][];
  /** The paths of links and packages that nothing needs. */
  leftovers: string[];
}

function targetAt(file: string): ReturnType<typeof linkTarget> {
  try {
    return linkTarget(readFileSync(file, "utf8"));
  } catch {
    // Whatever is there in place of a link, an install will say.
    return undefined;
  }
}

/** `locked` is empty where there is no lockfile. */
export function checkLinks(project: PackageProject, member: Candidate, locked: Locked): LinkFaults {
  const folder = folderOf(member);
  const reached = new Set<string>();

  /** Whether a link leads to a fitting package, which is there with all that it needs. */
  function leadsTo(link: string, fits: (id: string) => boolean): boolean {
    const target = targetAt(join(folder, link));
    if (!target) return false;
    reached.add(link);
    const { id, module } = target;
    const isBeside = module.startsWith("script.Parent.");
    const path = (isBeside ? link.split("/", 1) : Object.values(PACKAGE_FOLDERS))
      .map((realm) => `${realm}/${INDEX}/${id.replace("/", "_")}/${id.split(/[/@]/)[1]}`)
      .find((each) => reached.has(each) || existsSync(join(folder, each)));
    if (!path || !fits(id)) return false;
    if (reached.has(path)) return true;
    reached.add(path);
    // A member's dev dependencies are locked, but not installed for those who depend on it.
    const own = project.members.find(({ manifest }) => idOf(manifest) === id)?.manifest;
    return (locked.get(id)?.dependencies ?? []).every(
      ([alias, needed]) =>
        own?.dependencies.dev.has(alias) ||
        leadsTo(`${posix.dirname(path)}/${alias}.lua`, (each) => each === needed),
    );
  }

  function isMet(table: Realm, alias: string, dependency: Dependency): boolean {
    const fits = (id: string): boolean => {
      const [name, version = ""] = id.split("@");
      if (locked.size > 0 && !lockedAs(member, alias, locked).map(idOf).includes(id)) return false;
      if (dependency.kind !== "registry" || project.overrides.has(dependency.name)) return true;
      return (
        name === dependency.name && isVersion(version) && dependency.requirement.matches(version)
      );
    };
    // Wally puts both links to a package that two tables list into the wider one's folder.
    const listsIt = (realm: Realm): boolean =>
      [...member.manifest.dependencies[realm].values()].some(
        (other) =>
          other.kind === "registry" &&
          dependency.kind === "registry" &&
          other.name === dependency.name,
      );
    const homes = [table, ...REALMS.slice(0, REALMS.indexOf(table)).filter(listsIt)];
    return homes.some((realm) => leadsTo(`${PACKAGE_FOLDERS[realm]}/${alias}.lua`, fits));
  }

  const declared = REALMS.flatMap((table) =>
    [...member.manifest.dependencies[table]].map((entry) => ({
      entry,
      isMet: isMet(table, ...entry),
    })),
  );
  const hidden = findNamesake(folder, reached)?.[1];
  const unmet = declared
    .filter(({ entry, isMet }) => !isMet || entry[0] === hidden)
    .map(({ entry }) => entry);
  const { links, packages } = survey(folder, (path) => reached.has(path));
  // What the index should hold is known only from a lockfile, and once every link is right.
  const knowsIndex = (locked.size > 0 || declared.length === 0) && unmet.length === 0;
  const leftovers = [...links, ...packages].filter(
    (path) => !reached.has(path) && (knowsIndex || !isInIndex(path)),
  );
  return { unmet, leftovers };
}
