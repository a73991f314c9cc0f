import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { readScript } from "../project/formats/script";
import { resolveAlias } from "../project/luaurc";
import type { InstanceNode } from "../project/tree";

import { worldError } from "./errors";
import type { Place } from "./place";

const MODULE_ENDINGS = [".luau", ".lua", "/init.luau", "/init.lua"];
const SCRIPT_EXTENSION = /(\.server|\.client)?\.luau?$/;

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

/** Finds the instance that a file makes. A file that the project leaves out gets one of its own. */
export class ScriptFiles {
  private byModulePath: Map<string, InstanceNode> | undefined;
  private readonly loose = new Map<string, InstanceNode>();

  constructor(private readonly place: Place) {}

  /** For a script that the user names on the command line. */
  scriptAt(path: string): InstanceNode {
    const file = resolve(path);
    const mapped = this.place.nodes.find((node) => node.source?.file === file);
    if (mapped) return mapped;
    if (!isFile(file)) throw worldError("no-such-script", file);
    const className = /\.client\.luau?$/.test(file) ? "LocalScript" : "Script";
    return this.looseScript(file, className);
  }

  /** For `require("@alias/path")`, and any path in a script that is outside the place. */
  required(from: InstanceNode, path: string): InstanceNode {
    const file = from.source?.file ?? "";
    const [first = "", ...rest] = path.split("/");
    let target: string;
    if (first.toLowerCase() === "@self") target = join(modulePath(file), ...rest);
    else if (!first.startsWith("@")) target = join(dirname(modulePath(file)), path);
    else {
      const base = resolveAlias(file, first);
      if (base === undefined) throw worldError("unknown-alias", path, first);
      target = join(base, ...rest);
    }
    const mapped = this.mappedAt(target);
    if (mapped) return mapped;
    const found = MODULE_ENDINGS.map((ending) => join(target + ending)).find(isFile);
    if (found === undefined) throw worldError("module-not-found", path, target);
    return this.looseScript(found, "ModuleScript");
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
