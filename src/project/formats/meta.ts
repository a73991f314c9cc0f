import { join } from "node:path";
import { attempt, type Context } from "../context";
import { readJson } from "../json";
import { applyValues } from "../properties";
import type { InstanceNode } from "../tree";

/** A folder, and a way to ask what is in it. */
export interface Neighbours {
  folder: string;
  has(name: string): boolean;
}

function applyMetaFile(context: Context, node: InstanceNode, file: string): void {
  const meta = readJson(file);
  const className = meta.get("className");
  if (className.isSet && node.folder !== undefined) {
    if (node.className !== "Folder") {
      throw className.fault(
        `\`className\` cannot change this ${node.className}`,
        "Remove it, or the folder's other `init` file",
      );
    }
    node.className = className.string();
  }
  applyValues(context, node, meta.get("properties"), meta.get("attributes"));
  node.keepsUnknown = meta.get("ignoreUnknownInstances").optionalBoolean();
  const id = meta.get("id").optionalString();
  if (id !== undefined) context.ids.set(node, id);
}

/** Applies `STEM.meta.json` and `STEM.meta.jsonc`, where they exist. */
export function applyMeta(
  context: Context,
  node: InstanceNode,
  near: Neighbours,
  stem: string,
): void {
  for (const name of [`${stem}.meta.json`, `${stem}.meta.jsonc`]) {
    if (!near.has(name)) continue;
    const file = join(near.folder, name);
    node.files.push(file);
    attempt(context, file, () => applyMetaFile(context, node, file));
  }
}
