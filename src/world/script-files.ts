import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { moved } from "../project/compile/moves";
import { realPath } from "../project/compile/paths";
import { readScript } from "../project/formats/script";
import { resolveAlias } from "../project/luaurc";
import { runtimeBehind } from "../project/other-runtimes";
import type { InstanceNode } from "../project/tree";

import { worldError } from "./errors";
import type { Place } from "./place";
import { sourceFileOf } from "./typescript-sources";

const MODULE_ENDINGS = [".luau", ".lua", "/init.luau", "/init.lua"];
const SCRIPT_EXTENSION = /(\.server|\.client)?\.luau?$/;

/** Starts an absolute path. The tool writes these, and users do not. */
export const FILE_ALIAS = "@studless-file";

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The path that a require names a file by: no extension, and its folder for an `init` file. */
function modulePath(file: string): string {
  const stem = file.replace(/\.[^./\\]+$/, "");
  return ["init", "default.project"].includes(basename(stem)) ? dirname(stem) : stem;
}

/** darklua lets a path spell out a file's extension, or its `init`. */
function asModulePath(target: string): string {
  return isFile(target) || basename(target) === "init" ? modulePath(target) : target;
}

function otherRuntimeError(path: string): Error | undefined {
  const command = runtimeBehind(path.split("/")[0] ?? "");
  return command ? worldError("other-runtime-library", path, command) : undefined;
}

/** Finds the instance that a file makes. A file that the project leaves out gets one of its own. */
export class ScriptFiles {
  private byModulePath: Map<string, InstanceNode> | undefined;
  private readonly loose = new Map<string, InstanceNode>();

  constructor(private readonly place: Place) {}

  /** For a script that the user names on the command line. */
  scriptAt(path: string): InstanceNode {
    const file = moved(resolve(path));
    if (!isFile(file)) throw worldError("no-such-script", file);
    const compiled = /\.tsx?$/.test(file)
      ? this.place.nodes.find(({ source }) => source && sourceFileOf(source.file) === file)
      : undefined;
    if (compiled) return compiled;
    const className = /\.client\.luau?$/.test(file) ? "LocalScript" : "Script";
    return this.scriptOf(file) ?? this.looseScript(file, className);
  }

  /** For `require("@alias/path")`, and any path in a script that darklua builds or the place lacks. */
  required(from: InstanceNode, path: string): InstanceNode {
    const targets = this.targetsOf(from, path);
    for (const target of targets) {
      const found = this.moduleAt(target);
      if (found) return found;
    }
    throw otherRuntimeError(path) ?? worldError("module-not-found", path, targets[0]);
  }

  /** Where a path may lead, the likeliest first. */
  private targetsOf(from: InstanceNode, path: string): [string, ...string[]] {
    const file = from.source?.file ?? "";
    const darklua = this.place.pathModeOf(from);
    const [first = "", ...rest] = path.split("/");
    if (first === FILE_ALIAS) return [rest.join("/")];
    if (first.toLowerCase() === "@self")
      return [join(darklua?.isLuau ? dirname(file) : modulePath(file), ...rest)];
    if (first === "." || first === "..") {
      const inRoblox = join(dirname(modulePath(file)), path);
      // They differ in an `init` file, which to Roblox is its folder and to darklua lies inside it.
      return darklua ? [asModulePath(join(dirname(file), path)), inRoblox] : [inRoblox];
    }
    const base = resolveAlias(file, first) ?? darklua?.sources.get(first);
    if (base === undefined)
      throw otherRuntimeError(path) ?? worldError("unknown-alias", path, first);
    const target = join(base, ...rest);
    return [darklua ? asModulePath(target) : target];
  }

  private moduleAt(target: string): InstanceNode | undefined {
    const mapped = this.place.requiresFiles ? undefined : this.mappedAt(target);
    if (mapped) return mapped;
    const found = MODULE_ENDINGS.map((ending) => join(target + ending)).find(isFile);
    if (found === undefined) return undefined;
    return this.loose.get(found) ?? this.scriptOf(found) ?? this.looseScript(found, "ModuleScript");
  }

  /** A link, or a disk that ignores letter case, gives one file several paths. */
  private scriptOf(file: string): InstanceNode | undefined {
    const name = basename(file).toLowerCase();
    const namesakes = this.place.nodes.filter(
      ({ source }) => source?.file.slice(-name.length).toLowerCase() === name,
    );
    const real = realPath(file);
    return (
      namesakes.find(({ source }) => source?.file === file) ??
      namesakes.find(({ source }) => source && realPath(source.file) === real)
    );
  }

  private mappedAt(path: string): InstanceNode | undefined {
    this.byModulePath ??= this.indexModules();
    const direct = this.byModulePath.get(path);
    if (direct || path === dirname(path)) return direct;
    const parent = this.mappedAt(dirname(path));
    return parent && this.place.childNamed(parent, basename(path));
  }

  private indexModules(): Map<string, InstanceNode> {
    const index = new Map<string, InstanceNode>();
    // Backwards, so that where a file is mapped twice, the first instance wins.
    for (const node of this.place.nodes.toReversed()) {
      if (node === this.place.game || this.loose.has(node.source?.file ?? "")) continue;
      if (node.folder !== undefined) index.set(node.folder, node);
      for (const file of node.files) index.set(modulePath(file), node);
    }
    return index;
  }

  looseScript(file: string, className: string): InstanceNode {
    let node = this.loose.get(file);
    if (!node) {
      const name = basename(file).replace(SCRIPT_EXTENSION, "");
      node = readScript(file, name, className);
      this.loose.set(file, node);
      this.place.add(node);
    }
    return node;
  }
}
