import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { ErrorText } from "../../support/errors";
import { Layout, MAX_ENTRIES, MAX_UNPACKED_BYTES, MAX_UNPACKED_MIB } from "../archive/layout";
import type { ArchiveEntry } from "../archive/write";
import { compareBytes } from "../manifest/dependencies";
import { listPaths } from "../format-errors";
import { idOf } from "../model";
import { packageContents, type PackageFile, PROJECT_FILE } from "./contents";
import { publishError } from "./errors";
import type { LocalPackage } from "./local";
import { publishedManifest } from "./published-manifest";
import { isManifestPath } from "./selection";
import { ignoredFiles, linkedFromOutside, type PackedFile, secretFiles } from "./withheld";

export interface Packed {
  /** Sorted by path. */
  entries: ArchiveEntry[];
  files: PackedFile[];
  /** The paths that stay out because they look like secrets. */
  secrets: string[];
  hasManifest: boolean;
  warnings: ErrorText[];
}

function checkSize(id: string, files: PackageFile[]): void {
  if (files.reduce((sum, { file }) => sum + statSync(file).size, 0) > MAX_UNPACKED_BYTES) {
    throw publishError("package-too-large", id, `its files come to over ${MAX_UNPACKED_MIB} MiB`);
  }
}

/** Refuses now what could not be installed whole on every user's machine. */
function checkLayout(id: string, folders: string[], files: PackedFile[]): void {
  if (folders.length + files.length > MAX_ENTRIES) {
    throw publishError("package-too-large", id, `it has over ${MAX_ENTRIES} files and folders`);
  }
  const layout = new Layout();
  const problem = [
    ...folders.map((path) => layout.add(path, true)),
    ...files.map(({ path }) => layout.add(path, false)),
  ].find(Boolean);
  if (problem) throw publishError("unportable-name", id, problem);
}

function warning(message: string, paths: string[], hint: string): ErrorText[] {
  return paths.length > 0 ? [{ message: `${message}\n${listPaths(paths)}`, hint }] : [];
}

/** Without the folders that held nothing but `withheld` files. */
function foldersLeft(folders: string[], files: PackedFile[], withheld: Set<string>): string[] {
  const above = (path: string): string[] =>
    path.includes("/") ? [posix.dirname(path), ...above(posix.dirname(path))] : [];
  const emptied = new Set([...withheld].flatMap(above));
  for (const folder of files.flatMap(({ path }) => above(path))) emptied.delete(folder);
  return folders.filter((path) => ![path, ...above(path)].some((each) => emptied.has(each)));
}

/** Gathers what goes into a package's archive. `output` is the archive itself, which never does. */
export function pack(local: LocalPackage, members: LocalPackage[], output?: string): Packed {
  const { folder, manifest } = local;
  const contents = packageContents(folder, manifest);
  const taken = contents.files.filter(({ file }) => file !== output);
  const ignored = ignoredFiles(
    folder,
    manifest,
    taken.map(({ path }) => path),
  );
  const withheld = new Set(ignored);
  contents.files = taken.filter(({ path }) => !withheld.has(path));
  checkSize(idOf(manifest), contents.files);

  const read = contents.files.map(({ path, file, replacement }) =>
    isManifestPath(path)
      ? { path: "wally.toml", file, bytes: publishedManifest(file, local, members) }
      : { path, file, bytes: replacement ?? readFileSync(file) },
  );
  const secrets = secretFiles(manifest, read);
  for (const path of secrets) withheld.add(path);
  const files = read.filter(({ path }) => !withheld.has(path));
  const folders = foldersLeft(contents.folders, files, withheld);
  checkLayout(idOf(manifest), folders, files);

  const has = (name: string): boolean => files.some(({ path }) => path === name);
  const nameIt = `To publish one, name it in \`${manifest.files ? "files" : "include"}\` in wally.toml`;
  const warnings = [
    ...contents.surprises(files.map(({ path }) => path)),
    ...warning("Git ignores these, so they stay out", ignored, nameIt),
    ...warning("These look like secrets, so they stay out", secrets, nameIt),
    ...warning(
      "These link to files outside the package, whose contents go out",
      linkedFromOutside(folder, files),
      "If that is not meant, add them to `exclude` in wally.toml",
    ),
  ];
  if (manifest.files && !has(PROJECT_FILE) && existsSync(join(folder, PROJECT_FILE))) {
    warnings.push({
      message: `${PROJECT_FILE} stays behind, so Rojo will see the package as a plain folder`,
      hint: "If that is not meant, add it to `files` in wally.toml",
    });
  }
  const entries = [...folders.map((path) => ({ path })), ...files];
  entries.sort((a, b) => compareBytes(a.path, b.path));
  return { entries, files, secrets, hasManifest: has("wally.toml"), warnings };
}
