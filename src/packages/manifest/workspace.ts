import { lstatSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { namesIn } from "../../support/find-file";
import { readText } from "../../support/text";
import { PACKAGE_FOLDERS } from "../model";
import { foldAlias } from "../names";
import { readDependencies, type Workspace } from "./dependencies";
import { manifestError } from "./errors";
import { findManifestIn, manifestsFrom } from "./files";
import { parseDocument, type Table } from "./table";

export interface WorkspaceRoot extends Workspace {
  file: string;
  document: Table;
  /** The manifests of the members below the root, in order of their paths. */
  memberFiles: string[];
}

/** These hold copies of other people's packages. */
const NEVER_MEMBERS = ["_Index", "node_modules"];

function expand(folder: string, [segment, ...rest]: string[]): string[] {
  if (segment === undefined) return [folder];
  if (!picomatch.scan(segment).isGlob) return expand(join(folder, segment), rest);
  const matches = picomatch(segment);
  const children = namesIn(folder)
    .filter((name) => matches(name) && !NEVER_MEMBERS.includes(name))
    .map((name) => join(folder, name));
  if (segment !== "**") return children.flatMap((child) => expand(child, rest));
  // Links are not followed here, since one may lead in a circle.
  const deeper = children.filter((child) => lstatSync(child).isDirectory());
  return [...expand(folder, rest), ...deeper.flatMap((child) => expand(child, [segment, ...rest]))];
}

function manifestsMatching(folder: string, pattern: string): string[] {
  const segments = pattern.split(/[\\/]/).filter((segment) => segment !== "");
  if (isAbsolute(pattern) || segments.includes(".."))
    throw manifestError("member-outside", pattern);
  return expand(folder, segments).flatMap((member) => findManifestIn(member) ?? []);
}

/** The root's own packages would be installed among such members, where capitals do not count. */
function refusePackageFolders(root: Table, folder: string, memberFiles: string[]): void {
  if (!root.has("package")) return;
  for (const file of memberFiles) {
    const [top = ""] = relative(folder, file).split(sep);
    const twin = Object.values(PACKAGE_FOLDERS).find((name) => foldAlias(name) === foldAlias(top));
    if (twin) throw manifestError("members-among-packages", top, twin);
  }
}

export function readWorkspace(document: Table, file: string): WorkspaceRoot | undefined {
  if (!document.has("workspace")) return undefined;
  const table = document.table("workspace");
  const folder = dirname(file);
  const filesOf = (key: "members" | "exclude"): string[] =>
    (table.strings(key) ?? []).flatMap((pattern) =>
      table.at(key, () => {
        const files = manifestsMatching(folder, pattern);
        if (key === "members" && files.length === 0 && !picomatch.scan(pattern).isGlob) {
          throw manifestError("missing-member", pattern);
        }
        return files;
      }),
    );
  const excluded = new Set([file, ...filesOf("exclude")]);
  const memberFiles = [...new Set(filesOf("members"))].filter((one) => !excluded.has(one)).sort();
  table.at("members", () => refusePackageFolders(document, folder, memberFiles));
  const dependencies = readDependencies(table.table("dependencies"));
  return { file, folder, document, memberFiles, dependencies };
}

/** The workspace that the manifest in `file` starts, or else the nearest that lists it. */
export function findWorkspace(
  document: Table,
  file: string,
  boundary?: string,
): WorkspaceRoot | undefined {
  if (document.has("workspace")) return readWorkspace(document, file);
  for (const above of manifestsFrom(dirname(file), boundary)) {
    const text = above === file ? "" : readText(above);
    // A broken manifest further up is no concern of ours unless it may be a workspace.
    if (!/^[\s["']*workspace\b/m.test(text)) continue;
    const workspace = readWorkspace(parseDocument(text, above), above);
    if (workspace?.memberFiles.includes(file)) return workspace;
  }
  return undefined;
}
