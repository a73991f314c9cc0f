import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt, type Context } from "../context";
import { readPath } from "../files";
import { readJson } from "../json";
import { type InstanceNode, notableChildren } from "../tree";
import { adopt, childNamed, reach, requireExpression, STORAGE } from "./mount";

/** The npm scopes that hold Luau. A project's `typeRoots` may name more. */
export const ROBLOX_SCOPES = ["@rbxts", "@rbxts-js", "@flamework", "@jsdotlua", "@studless"];

const INCLUDE = [...STORAGE, "rbxts_include"];
const RUNTIME_LOOKUP = /^local TS = _G\[script\]/m;

export interface TypeScriptProject {
  outDir: string;
  /** The compiler's own copy of RuntimeLib and Promise. */
  include: string;
  scopes: string[];
}

/** The folder's roblox-ts settings, if it has any and the compiler is installed in or above it. */
export function findTypeScriptProject(
  context: Context,
  folder: string,
): TypeScriptProject | undefined {
  const file = join(folder, "tsconfig.json");
  if (!existsSync(file)) return undefined;
  let top = folder;
  while (!existsSync(join(top, "node_modules", "roblox-ts", "include"))) {
    if (top === dirname(top)) return undefined;
    top = dirname(top);
  }
  return attempt(context, file, () => {
    const options = readJson(file).get("compilerOptions");
    const typeRoots = options
      .get("typeRoots")
      .items()
      .map((root) => resolve(folder, root.string()));
    const usual = [folder, top].flatMap((base) =>
      ROBLOX_SCOPES.map((scope) => join(base, "node_modules", scope)),
    );
    return {
      outDir: resolve(folder, options.get("outDir").optionalString() ?? "out"),
      include: join(top, "node_modules", "roblox-ts", "include"),
      scopes: [...new Set([...typeRoots, ...usual])].filter((path) =>
        /^@(?!types$)/.test(basename(path)),
      ),
    };
  });
}

/**
 * A compiled package gets its runtime from the game's `TS.import`, through `_G[script]`. A test
 * framework uses plain `require`, so each script learns a second way, on the same line.
 */
function supplyRuntime(node: InstanceNode): void {
  const { source } = node;
  if (source) {
    const fallback = `$& or ${requireExpression([...INCLUDE, "RuntimeLib"])}`;
    node.source = {
      file: source.file,
      read: () => source.read().replace(RUNTIME_LOOKUP, fallback),
    };
  }
  notableChildren(node).forEach(supplyRuntime);
}

/** Mounts what the game that installs a roblox-ts package would provide. */
export function mountRuntime(
  context: Context,
  game: InstanceNode,
  project: TypeScriptProject,
  library: InstanceNode,
): void {
  const bringsItsOwn = library.children.some((child) => childNamed(child, "RuntimeLib"));
  if (bringsItsOwn) return;
  supplyRuntime(library);
  adopt(reach(game, INCLUDE), readPath(context, project.include)?.children ?? []);
  for (const path of project.scopes) {
    const scope = readPath(context, path);
    if (!scope) continue;
    const mounted = reach(game, [...STORAGE, "node_modules", scope.name]);
    mounted.folder ??= scope.folder;
    adopt(mounted, scope.children);
  }
}
