import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { toPosix } from "../../support/paths";
import { readText } from "../../support/text";
import { type Field, readJson } from "../json";
import { isProjectName, PROJECT_SUFFIX } from "../locate";
import type { ProjectChoice } from "../workspace/choose";
import { type Layout, readLayout } from "./layout";
import type { Move } from "./moves";
import { isWithin, nearestFolderWith, overlaps } from "./paths";
import { type Flags, scriptedCalls, shippingCalls } from "./scripts";
import { readTsConfig, type TsConfig } from "./tsconfig";

/** One way to call the compiler, and what follows from it. */
interface Build {
  /** That of `package.json`, where the compiler runs. */
  folder: string;
  config: TsConfig;
  flags: Flags;
  type: string;
  layout: Layout;
  include: string;
  copiesInclude: boolean;
}

export interface Plan extends Build {
  /** Whether each build that the user makes into this folder is like this one. */
  isUsual: boolean;
  /** Set for another package of the workspace. */
  isMember?: true;
  moves: Move[];
}

function defaultRojoProject(folder: string): string | undefined {
  const names = readdirSync(folder).filter(isProjectName).sort();
  const name = names.includes("default.project.json") ? "default.project.json" : names[0];
  return name && join(folder, name);
}

function describeBuild(manifest: Field, config: TsConfig, flags: Flags): Build {
  const folder = dirname(manifest.file);
  const setting = (name: string): unknown => flags[name] ?? config.rbxts.get(name).value;
  const path = (name: string): string | undefined =>
    setting(name) ? resolve(folder, String(setting(name))) : undefined;
  const layout = readLayout(path("rojo") ?? defaultRojoProject(dirname(config.file)));
  const isScoped = String(manifest.get("name").value).startsWith("@");
  const type = String(
    setting("type") ?? (isScoped ? "package" : layout.isPlace ? "game" : "model"),
  );
  const include = path("includePath") ?? join(dirname(config.file), "include");
  const copiesInclude = type !== "package" && String(setting("noInclude")) !== "true";
  const runtime = copiesInclude && !setting("includePath") && runtimeElsewhere(layout, include);
  if (!runtime) return { folder, config, flags, type, layout, include, copiesInclude };
  const includePath = toPosix(relative(folder, runtime)) || ".";
  return describeBuild(manifest, config, { ...flags, includePath });
}

/** The folder that a project maps as its runtime, if it has no place for the usual one. */
function runtimeElsewhere({ mounts }: Layout, include: string): string | undefined {
  if (mounts.some(({ path }) => isWithin(include, path))) return undefined;
  return mounts.find(({ instance }) => instance.endsWith("/rbxts_include"))?.path;
}

/** A game of several places may give each a config, such as `lobby.tsconfig.json`. */
function configsNamedFor(projectFile: string | undefined): string[] {
  if (projectFile === undefined) return [];
  const name = basename(projectFile).replace(PROJECT_SUFFIX, "");
  return [`tsconfig.${name}.json`, `${name}.tsconfig.json`]
    .map((config) => join(dirname(projectFile), config))
    .filter((file) => existsSync(file));
}

/** Equal for two builds whose imports come out the same. */
function importScheme({ type, layout, config, include }: Build): string {
  if (type === "package") return type;
  const matters = (path: string): boolean =>
    path.includes(`${sep}node_modules`) || overlaps(path, config.outDir) || path === include;
  const mounts = layout.mounts.filter(({ path }) => matters(path));
  return [type, ...mounts.map(({ path, instance }) => `${instance}=${path}`).sort()].join("\n");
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

/** The same build, aimed at another Rojo project. */
function retarget(manifest: Field, build: Build, layout: Layout): Build {
  const [file] = layout.files;
  // A project with no home for the runtime can only hold a package.
  const hasRuntime = layout.mounts.some(({ path }) => path === build.include);
  if (file === undefined || (build.type === "package" && !hasRuntime)) return build;
  const rojo = toPosix(relative(build.folder, file));
  const type = layout.isPlace ? "game" : hasRuntime ? "model" : "package";
  return describeBuild(manifest, build.config, { ...build.flags, rojo, type });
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
  const builds = knownBuilds(
    manifest,
    home,
    choice.projectFile,
    scriptedCalls(manifest, forTests),
    isWanted,
  );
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
