import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../../support/digest";
import { studlessHome } from "../../support/paths";
import { realPath } from "./paths";

export function hash(text: string): string {
  return sha256(text).slice(0, 32);
}

/** Where the cache keeps one kind of fact about a file or folder. */
export function cacheFile(kind: "compiles" | "lines", subject: string): string {
  return join(studlessHome(), "cache", kind, `${hash(realPath(subject))}.json`);
}

export function writeToCache(file: string, value: object): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(value));
  } catch {
    // A run does without it: the times of files decide staleness, and frames give compiled lines.
  }
}
