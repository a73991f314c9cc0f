import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { toPosix } from "../../support/paths";
import type { Field } from "../json";
import { isProjectName } from "../locate";
import { type Layout, readLayout } from "./layout";
import { isWithin, overlaps } from "./paths";
import type { Flags } from "./scripts";
import type { TsConfig } from "./tsconfig";

/** One way to call the compiler, and what follows from it. */
export interface Build {
  /** That of `package.json`, where the compiler runs. */
  folder: string;
  config: TsConfig;
  flags: Flags;
  type: string;
  layout: Layout;
  include: string;
  copiesInclude: boolean;
}

function defaultRojoProject(folder: string): string | undefined {
  const names = readdirSync(folder).filter(isProjectName).sort();
  const name = names.includes("default.project.json") ? "default.project.json" : names[0];
  return name && join(folder, name);
}

export function describeBuild(manifest: Field, config: TsConfig, flags: Flags): Build {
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

/** Equal for two builds whose imports come out the same. */
export function importScheme({ type, layout, config, include }: Build): string {
  if (type === "package") return type;
  const matters = (path: string): boolean =>
    path.includes(`${sep}node_modules`) || overlaps(path, config.outDir) || path === include;
  const mounts = layout.mounts.filter(({ path }) => matters(path));
  return [type, ...mounts.map(({ path, instance }) => `${instance}=${path}`).sort()].join("\n");
}

/** The same build, aimed at another Rojo project. */
export function retarget(manifest: Field, build: Build, layout: Layout): Build {
  const [file] = layout.files;
  // A project with no home for the runtime can only hold a package.
  const hasRuntime = layout.mounts.some(({ path }) => path === build.include);
  if (file === undefined || (build.type === "package" && !hasRuntime)) return build;
  const rojo = toPosix(relative(build.folder, file));
  const type = layout.isPlace ? "game" : hasRuntime ? "model" : "package";
  return describeBuild(manifest, build.config, { ...build.flags, rojo, type });
}
