import { basename, resolve } from "node:path";
import type { ErrorText } from "../support/errors";
import { asFault, type Context, type LoadOptions, newContext } from "./context";
import { projectError } from "./errors";
import { readProject } from "./formats/project";
import { PROJECT_SUFFIX } from "./locate";
import { layOverPlace } from "./place-file";
import { linkReferences } from "./references";
import type { InstanceNode } from "./tree";

export { findProjectFile } from "./locate";

export interface Project {
  name: string;
  file: string;
  root: InstanceNode;
  warnings: ErrorText[];
}

/** Reads the outermost project, whose own faults end even a lenient load. */
export function readTopProject(context: Context, file: string): InstanceNode | undefined {
  try {
    const root = readProject(context, file, basename(file).replace(PROJECT_SUFFIX, ""));
    if (root) linkReferences(context, root);
    return root;
  } catch (error) {
    throw asFault(error, file);
  }
}

/** Reads a Rojo project into a tree of instances. No script's text is read yet. */
export async function loadProject(
  projectFile: string,
  options: LoadOptions & { place?: string | undefined } = {},
): Promise<Project> {
  const file = resolve(projectFile);
  const context = newContext(options);
  const root = readTopProject(context, file);
  if (!root) throw projectError("empty-project", file);
  if (options.place !== undefined) layOverPlace(root, options.place, context);
  return { name: root.name, file, root, warnings: context.warnings };
}
