import { readdirSync, type Stats } from "node:fs";
import { join, relative } from "node:path";
import picomatch from "picomatch";
import { toPosix } from "../../support/paths";
import { foldersUpFrom, tryStat } from "./paths";
import type { Plan } from "./plan";

export type Listing = Map<string, Stats>;

/** The files that a compile reads and writes, as they are now. */
export interface Survey {
  /** Files and folders. */
  sources: Listing;
  /** A change to one of these may change every output file. */
  settings: Listing;
  packages: Listing;
  /** What the workspace's other packages declare. */
  typings: Listing;
  outputs: Listing;
}

const PACKAGE_RECORDS = [
  "package.json",
  "package-lock.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
  "node_modules/.package-lock.json",
];

/** Lists paths and all below them, without hidden entries, `node_modules` or those skipped. */
function list(paths: (string | undefined)[], skipped: string[] = []): Listing {
  const listing: Listing = new Map();
  const visit = (path: string | undefined): void => {
    const stats = path !== undefined && !skipped.includes(path) && tryStat(path);
    if (!stats) return;
    listing.set(path, stats);
    if (!stats.isDirectory()) return;
    for (const name of readdirSync(path).sort()) {
      if (!name.startsWith(".") && name !== "node_modules") visit(join(path, name));
    }
  };
  paths.forEach(visit);
  return listing;
}

export function runtimeFiles({ include }: Plan): string[] {
  return ["RuntimeLib.lua", "RuntimeLib.luau"].map((name) => join(include, name));
}

export function listOutputs(plan: Plan): Listing {
  const { outDir, buildInfo } = plan.config;
  return list([outDir, buildInfo, plan.copiesInclude ? plan.include : undefined]);
}

export function survey(plan: Plan, before: Plan[] = []): Survey {
  const { config } = plan;
  // In a monorepo the lockfile lies above the package.
  const records = [...foldersUpFrom(plan.folder)].flatMap((folder) =>
    PACKAGE_RECORDS.map((name) => join(folder, name)),
  );
  const written = [config.outDir, plan.include, config.buildInfo ?? "", ...plan.moves.flat()];
  const built = [...list(before.map((each) => each.config.outDir))];
  return {
    sources: list(config.sourceFolders, written),
    settings: list([...config.chain, ...plan.layout.files]),
    packages: list(records),
    typings: new Map(built.filter(([path]) => path.endsWith(".d.ts"))),
    outputs: listOutputs(plan),
  };
}

export function isCompiled(source: string): boolean {
  return /(?<!\.d)\.tsx?$/.test(source);
}

/** Where the compiler may put a source: older versions write `.lua`. */
export function outputPaths({ config }: Plan, source: string): string[] {
  const mirror = join(config.outDir, source.slice(config.rootDir.length));
  if (!isCompiled(source)) return [mirror];
  const stem = mirror.replace(/(?<=[\\/])index(?=\.[^\\/]*$)/, "init").replace(/\.tsx?$/, "");
  return [`${stem}.luau`, `${stem}.lua`];
}

/** Whether `include` and `exclude` let a TypeScript file into the program. */
export function isIncluded({ config }: Plan, source: string): boolean {
  const globsOf = (paths: string[]): string[] =>
    paths
      .map((path) => toPosix(relative(config.rootDir, path)))
      .flatMap((glob) =>
        /^[./]*$/.test(glob) ? ["**"] : [glob.replace(/^(?:\.\.\/)+(?=\*\*)/, ""), `${glob}/**`],
      );
  const name = toPosix(relative(config.rootDir, source));
  const isIn = (paths: string[]): boolean => picomatch.isMatch(name, globsOf(paths));
  return isIn(config.include) && !isIn(config.exclude);
}
