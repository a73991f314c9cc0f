import { type Context, newNode, warn } from "../context";
import { type Field, readJson } from "../json";
import { readDataText } from "../limits";
import { readCached } from "../model-cache/cache";
import { applyValues } from "../properties";
import type { InstanceNode } from "../tree";

function toNode(context: Context, model: Field): InstanceNode {
  const className = model.get("className", "ClassName").string();
  const node = newNode(model.get("name", "Name").optionalString() ?? className, className);
  applyValues(context, node, model.get("properties", "Properties"), model.get("attributes"));
  node.children = model
    .get("children", "Children")
    .items()
    .map((child) => toNode(context, child));
  const id = model.get("id").optionalString();
  if (id !== undefined) context.ids.set(node, id);
  return node;
}

function read(context: Context, file: string, name: string): InstanceNode[] {
  const text = readDataText(file, "JSON");
  if (text.trim() === "") return [];
  const model = readJson(file, text);
  const ownName = model.get("name", "Name");
  if (ownName.isSet && ownName.value !== name) {
    warn(context, ownName.fault("A model's own name is ignored", "Rename the file instead"));
  }
  return [toNode(context, model)];
}

export function readJsonModel(
  context: Context,
  file: string,
  name: string,
): InstanceNode | undefined {
  const [root] = readCached(context, file, () => read(context, file, name));
  return root && Object.assign(root, { name, files: [file] });
}
