import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { toPosix } from "../support/paths";
import { readText } from "../support/text";
import { readDependency } from "./manifest/dependencies";
import type { ManifestText } from "./manifest/edit";
import { manifestError } from "./manifest/errors";
import { warnOfMisspellings } from "./manifest/fields";
import { manifestsFrom } from "./manifest/files";
import { readPackage } from "./manifest/read";
import { parseDocument, type Table } from "./manifest/table";
import { findWorkspace, readWorkspace } from "./manifest/workspace";
import type { Candidate, Dependency } from "./model";
import { checkPackageName } from "./names";
import { findPatches } from "./patches/files";

/** One package, or a workspace of them, with one lockfile. */
export interface PackageProject {
  /** Where the lockfile lies. */
  folder: string;
  /** The root package first, if there is one. */
  members: Candidate[];
  /** The member that the given path is in. */
  current: Candidate | undefined;
  registry: string;
  /** By package name. Paths are absolute. */
  overrides: Map<string, Dependency>;
  manifestFiles: string[];
  patchFiles: string[];
  /** About what the manifests say to no effect. */
  warnings: string[];
}

/** The manifest at `path`, or the nearest above it. */
export function nearestManifest(path: string): string {
  const start = resolve(path);
  const file = existsSync(start) ? manifestsFrom(start).next().value : undefined;
  if (!file) throw manifestError("no-manifest", start);
  return file;
}

function readOverrides(table: Table, folder: string): Map<string, Dependency> {
  const overrides = new Map<string, Dependency>();
  for (const name of table.keys()) {
    table.at(name, () => checkPackageName(name));
    const dependency = readDependency(table, name);
    if (dependency.kind === "path") dependency.path = toPosix(resolve(folder, dependency.path));
    overrides.set(name, dependency);
  }
  return overrides;
}

/** `edits` are read in place of what those manifests have on disk. */
export function openPackageProject(path: string, edits: ManifestText[] = []): PackageProject {
  const load = (file: string): Table =>
    parseDocument(edits.find((edit) => resolve(edit.file) === file)?.text ?? readText(file), file);

  const nearest = nearestManifest(path);
  const nearestDocument = load(nearest);
  const found = findWorkspace(nearestDocument, nearest);
  const rootFile = found?.file ?? nearest;
  // The search read the root from disk.
  const workspace = found && edits.length > 0 ? readWorkspace(load(rootFile), rootFile) : found;
  const root = workspace?.document ?? nearestDocument;
  const documents = new Map([[rootFile, root]]);
  for (const file of workspace?.memberFiles ?? []) documents.set(file, load(file));

  const members = new Map<string, Candidate>();
  const filesByName = new Map<string, string>();
  for (const [file, document] of documents) {
    warnOfMisspellings(document);
    if (document === root && workspace && !root.has("package")) continue;
    if (document !== root && document.has("overrides")) {
      document.warn("overrides", "[overrides] counts only in the workspace's root");
    }
    const manifest = readPackage(document, file, () => workspace);
    const namesake = filesByName.get(manifest.name);
    if (namesake) throw manifestError("duplicate-member", manifest.name, namesake, file);
    filesByName.set(manifest.name, file);
    members.set(file, { manifest, source: { kind: "path", folder: dirname(file) } });
  }

  const [first] = members.values();
  if (!first) throw root.errorAt("workspace", manifestError("empty-workspace"));
  return {
    folder: dirname(rootFile),
    members: [...members.values()],
    current: members.get(nearest),
    registry: first.manifest.registry,
    overrides: readOverrides(root.table("overrides"), dirname(rootFile)),
    manifestFiles: [...documents.keys()],
    patchFiles: findPatches(dirname(rootFile)),
    warnings: [...documents.values()].flatMap((document) => document.warnings),
  };
}
