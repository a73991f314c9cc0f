// What tests try where the evident project turns out to hold no spec.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { displayPath } from "../../support/paths";
import { filesIn, readTextIfAny } from "../commands";
import { readLayout } from "../compile/layout";
import { isWithin } from "../compile/paths";
import { PROJECT_SUFFIX } from "../locate";
import { EVERY_SPEC, SPEC_FILE, specFilesIn } from "../spec-files";
import { type InstanceNode, notableChildren } from "../tree";
import type { ProjectChoice, WorkspaceRequest } from "./choose";

export function holdsOwnSpec(node: InstanceNode): boolean {
  if (node.name === "_Index" || node.name === "node_modules") return false;
  return SPEC_FILE.test(node.source?.file ?? "") || notableChildren(node).some(holdsOwnSpec);
}

export function* secondChoices(
  choice: ProjectChoice,
  request: WorkspaceRequest,
): Generator<[ProjectChoice, voidGlobs?: RegExp]> {
  const { folder, projectFile, settings } = choice;
  if (projectFile === undefined) return;
  const isNamed = request.projectFile !== undefined || settings.project !== undefined;
  // What roblox-ts has compiled fits only the first project.
  const mayChange = !isNamed && !settings.scripts && !existsSync(join(folder, "tsconfig.json"));
  const others = filesIn(folder, ["."], PROJECT_SUFFIX).filter((file) => file !== projectFile);
  const specs = mayChange && others.length > 0 ? specFilesIn(folder) : [];
  for (const file of specs.length > 0 ? others : []) {
    const { mounts } = readLayout(file);
    const isMapped = (spec: string): boolean => mounts.some(({ path }) => isWithin(spec, path));
    const description = `Using ${displayPath(file, request.cwd)} (the project that maps the specs)`;
    if (specs.some(isMapped)) yield [{ ...choice, projectFile: file, description }];
  }
  // Many a project keeps its specs out of what it ships, and has no second one for tests.
  const description = `${choice.description}, with the specs that it ignores`;
  if (EVERY_SPEC.test(readTextIfAny(projectFile))) yield [{ ...choice, description }, EVERY_SPEC];
}
