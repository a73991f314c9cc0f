import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { ErrorText } from "../support/errors";
import { type Context, type LoadOptions, newContext, newNode } from "./context";
import { darkluaBuilds, sourceOf } from "./darklua-builds";
import { readPath } from "./files";
import { readTopProject } from "./load";
import { isProjectName } from "./locate";
import { layOverPlace } from "./place-file";
import { linkReferences } from "./references";
import { isService } from "./reflection";
import type { InstanceNode } from "./tree";
import { chooseProject, type ProjectChoice, type WorkspaceRequest } from "./workspace/choose";
import { mergeTwinFolders, reach, STORAGE } from "./workspace/mount";
import { findTypeScriptProject, mountRuntime, ROBLOX_SCOPES } from "./workspace/roblox-ts";
import { holdsOwnSpec, secondChoices } from "./workspace/second-choices";
import { mountWallyPackages, PACKAGE_FOLDERS } from "./workspace/wally";

export { chooseProject, type ProjectChoice, type WorkspaceRequest };

export interface Workspace extends ProjectChoice {
  /** Always a DataModel. */
  game: InstanceNode;
  warnings: ErrorText[];
  /** The warnings that would have ended a build. */
  faults: ErrorText[];
}

/** Reads folders that no project maps, without what belongs to other tools. */
function withoutStrays(context: Context, root: string): Context {
  const isStray = (folder: string, name: string, isFolder: boolean): boolean => {
    if (!isFolder) return isProjectName(name);
    if (folder.endsWith("node_modules")) return !ROBLOX_SCOPES.includes(name);
    return name.startsWith(".") || (folder === root && PACKAGE_FOLDERS.includes(name));
  };
  return { ...context, isStray };
}

function placeAround(
  context: Context,
  folder: string,
  root: InstanceNode | undefined,
): InstanceNode {
  const game = newNode("Game", "DataModel");
  if (root) {
    const isPlain = root.className === "Folder" || root.className === "ModuleScript";
    if (isPlain || !isService(root.className)) reach(game, STORAGE).children.push(root);
    else game.children.push(Object.assign(root, { name: root.className }));
  }
  mountWallyPackages(context, game, folder, root);
  for (const service of game.children) service.keepsUnknown = true;
  return game;
}

function openProject(context: Context, folder: string, file: string): InstanceNode {
  const root = readTopProject(context, file);
  // Rotriever is Roblox's own package manager, whose projects are loaded by `roblox-cli`.
  if (root && existsSync(join(folder, "rotriever.toml"))) mergeTwinFolders(root);
  if (root?.className === "DataModel") return root;
  const game = placeAround(context, folder, root);
  const compiled = findTypeScriptProject(context, folder);
  if (root && compiled) mountRuntime(withoutStrays(context, folder), game, compiled, root);
  return game;
}

function openFolder(context: Context, folder: string): InstanceNode {
  const loose = withoutStrays(context, folder);
  const compiled = findTypeScriptProject(context, folder);
  const output = compiled && readPath(loose, compiled.outDir);
  const root = output ?? readPath(loose, folder);
  if (root) linkReferences(context, root);
  if (output) output.name = basename(folder);
  // A plain folder is ReplicatedStorage itself, so `ReplicatedStorage.Packages` lies where it does on disk.
  else if (root?.className === "Folder") root.className = "ReplicatedStorage";

  const game = placeAround(context, folder, root);
  if (output) mountRuntime(loose, game, compiled, output);
  return game;
}

function open(choice: ProjectChoice, forTests: boolean, options: LoadOptions): Workspace {
  const { folder, projectFile } = choice;
  const faults: ErrorText[] = [];
  const builds = darkluaBuilds(folder);
  const context = newContext({
    ...options,
    redirect: (path) => sourceOf(path, builds),
    lenient: true,
    onFault: (fault) => faults.push(fault),
  });
  let game = newNode("Game", "DataModel");
  if (projectFile !== undefined) game = openProject(context, folder, projectFile);
  else if (forTests) game = openFolder(context, folder);
  if (choice.place !== undefined) layOverPlace(game, choice.place, context);
  return { ...choice, game, warnings: context.warnings, faults };
}

/** Builds the DataModel that tests and scripts run in. Faults in its files become warnings. */
export async function openWorkspace(
  request: WorkspaceRequest,
  onFolder?: Context["onFolder"],
): Promise<Workspace> {
  const choice = chooseProject(request);
  const { forTests } = request;
  const workspace = open(choice, forTests, { onFolder });
  if (!forTests || holdsOwnSpec(workspace.game)) return workspace;
  for (const [other, voidGlobs] of secondChoices(choice, request)) {
    const second = open(other, forTests, { onFolder, voidGlobs });
    if (holdsOwnSpec(second.game)) return second;
  }
  return workspace;
}
