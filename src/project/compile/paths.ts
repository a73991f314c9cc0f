import { existsSync, realpathSync, type Stats, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, sep } from "node:path";

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder + sep);
}

export function overlaps(a: string, b: string): boolean {
  return isWithin(a, b) || isWithin(b, a);
}

/** A folder and those above it, up to a git root or the home folder. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    const isTop = folder === dirname(folder) || folder === homedir();
    if (isTop || existsSync(join(folder, ".git"))) return;
  }
}

export function nearestFolderWith(name: string, start: string): string | undefined {
  for (const folder of foldersUpFrom(start)) if (existsSync(join(folder, name))) return folder;
  return undefined;
}

export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // Such as a link that leads back to itself.
    return undefined;
  }
}

/** The same for every spelling of a path, even one that is yet to be made. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  }
}

export function commonFolder([first = "", ...others]: string[]): string {
  let folder = first;
  const holdsAll = (): boolean => others.every((other) => isWithin(other, folder));
  while (!holdsAll() && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}
