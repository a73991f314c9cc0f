import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** The folder of the `studless` package. Bundles in `dist/cli` lie as deep as this file. */
export const packageRoot = join(__dirname, "..", "..");

/** The folder of one of our dependencies. Node's resolver is slow to start, so it comes second. */
export function dependencyFolder(name: string): string {
  const nested = join(packageRoot, "node_modules", name);
  if (existsSync(nested)) return nested;
  return dirname(createRequire(join(packageRoot, "package.json")).resolve(`${name}/package.json`));
}

/** Where the store, caches and credentials live. */
export function studlessHome(): string {
  const moved = process.env.STUDLESS_HOME;
  return moved ? resolve(moved) : join(homedir(), ".studless");
}

export function toPosix(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** As Node's `relative`, which is slow for thousands of files, for paths that are normalised. */
export function relativePath(base: string, path: string): string {
  return path.startsWith(base + sep) ? path.slice(base.length + 1) : relative(base, path);
}

/** A path as messages show it: relative when it lies below `base`, with forward slashes. */
export function displayPath(path: string, base = process.cwd()): string {
  const near = relativePath(base, path);
  return toPosix(
    near === ".." || near.startsWith(`..${sep}`) || isAbsolute(near) ? path : near || ".",
  );
}
