import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { ErrorText } from "../../support/errors";
import { compareBytes } from "../manifest/dependencies";
import type { Manifest } from "../model";
import { publishError } from "./errors";
import { rewriteProjectFile } from "./project-file";
import { selectionFor } from "./selection";

export interface PackageFile {
  /** In the package, with forward slashes. */
  path: string;
  /** On disk. */
  file: string;
  /** What goes in place of the file's own bytes. */
  replacement?: Buffer;
}

export interface PackageContents {
  /** Each after its parent. */
  folders: string[];
  files: PackageFile[];
  /** For the package's author, given the files that go out in the end. */
  surprises(paths: string[]): ErrorText[];
}

export const PROJECT_FILE = "default.project.json";

/**
 * What Wally would pack when run in `folder`, or what the manifest's `files` allows. Wally also
 * renames nested projects, which breaks each `require` of one.
 */
export function packageContents(folder: string, manifest: Manifest): PackageContents {
  const selection = selectionFor(folder, manifest);
  const shortName = manifest.name.slice(manifest.name.indexOf("/") + 1);
  const folders: string[] = [];
  const files: PackageFile[] = [];
  const warnings: ErrorText[] = [];

  const walk = (prefix: string): void => {
    const entries = readdirSync(join(folder, prefix), { withFileTypes: true });
    for (const entry of entries.sort((a, b) => compareBytes(a.name, b.name))) {
      const path = prefix + entry.name;
      const isTaken = selection.takes(path);
      if (entry.isDirectory() && (isTaken || selection.searches(path))) {
        const countBefore = files.length + folders.push(path);
        walk(`${path}/`);
        if (!isTaken && files.length + folders.length === countBefore) folders.pop();
        continue;
      }
      if (!isTaken) continue;

      const file = join(folder, path);
      const target = entry.isSymbolicLink() ? statSync(file, { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) {
        folders.push(path);
        warnings.push({ message: `${path} is a link to a folder, so it goes out empty` });
      } else if (!target?.isFile()) {
        throw publishError("unpackable-file", file);
      } else if (path === PROJECT_FILE) {
        files.push({ path, file, replacement: rewriteProjectFile(file, shortName) });
      } else {
        files.push({ path, file });
      }
    }
  };
  walk("");
  return {
    folders,
    files,
    surprises: (paths) => [...warnings, ...selection.surprises(paths, folders)],
  };
}
