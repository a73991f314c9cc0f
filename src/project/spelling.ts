import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { namesIn } from "../support/find-file";

/** What a missing path would be on Windows and macOS, where letter case does not count. */
export function inAnyCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  const folder = path === dirname(path) ? undefined : inAnyCase(dirname(path));
  const wanted = basename(path).toLowerCase();
  const name = folder && namesIn(folder).find((each) => each.toLowerCase() === wanted);
  return folder && name && join(folder, name);
}
