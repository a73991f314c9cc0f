import { type Dirent, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { systemCode } from "../../support/errors";
import { PACKAGE_FOLDERS } from "../model";
import { INDEX } from "./layout";
import { isLinkText } from "./link-text";

const INDEX_ENTRY = /^[a-z0-9-]+_([a-z0-9-]+)@\d+\.\d+\.\d+/;
/** What Rojo takes off a file's name. A `.meta.json` makes no instance of its own. */
const INSTANCE_ENDING =
  /(?:\.(?:server|client|plugin|model|project))?\.(?:luau?|jsonc?|toml|ya?ml|txt|csv|rbxmx?)$/;

/** What installs, ours or Wally's, have put in a project. All else there is the user's. */
export interface Found {
  packages: string[];
  links: string[];
  /** The folders in each `_Index`, even those that a killed install left empty. */
  folders: string[];
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (systemCode(error) === "ENOENT" || systemCode(error) === "ENOTDIR") return [];
    throw error;
  }
}

/** `isKnownLink` spares reading a file. */
export function survey(folder: string, isKnownLink: (path: string) => boolean): Found {
  const found: Found = { packages: [], links: [], folders: [] };

  function look(within: string, entries: Dirent[], packageName?: string): void {
    for (const entry of entries) {
      const path = `${within}/${entry.name}`;
      if (entry.name === packageName) found.packages.push(path);
      if (!entry.isFile() || !entry.name.endsWith(".lua")) continue;
      if (isKnownLink(path) || isLinkText(readFileSync(join(folder, path), "utf8"))) {
        found.links.push(path);
      }
    }
  }

  for (const realmFolder of Object.values(PACKAGE_FOLDERS)) {
    const entries = entriesOf(join(folder, realmFolder));
    look(realmFolder, entries);
    // Whatever a link leads to belongs to somebody else.
    const index = entries.find(({ name }) => name === INDEX);
    if (!index?.isDirectory()) continue;
    for (const entry of entriesOf(join(folder, realmFolder, INDEX))) {
      const name = INDEX_ENTRY.exec(entry.name)?.[1];
      if (!name || !entry.isDirectory()) continue;
      const path = `${realmFolder}/${INDEX}/${entry.name}`;
      found.folders.push(path);
      look(path, entriesOf(join(folder, path)), name);
    }
  }
  return found;
}

export const isInIndex = (path: string): boolean => path.includes(`/${INDEX}/`);

/** The id of the package at one of the paths of `Found.packages`. */
export const idAt = (path: string): string => (path.split("/")[2] ?? "").replace("_", "/");

/** A folder or file that makes an instance of the same name as one of these links, and that link's alias. */
export function findNamesake(
  folder: string,
  links: { has(path: string): boolean },
): [file: string, alias: string] | undefined {
  for (const realmFolder of Object.values(PACKAGE_FOLDERS)) {
    for (const { name } of entriesOf(join(folder, realmFolder))) {
      const alias = name.replace(INSTANCE_ENDING, "");
      if (name !== `${alias}.lua` && links.has(`${realmFolder}/${alias}.lua`))
        return [join(folder, realmFolder, name), alias];
    }
  }
  return undefined;
}
