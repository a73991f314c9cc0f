import { existsSync, readdirSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { checkProjectEncoding } from "../project/compile/compiler";
import { compileError } from "../project/compile/errors";
import type { Layout } from "../project/compile/layout";
import { nearestFolderWith, overlaps } from "../project/compile/paths";
import { planCompile } from "../project/compile/plan";
import { isCompiled as isTypeScript, survey } from "../project/compile/survey";
import { readChain, readTsConfig } from "../project/compile/tsconfig";
import { readJson } from "../project/json";
import { findClient, layoutAdvice } from "../project/libraries/client";
import { listedPackages } from "../project/libraries/listed";
import type { ProjectChoice } from "../project/workspace";
import { ROBLOX_SCOPES } from "../project/workspace/roblox-ts";
import { displayPath } from "../support/paths";
import { readText } from "../support/text";
import type { Section } from "./findings";
import { checkFolders, checkJsx, checkRequiredOptions, checkSolidPlugin } from "./tsconfig";

export interface Compiled {
  sources: string[];
  /** What a compile or an install of npm packages makes. */
  pending: string[];
}

const NOTHING: Compiled = { sources: [], pending: [] };

function installedPackage(folder: string, name: string): string | undefined {
  const manifest = join("node_modules", name, "package.json");
  const holder = nearestFolderWith(manifest, folder);
  return holder && join(holder, manifest);
}

/** Gives the compiler's version. */
function checkInstalled(
  section: Section,
  config: string,
  folder: string,
  packages: string[],
): string | undefined {
  const client = findClient(folder);
  const advice = layoutAdvice(client);
  if (advice) section.warn(advice);
  const missing = packages.filter((name) => !installedPackage(folder, name));
  if (missing.length > 0) {
    section.fault({
      message: `These npm packages are not installed: ${missing.join(", ")}`,
      hint: `Run \`${client.name} install\``,
    });
  }
  const compiler = installedPackage(folder, "roblox-ts");
  if (!compiler && !missing.includes("roblox-ts"))
    section.fault(compileError("no-compiler", config, folder));
  return compiler && readJson(compiler).get("version").string();
}

/** A game needs the runtime and each scope. A package gets them from the game that installs it. */
function checkMapped(section: Section, layout: Layout, include: string, scopes: string[]): void {
  const project = displayPath(layout.files[0] ?? "");
  const hasRuntime = layout.mounts.some(({ path }) => overlaps(path, include));
  if (!hasRuntime && !layout.isPlace) return;
  if (!hasRuntime) {
    section.fault({
      message: `${project}: This does not map ${displayPath(include)}, which holds the runtime of roblox-ts`,
      hint: `Add "rbxts_include": { "$path": "${displayPath(include, dirname(layout.files[0] ?? ""))}" } under ReplicatedStorage`,
    });
  }
  for (const scope of scopes) {
    const folder = join("node_modules", scope);
    if (
      layout.mounts.some(
        ({ path }) => (path + sep).includes(folder + sep) || path.endsWith("node_modules"),
      )
    )
      continue;
    section.fault({
      message: `${project}: This does not map ${scope}, so its packages cannot be imported`,
      hint: `Add "${scope}": { "$path": "node_modules/${scope}" } under rbxts_include's node_modules`,
    });
  }
}

function holdsOnlyTypings(folders: string[]): boolean {
  const present = folders.filter((folder) => existsSync(folder));
  const names = present.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }),
  );
  return names.length > 0 && !names.some(isTypeScript);
}

/** Finds nothing unless the project is one that roblox-ts compiles. */
export function checkRobloxTs(
  section: Section,
  choice: ProjectChoice,
  layouts: Layout[],
): Compiled {
  const folder = nearestFolderWith("package.json", choice.folder);
  if (folder === undefined) return NOTHING;
  const manifest = join(folder, "package.json");
  const home = nearestFolderWith("tsconfig.json", choice.folder);
  const file = join(home ?? folder, "tsconfig.json");
  const isNamed = /"roblox-ts"\s*:|rbxtsc/.test(readText(manifest));
  const packages = listedPackages(manifest);
  if (home === undefined) {
    const hint = "Restore it, or run `studless init --template ts`";
    const isOwn = isNamed && folder === choice.folder;
    if (isOwn) section.fault({ message: "There is no tsconfig.json for roblox-ts", hint });
    return NOTHING;
  }
  // A Luau library may keep a config only to check its typings, or for its website.
  const plan = section.attempt(file, () => planCompile(home, choice, true));
  const isCompiled = plan && [...survey(plan).sources.keys()].some(isTypeScript);
  if (plan ? !isCompiled : !isNamed || folder !== choice.folder) return NOTHING;
  const config = plan?.config ?? section.attempt(file, () => readTsConfig(file));
  if (!plan && config && holdsOnlyTypings(config.sourceFolders)) return NOTHING;

  const version = section.attempt(manifest, () => checkInstalled(section, file, folder, packages));
  const scopes = ROBLOX_SCOPES.filter(
    (scope) => scope === "@rbxts" || packages.some((name) => name.startsWith(`${scope}/`)),
  );
  const chain = section.attempt(file, () => readChain(config?.file ?? file));
  if (chain) {
    const settings = {
      file: config?.file ?? file,
      chain,
      folder,
      packages: new Set(packages),
      scopes,
    };
    const isKnown = version === undefined || version.startsWith("3.");
    const checks = [
      ...(isKnown ? [checkRequiredOptions] : []),
      checkFolders,
      checkSolidPlugin,
      checkJsx,
    ];
    for (const check of checks) section.attempt(file, () => check(section, settings));
  }

  if (plan) section.attempt(file, () => checkProjectEncoding(plan));
  const outDir = config?.outDir ?? join(home, "out");
  const include = plan?.include ?? join(home, "include");
  const users = layouts.filter(({ mounts }) => mounts.some(({ path }) => overlaps(path, outDir)));
  for (const layout of plan?.type === "package" ? [] : users)
    checkMapped(section, layout, include, scopes);
  if (config && users.length === 0 && layouts.some(({ mounts }) => mounts.length > 0)) {
    section.fault({
      message: `No Rojo project maps ${displayPath(outDir)}, where the compiler writes`,
      hint: "Point a `$path` at it, or correct `outDir`",
    });
  }
  section.pass(
    `roblox-ts ${version} is installed, and ${displayPath(config?.file ?? file)} suits it`,
  );
  const isInstalled =
    version !== undefined && packages.every((name) => installedPackage(folder, name));
  const pending = [outDir, include, ...(isInstalled ? [] : [join(folder, "node_modules")])];
  return { sources: config?.sourceFolders ?? [], pending };
}
