import { type Dirent, existsSync, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { systemCode } from "../support/errors";
import { moved, unmoved } from "./compile/moves";
import { attempt, type Context, countInclusion, newNode } from "./context";
import { projectError } from "./errors";
import { readFormat, takesMeta } from "./formats";
import { applyMeta, type Neighbours } from "./formats/meta";
import { compareNames } from "./order";
import { defaultKind, type Format, isIgnored, kindBySyncRules } from "./rules";
import type { InstanceNode } from "./tree";

export const DEFAULT_PROJECTS = ["default.project.json", "default.project.jsonc"];

/** The files that stand for their folder. The first one present wins. */
const INIT_FILES = new Map<string, Format>([
  ["init.luau", "moduleScript"],
  ["init.lua", "moduleScript"],
  ["init.server.luau", "serverScript"],
  ["init.server.lua", "serverScript"],
  ["init.client.luau", "clientScript"],
  ["init.client.lua", "clientScript"],
  ["init.plugin.lua", "pluginScript"],
  ["init.plugin.luau", "pluginScript"],
  ["init.csv", "csv"],
]);

const SPECIAL_NAME = /^init\.|^default\.project\.|\.meta\.jsonc?$/;

function readFile(
  context: Context,
  path: string,
  fileName: string,
  near: Neighbours | undefined,
): InstanceNode | undefined {
  const { syncRules } = context;
  const kind =
    (syncRules.length > 0 && kindBySyncRules(syncRules, unmoved(path), fileName)) ||
    defaultKind(fileName);
  if (!kind || INIT_FILES.has(fileName)) return undefined;
  const node = readFormat(context, kind.format, path, kind.name);
  if (node && near && takesMeta(kind.format)) applyMeta(context, node, near, kind.name);
  return node;
}

/** Follows links. One that dangles leads to nothing, as a path that was never there. */
function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (systemCode(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

function readChildren(
  context: Context,
  folder: string,
  realFolder: string,
  entries: Dirent[],
  near: Neighbours | undefined,
): InstanceNode[] {
  const children: InstanceNode[] = [];
  for (const entry of entries) {
    const { name } = entry;
    // Not `join`: normalising thousands of paths would cost more than listing them.
    const listed = folder + sep + name;
    if (isIgnored(context.ignoreRules, unmoved(listed), name)) continue;
    const path = moved(listed);
    const isLink = entry.isSymbolicLink();
    const kind = isLink ? attempt(context, path, () => statIfPresent(path)) : entry;
    if (!kind || context.isStray?.(folder, name, kind.isDirectory())) continue;

    let child: InstanceNode | undefined;
    if (kind.isFile()) {
      if (isLink) context.onFolder?.(dirname(realpathSync.native(path)));
      child = readFile(context, path, name, near);
    } else if (kind.isDirectory()) {
      const realPath = isLink ? realpathSync.native(path) : realFolder + sep + name;
      if (isLink) countInclusion(context, realPath);
      child = attempt(context, path, () => readFolder(context, path, realPath, name));
    }
    if (child) children.push(child);
  }
  return children;
}

function readInit(
  context: Context,
  folder: string,
  name: string,
  present: string[],
): InstanceNode | undefined {
  if (present.length === 0) return undefined;
  let node: InstanceNode | undefined;
  INIT_FILES.forEach((format, init) => {
    if (!present.includes(init)) return;
    if (node) node.files.push(folder + sep + init);
    else node = readFormat(context, format, folder + sep + init, name);
  });
  return node;
}

function readFolder(
  context: Context,
  folder: string,
  realFolder: string,
  name: string,
): InstanceNode | undefined {
  context.onFolder?.(folder);
  const entries = readdirSync(folder, { withFileTypes: true });
  // Picked out once, so that a folder without any costs no further search.
  const special = entries
    .map((entry) => entry.name)
    .filter((fileName) => SPECIAL_NAME.test(fileName));
  const project = DEFAULT_PROJECTS.find((candidate) => special.includes(candidate));
  if (project) return readFormat(context, "project", join(folder, project), name);
  if (context.open.has(realFolder)) throw projectError("folder-cycle", folder);

  const node = readInit(context, folder, name, special) ?? newNode(name, "Folder");
  node.folder = folder;
  const metaFiles = new Set(special.filter((fileName) => fileName.includes(".meta.")));
  const has = (fileName: string): boolean => metaFiles.has(fileName);
  const near = metaFiles.size > 0 ? { folder, has } : undefined;
  if (near) applyMeta(context, node, near, "init");

  entries.sort((a, b) => compareNames(a.name, b.name));
  context.open.add(realFolder);
  try {
    node.children = readChildren(context, folder, realFolder, entries, near);
  } finally {
    context.open.delete(realFolder);
  }
  return node;
}

/** The instance that a file or folder makes, if it exists and makes one. */
export function readPath(context: Context, usual: string): InstanceNode | undefined {
  const path = moved(usual);
  const folder = dirname(path);
  context.onFolder?.(folder);
  return attempt(context, path, () => {
    const stats = statIfPresent(path);
    if (stats?.isDirectory())
      return readFolder(context, path, realpathSync.native(path), basename(usual));
    const near = { folder, has: (name: string) => existsSync(join(folder, name)) };
    if (!stats?.isFile()) return undefined;
    context.onFolder?.(dirname(realpathSync.native(path)));
    return readFile(context, path, basename(path), near);
  });
}
