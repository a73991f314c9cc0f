import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { systemCode } from "./errors";

/** Nothing for what is not a folder, or may not be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EACCES", "EPERM"].includes(systemCode(error) ?? "")) return [];
    throw error;
  }
}

/** In any case, since a `Wally.toml` works for those on Windows and macOS. `wanted` is lower case. */
export function findInAnyCase(folder: string, wanted: string): string | undefined {
  const names = namesIn(folder).filter((name) => name.toLowerCase() === wanted);
  const name = names.includes(wanted) ? wanted : names[0];
  const file = name && join(folder, name);
  return file && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined;
}
