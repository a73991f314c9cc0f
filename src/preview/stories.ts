// Finds the stories that operands name, and the storybooks that may hold them.
import { statSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { isWithin } from "../project/compile/paths";
import type { InstanceNode } from "../project/tree";
import type { Workspace } from "../project/workspace";
import { installedFileTest } from "../world/installed";
import { sourceFileOf } from "../world/typescript-sources";
import type { World } from "../world/world";
import { previewError } from "./errors";

export interface Story {
  node: InstanceNode;
  /** The file that people edit. */
  file: string;
}

function ownModules(world: World, workspace: Workspace, suffix: string): Story[] {
  const isInstalled = installedFileTest(workspace.folder);
  return world.place.nodes.flatMap((node) => {
    const file = node.source?.file;
    const matches = node.className === "ModuleScript" && node.name.endsWith(suffix);
    return matches && file && !isInstalled(file) ? [{ node, file: sourceFileOf(file) }] : [];
  });
}

function storiesAt(path: string, world: World, workspace: Workspace): Story[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw previewError("no-such-story", path);
  if (found.isDirectory()) {
    const inside = ownModules(world, workspace, ".story").filter(({ file }) =>
      isWithin(file, path),
    );
    if (inside.length === 0) throw previewError("no-stories", path);
    return inside.sort((a, b) => (a.file < b.file ? -1 : 1));
  }
  const node = world.place.nodes.find(
    ({ source }) => source && (source.file === path || sourceFileOf(source.file) === path),
  );
  if (node?.className === "ModuleScript") return [{ node, file: path }];
  if (node ?? !/\.luau?$/.test(path)) throw previewError("not-a-story", path);
  return [{ node: world.files.looseScript(path, "ModuleScript"), file: path }];
}

export function findStories(operands: string[], world: World, workspace: Workspace): Story[] {
  const all = operands.flatMap((operand) => storiesAt(resolve(operand), world, workspace));
  return all.filter((story, index) => all.findIndex(({ file }) => file === story.file) === index);
}

/** The nearest first. */
export function storybooksFor(story: Story, world: World, workspace: Workspace): InstanceNode[] {
  const distance = ({ file }: Story): number => relative(story.file, file).split(sep).length;
  return ownModules(world, workspace, ".storybook")
    .sort((a, b) => distance(a) - distance(b))
    .map(({ node }) => node);
}

/** Paths without extensions, from the folder that the stories share, so that namesakes stay apart. */
export function pictureNames(stories: Story[]): string[] {
  const stems = stories.map(({ file }) =>
    file.replace(/([\\/](init|index))?\.\w+$/, "").replace(/\.story$/, ""),
  );
  let shared = dirname(stems[0] ?? "");
  while (shared !== dirname(shared) && !stems.every((stem) => isWithin(dirname(stem), shared)))
    shared = dirname(shared);
  return stems.map((stem, index) => {
    const isAmbiguous =
      stems.filter((other) => other.toLowerCase() === stem.toLowerCase()).length > 1;
    const name = relative(shared, stem);
    return isAmbiguous ? `${name}-${index + 1}` : name;
  });
}
