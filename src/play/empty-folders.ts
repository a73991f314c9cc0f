// Git keeps no empty folder, so a fresh clone of a sound game often lacks one that its project maps.
import { existsSync } from "node:fs";
import { dirname, extname, join, relative } from "node:path";
import { readLayout } from "../project/compile/layout";
import { isWithin } from "../project/compile/paths";
import type { Workspace } from "../project/workspace";
import { namesIn } from "../support/find-file";

/**
 * Counts the faults that leave something out of the game. A missing folder among mapped ones does
 * not, unless an unmapped neighbour may be what was meant.
 */
export function countLosses({ folder, projectFile, faults }: Workspace): number {
  if (faults.length === 0) return 0;
  const mapped = readLayout(projectFile).mounts.map(({ path }) => path);
  const isMapped = (path: string): boolean => mapped.some((each) => isWithin(each, path));
  const empty = mapped.filter((path) => {
    const parent = dirname(path);
    if (existsSync(path) || extname(path) !== "" || parent === folder) return false;
    const neighbours = namesIn(parent).filter((name) => !name.startsWith("."));
    return neighbours.length > 0 && neighbours.every((name) => isMapped(join(parent, name)));
  });
  const isOfEmpty = (message: string): boolean =>
    empty.some((path) =>
      message.includes(`\`${relative(folder, path).replaceAll("\\", "/")}\` does not exist`),
    );
  return faults.filter(({ message }) => !isOfEmpty(message)).length;
}
