// Specs as they lie on disk, whether or not a project maps them.
import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_FOLDERS } from "../project/workspace/wally";

export const SPEC_FILE = /\.(?:spec|test)\.(?:luau?|tsx?)$/;

/** The libraries of Lune, Lute and Zune, which Roblox lacks. */
export const OTHER_RUNTIME = /\brequire\s*\(?\s*["']@(lune|lute|std|zcore)\//;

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

export function specFilesIn(folder: string): string[] {
  return sourceEntriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return specFilesIn(path);
    return SPEC_FILE.test(entry.name) ? [path] : [];
  });
}
