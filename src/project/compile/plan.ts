import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { toPosix } from "../../support/paths";
import { readText } from "../../support/text";
import { type Field, readJson } from "../json";
import { PROJECT_SUFFIX } from "../locate";
import { EVERY_SPEC } from "../spec-files";
import type { ProjectChoice } from "../workspace/choose";
import { type Build, describeBuild, importScheme, retarget } from "./build";
import { readLayout } from "./layout";
import type { Move } from "./moves";
import { isWithin, nearestFolderWith, overlaps } from "./paths";
import { type Flags, scriptedCalls, shippingCalls } from "./scripts";
import { readTsConfig, type TsConfig } from "./tsconfig";

export interface Plan extends Build {
  /** Whether each build that the user makes into this folder is like this one. */
  isUsual: boolean;
  /** Set for another package of the workspace. */
  isMember?: true;
  moves: Move[];
}

/** A game of several places may give each a config, such as `lobby.tsconfig.json`. */
function configsNamedFor(projectFile: string | undefined): string[] {
  if (projectFile === undefined) return [];
  const name = basename(projectFile).replace(PROJECT_SUFFIX, "");
  return [`tsconfig.${name}.json`, `${name}.tsconfig.json`]
    .map((config) => join(dirname(projectFile), config))
    .filter((file) => existsSync(file));
}

/** The builds that the package's scripts make, and a plain `rbxtsc` if none of them is wanted. */
function knownBuilds(
  manifest: Field,
  home: string,
  projectFile: string | undefined,
  calls: Flags[],
  isWanted: (config: TsConfig) => boolean,
): Build[] {
  const folder = dirname(manifest.file);
  const buildsFor = (flags: Flags): Build[] => {
    const given = resolve(folder, String(flags.project ?? "."));
    const isFile = statSync(given, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? given : join(given, "tsconfig.json");
    const config = existsSync(file) ? readTsConfig(file) : undefined;
    return config && isWanted(config) ? [describeBuild(manifest, config, flags)] : [];
  };
  const scripted = calls.flatMap(buildsFor);
  if (scripted.length > 0) return scripted;
  const plainBuild = (path: string): Build[] =>
    buildsFor(path === folder ? {} : { project: toPosix(relative(folder, path)) });
  const named = configsNamedFor(projectFile).flatMap(plainBuild);
  return named.length > 0 ? named : plainBuild(home);
}

function hasSpecs({ file, exclude }: TsConfig): boolean {
  return !exclude.some((path) => EVERY_SPEC.test(relative(dirname(file), path)));
}

function planWith(
  manifest: Field,
  home: string,
  choice: ProjectChoice,
  forTests: boolean,
): Plan | undefined {
  const layout = readLayout(choice.projectFile);
  const isWanted = ({ outDir }: TsConfig): boolean =>
    choice.projectFile === undefined
      ? isWithin(outDir, choice.folder)
      : layout.mounts.some(({ path }) => overlaps(path, outDir));
  const buildsThat = (suits: (config: TsConfig) => boolean): Build[] =>
    knownBuilds(manifest, home, choice.projectFile, scriptedCalls(manifest, forTests), suits);
  // A script may build a release, with a config that leaves the specs out.
  const withSpecs = forTests ? buildsThat((config) => isWanted(config) && hasSpecs(config)) : [];
  const builds = withSpecs.length > 0 ? withSpecs : buildsThat(isWanted);
  const fits = (build: Build): boolean =>
    importScheme(build) === importScheme(retarget(manifest, build, layout));
  const build = builds.find(fits) ?? (builds[0] && retarget(manifest, builds[0], layout));
  if (!build) return undefined;
  const isRival = ({ outDir }: TsConfig): boolean => outDir === build.config.outDir;
  // Where only the tests have a script, the game itself is built with a plain `rbxtsc`.
  const shipped = knownBuilds(manifest, home, undefined, shippingCalls(manifest), isRival);
  const isUsual = [...builds.filter(({ config }) => isRival(config)), ...shipped].every(
    (rival) =>
      rival.config.file === build.config.file && importScheme(rival) === importScheme(build),
  );
  return { ...build, isUsual, moves: [] };
}

/** A Luau project may keep TypeScript for its website or tools, whose faults are not ours. */
export function unlessForeign<T>(start: string, step: (manifest: string) => T): T | undefined {
  const folder = nearestFolderWith("package.json", start);
  if (folder === undefined) return undefined;
  const file = join(folder, "package.json");
  try {
    return step(file);
  } catch (error) {
    if (/"roblox-ts"|rbxtsc/.test(readText(file))) throw error;
    return undefined;
  }
}

/** How to compile what a project maps, given the folder of the nearest `tsconfig.json`. */
export function planCompile(
  home: string,
  choice: ProjectChoice,
  forTests: boolean,
): Plan | undefined {
  return unlessForeign(home, (manifest) => planWith(readJson(manifest), home, choice, forTests));
}
