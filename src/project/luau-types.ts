// Keeps a project's copy of our Luau types, which its `studless` alias leads an editor to.
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { systemCode } from "../support/errors";
import { packageRoot } from "../support/paths";
import { hiddenFolder } from "./hidden-folder";

export const TYPES_FOLDER = "./.studless/types";
export const ALIAS_FILES = [".luaurc", ".config.luau"];
export const builtTypes = join(packageRoot, "dist", "luau-types");

export function wantsLuauTypes(folder: string): boolean {
  const files = ALIAS_FILES.map((name) => join(folder, name));
  return files.some((file) => existsSync(file) && readFileSync(file).includes(TYPES_FOLDER));
}

/** After a clone there is no copy, and after an upgrade an old one. */
export function refreshLuauTypes(folder: string): void {
  try {
    for (const name of wantsLuauTypes(folder) ? readdirSync(builtTypes) : []) {
      const [built, copy] = [join(builtTypes, name), join(folder, TYPES_FOLDER, name)];
      const isCurrent = existsSync(copy) && readFileSync(copy).equals(readFileSync(built));
      if (!isCurrent) copyFileSync(built, join(hiddenFolder(folder, "types"), name));
    }
  } catch (error) {
    // Only an editor reads them, so a project that cannot be written to is still tested.
    if (!systemCode(error)) throw error;
  }
}
