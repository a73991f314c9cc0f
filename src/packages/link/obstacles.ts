// What of the user's stands where an install would write.
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { linkError } from "./errors";
import { isLinkText } from "./link-text";
import { findNamesake, isInIndex } from "./survey";

function isOwnFile(file: string): boolean {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  return !stats.isFile() || (stats.size > 0 && !isLinkText(readFileSync(file, "utf8")));
}

/** `wanted` has the paths of packages and links, and `before` those of the last install. */
export function refuseObstacles(folder: string, wanted: Set<string>, before: object): void {
  const namesake = findNamesake(folder, wanted);
  if (namesake) throw linkError("link-hidden", ...namesake);

  const indexFolders = new Set<string>();
  for (const path of wanted) {
    const [realm = "", index = "", entry = ""] = path.split("/");
    if (isInIndex(path)) indexFolders.add(join(realm, index)).add(join(realm, index, entry));
    else if (!(path in before) && isOwnFile(join(folder, path)))
      throw linkError("link-in-the-way", join(folder, path));
  }
  for (const path of indexFolders) {
    if (lstatSync(join(folder, path), { throwIfNoEntry: false })?.isSymbolicLink())
      throw linkError("index-is-link", join(folder, path));
  }
}
