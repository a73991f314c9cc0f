// A published version is for ever, so one that cannot work or was not meant is refused.
import { posix } from "node:path";
import { closest } from "../../support/suggest";
import { decodeText, readText } from "../../support/text";
import { findManifestIn } from "../manifest/files";
import { isTable, parseDocument } from "../manifest/table";
import { idOf } from "../model";
import { PROJECT_FILE } from "./contents";
import { publishError } from "./errors";
import type { LocalPackage } from "./local";
import type { Packed } from "./pack";

export interface Script {
  file: string;
  source: string;
}

/** Definition files have a grammar of their own, and nothing requires them. */
const SCRIPT = /(?<!\.d)\.luau?$/;
const MODEL = /\.rbxmx?$/;

/** Any other key is ignored, but a slip in this one would publish what was meant to stay private. */
export function refuseDoubtfulPrivacy({ folder }: LocalPackage): void {
  const file = findManifestIn(folder) ?? "";
  const document = parseDocument(readText(file), file);
  for (const table of [
    document,
    ...["package", "place", "workspace"].map((key) => document.table(key)),
  ]) {
    const isPackage = table.values === document.get("package");
    const slip = table.keys().find((key) => {
      if (key === "publish") return table.get(key) === false;
      return !(isPackage && key === "private") && closest(key, ["private"]) !== undefined;
    });
    if (slip) throw table.errorAt(slip, publishError("doubtful-privacy", slip));
  }
}

/** The `$path`s of a project's tree that are not optional. */
function pathsIn(node: unknown): string[] {
  if (!isTable(node)) return [];
  const own = typeof node.$path === "string" ? [node.$path.replaceAll("\\", "/")] : [];
  const children = Object.entries(node).filter(([name]) => !name.startsWith("$"));
  return [...own, ...children.flatMap(([, child]) => pathsIn(child))];
}

/** The paths in the package that make instances. */
function mappedPaths(id: string, { entries, files }: Packed): string[] {
  const project = files.find(({ path }) => path === PROJECT_FILE);
  if (!project) return ["."];
  const { tree } = JSON.parse(project.bytes.toString()) as { tree?: unknown };
  if (isTable(tree) && (tree.$className === "DataModel" || /\.rbxlx?$/.test(String(tree.$path))))
    throw publishError("place-as-package", id, project.file);
  const paths = pathsIn(tree).map((path) => posix.join(path, "."));
  const absent = paths.find((path) => path !== "." && !entries.some((each) => each.path === path));
  if (absent !== undefined) throw publishError("path-left-out", id, absent);
  return paths;
}

/** Refuses a package that could not be required, and returns the scripts that must parse. */
export function checkedScripts({ manifest }: LocalPackage, packed: Packed): Script[] {
  const id = idOf(manifest);
  const mapped = mappedPaths(id, packed);
  const isMapped = (path: string): boolean =>
    mapped.some((root) => root === "." || `${path}/`.startsWith(`${root}/`));
  const secret = packed.secrets.find((path) => SCRIPT.test(path) && isMapped(path));
  if (secret)
    throw publishError("secret-in-script", id, secret, manifest.files ? "files" : "include");

  const files = packed.files.filter(({ path }) => isMapped(path));
  const scripts = files.filter(({ path }) => SCRIPT.test(path));
  if (scripts.length === 0 && !files.some(({ path }) => MODEL.test(path)))
    throw publishError("no-script", id);
  return scripts.map(({ file, bytes }) => ({ file, source: decodeText(bytes, file) }));
}
