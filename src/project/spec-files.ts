// Specs as they lie on disk, whether or not a project maps them.
import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDERS } from "./workspace/wally";

export const SPEC_FILE = /\.(?:spec|test)\.(?:luau?|tsx?)$/;

/** A glob that takes every spec of some kind, such as `**` with `*.spec.luau`. */
export const EVERY_SPEC = /(?<!![^"]*)(?:\*\.(?:spec|test)|\b__tests__)\b/;

const INSTALLED = [
  "node_modules",
  "roblox_packages",
  "luau_packages",
  "lune_packages",
  ...PACKAGE_FOLDERS,
];

/** Without what is hidden or installed. Nothing for a folder that cannot be listed. */
export function sourceEntriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !name.startsWith(".") && !INSTALLED.includes(name),
    );
  } catch {
    return [];
  }
}

export function sourceFilesIn(folder: string): string[] {
  return sourceEntriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? sourceFilesIn(path) : path;
  });
}

export function specFilesIn(folder: string): string[] {
  return sourceFilesIn(folder).filter((file) => SPEC_FILE.test(file));
}
