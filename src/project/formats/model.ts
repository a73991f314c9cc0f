import type { Context } from "../context";
import { projectError } from "../errors";
import { readCached } from "../model-cache/cache";
import { readModel } from "../models";
import type { InstanceNode } from "../tree";

export function readModelFile(context: Context, file: string, name: string): InstanceNode {
  const roots = readCached(context, file, () => readModel(file));
  const [root] = roots;
  if (!root || roots.length > 1) throw projectError("model-roots", file, roots.length);
  // Changed in place: other instances of the model may point at it.
  return Object.assign(root, { name, files: [file] });
}
