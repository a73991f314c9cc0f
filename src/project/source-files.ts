import { type InstanceNode, notableChildren } from "./tree";

/** Every file that a tree is made from. */
export function sourceFiles(root: InstanceNode): Set<string> {
  const files = new Set<string>();
  const nodes = [root];
  for (const node of nodes) {
    for (const file of node.files) files.add(file);
    for (const child of notableChildren(node)) nodes.push(child);
  }
  return files;
}
