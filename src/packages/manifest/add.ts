import { dirname, relative, resolve } from "node:path";
import { toPosix } from "../../support/paths";
import { bestVersion } from "../best-version";
import type {
  CandidateSource,
  Dependency,
  GitDependency,
  Manifest,
  PathDependency,
  Realm,
} from "../model";
import { checkAlias, checkPackageName, foldAlias, isAlias } from "../names";
import { parseRegistryDependency, parseRequirement } from "../requirements";
import { formatVersion, parseVersion } from "../versions";
import { type ManifestText, setDependency } from "./edit";
import { type EditableManifest, type Listed, statedName } from "./editable";
import { manifestError } from "./errors";

export interface Addition {
  /** `scope/name` with or without `@requirement`, or a dependency whose path is from here. */
  wanted: string | PathDependency | GitDependency;
  alias?: string | undefined;
  realm?: Realm | undefined;
}

interface Found {
  dependency: Dependency;
  manifest: Manifest;
}

function pascalCase(name: string): string {
  return name.replace(/(?:[-/]+|^)(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** A name that `Packages.Alias` can reach. The scope helps out where the name alone cannot be one. */
export function defaultAlias(name: string): string {
  const [short, long] = [pascalCase(name.slice(name.indexOf("/") + 1)), pascalCase(name)];
  return [short, long].find((alias) => /^[A-Z]/.test(alias) && isAlias(alias)) ?? `_${long}`;
}

async function findInRegistry(wanted: string, sources: CandidateSource): Promise<Found> {
  const asked = wanted.includes("@") ? parseRegistryDependency(wanted) : undefined;
  const name = asked?.name ?? checkPackageName(wanted);
  const versions = (await sources.versionsOf(name)) ?? [];
  // Where nothing fits the requirement, the resolver explains that better than we could here.
  const manifest = bestVersion(versions, asked?.requirement) ?? bestVersion(versions);
  if (!manifest) throw manifestError("no-such-package", name);
  // Without its build tag, which a requirement would take for a prerelease.
  const requirement =
    asked?.requirement ?? parseRequirement(formatVersion(parseVersion(manifest.version)));
  return { manifest, dependency: { kind: "registry", name, requirement } };
}

async function find(
  { wanted }: Addition,
  { owner, original }: EditableManifest,
  sources: CandidateSource,
): Promise<Found> {
  if (typeof wanted === "string") return findInRegistry(wanted, sources);
  const fromManifest = (path: string): string =>
    toPosix(relative(dirname(original.file), resolve(path))) || ".";
  const dependency =
    wanted.kind === "path" ? { ...wanted, path: fromManifest(wanted.path) } : wanted;
  return { dependency, manifest: (await sources.locate(dependency, owner)).manifest };
}

function isSamePackage(old: Dependency, { dependency, manifest }: Found): boolean {
  if (old.kind === "path" && dependency.kind === "path") return old.path === dependency.path;
  if (old.kind === "git" && dependency.kind === "git") {
    return old.url === dependency.url && old.subfolder === dependency.subfolder;
  }
  return statedName(old) === manifest.name;
}

/** A package that is listed already keeps its alias and table, unless the addition gives others. */
function place(
  addition: Addition,
  found: Found,
  listed: Listed[],
  file: string,
): [Listed, Listed?] {
  const { dependency, manifest } = found;
  const old = listed.find(
    (entry) =>
      isSamePackage(entry.dependency, found) && (addition.alias ?? entry.alias) === entry.alias,
  );
  const alias = checkAlias(addition.alias ?? old?.alias ?? defaultAlias(manifest.name));
  const rival = listed.find(
    (entry) =>
      foldAlias(entry.alias) === foldAlias(alias) && !isSamePackage(entry.dependency, found),
  );
  if (rival) {
    const owner = statedName(rival.dependency) ?? `a ${rival.dependency.kind} dependency`;
    throw manifestError("alias-taken", file, rival.alias, owner);
  }
  const realm = addition.realm ?? (old && old.realm !== "shared" ? old.realm : manifest.realm);
  return [{ realm, alias, dependency }, old];
}

/** The manifest's text with the additions, and what was written for each. */
export async function withDependencies(
  editable: EditableManifest,
  additions: Addition[],
  sources: CandidateSource,
): Promise<{ edited: ManifestText; added: Listed[] }> {
  let edited = editable.original;
  const added: Listed[] = [];
  for (const addition of additions) {
    const found = await find(addition, editable, sources);
    const [entry, old] = place(addition, found, [...added, ...editable.listed], edited.file);
    if (old && old.realm !== entry.realm) {
      edited = setDependency(edited, old.realm, old.alias, undefined);
    }
    edited = setDependency(edited, entry.realm, entry.alias, entry.dependency);
    added.push(entry);
  }
  return { edited, added };
}
