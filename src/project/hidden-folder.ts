import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes a folder in a project's `.studless`, which ignores itself so that git needs no line for it. */
export function hiddenFolder(projectFolder: string, name: string): string {
  const hidden = join(projectFolder, ".studless");
  const folder = join(hidden, name);
  mkdirSync(folder, { recursive: true });
  if (!existsSync(join(hidden, ".gitignore"))) writeFileSync(join(hidden, ".gitignore"), "*\n");
  return folder;
}
