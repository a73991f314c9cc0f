// Edits that move versions: a package's own, and those that it requires.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { decodeText } from "../../support/text";
import { latestVersion } from "../best-version";
import { type CandidateSource, folderOf, type RegistryDependency } from "../model";
import type { PackageProject } from "../project";
import { parseRegistryDependency } from "../requirements";
import { formatVersion, isVersion, parseVersion } from "../versions";
import { DEPENDENCY_TABLES } from "./dependencies";
import type { ManifestText } from "./edit";
import { manifestError } from "./errors";
import { type KeyPath, withStrings } from "./layout";

export const STEPS = ["major", "minor", "patch"] as const;

/** As in npm, a prerelease of the version that a step would reach becomes that version. */
export function nextVersion(current: string, wanted: string): string {
  const at = STEPS.findIndex((step) => step === wanted);
  if (at < 0) return wanted;
  const version = parseVersion(current);
  const numbers = STEPS.map((step) => BigInt(version[step]));
  const isThere = version.prerelease.length > 0 && numbers.slice(at + 1).every((n) => n === 0n);
  return numbers
    .map((n, index) => (index < at ? n : index > at ? 0 : isThere ? n : n + 1n))
    .join(".");
}

/** The keys from a dependency's alias on, if the path lies in a table of dependencies. */
function fromAlias(path: KeyPath): KeyPath {
  const [table, ...rest] = path[0] === "workspace" ? path.slice(1) : path;
  return Object.values(DEPENDENCY_TABLES).includes(table ?? "") ? rest : [];
}

/** A pin stays a pin. The build tag goes, which a requirement would take for a prerelease. */
function requiring({ name, requirement }: RegistryDependency, version: string): string {
  const [, operator = "", rest = ""] = /^\s*([=^~]?)\s*(.*)$/.exec(requirement.text) ?? [];
  return `${name}@${isVersion(rest) ? operator : ""}${formatVersion(parseVersion(version))}`;
}

function editManifests(
  { manifestFiles }: PackageProject,
  replace: (file: string, path: KeyPath, old: string) => string | undefined,
): ManifestText[] {
  return manifestFiles.flatMap((file) => {
    const original = decodeText(readFileSync(file), file);
    const text = withStrings(original, (path, old) => replace(file, path, old));
    return text === original ? [] : [{ file, text }];
  });
}

export interface Raise {
  name: string;
  from: string;
  to: string;
}

/** The manifests with new versions for members, and with what other members require of those. */
export function withVersions(
  project: PackageProject,
  members: PackageProject["members"],
  wanted: string,
): { edits: ManifestText[]; raises: Raise[] } {
  const raises = members.map((member) => {
    const { name, version: from } = member.manifest;
    const to = nextVersion(from, wanted);
    if (to === from) throw manifestError("same-version", name, from);
    return { name, from, to, folder: folderOf(member) };
  });
  const edits = editManifests(project, (file, path, old) => {
    const own = raises.find(({ folder }) => folder === dirname(file));
    if (path.join(".") === "package.version") return own?.to;
    const [alias, key = "version"] = fromAlias(path);
    if (alias === undefined || key !== "version") return undefined;
    const dependency = parseRegistryDependency(old);
    // What asks for another release of a member than this one goes on getting it from the registry.
    const raise = raises.find(
      ({ name, from }) => name === dependency.name && dependency.requirement.matches(from),
    );
    return raise && requiring(dependency, raise.to);
  });
  return { edits, raises };
}

/** The manifests with the latest version required of the named packages, or of all. */
export async function withLatest(
  project: PackageProject,
  isChosen: (dependency: RegistryDependency) => boolean,
  source: CandidateSource,
): Promise<ManifestText[]> {
  const required = new Map<string, RegistryDependency>();
  editManifests(project, (_, path, old) => {
    if (fromAlias(path).length === 1) required.set(old, parseRegistryDependency(old));
    return undefined;
  });
  const latest = new Map<string, string>();
  const lookUp = async ([written, dependency]: [string, RegistryDependency]): Promise<void> => {
    const { name, requirement } = dependency;
    const isOwn = project.members.some(({ manifest }) => manifest.name === name);
    if (isOwn || project.overrides.has(name) || !isChosen(dependency)) return;
    const highest = latestVersion((await source.versionsOf(name)) ?? [], requirement);
    if (highest) latest.set(written, requiring(dependency, highest));
  };
  await Promise.all([...required].map(lookUp));
  return editManifests(project, (_, path, old) =>
    fromAlias(path).length === 1 ? latest.get(old) : undefined,
  );
}
