import { watchers } from "./changes";
import type { Node } from "./node";

/** The nodes that bear each tag, with the order in which they got it. Weak, so as not to leak. */
const bearers = new Map<string, WeakMap<Node, number>>();
let tagsAdded = 0;

export function hasTag(node: Node, tag: string): boolean {
  return node.tags?.includes(tag) === true;
}

/** Adds a tag without telling anybody, for nodes that are being made. */
export function storeTag(node: Node, tag: string): void {
  (node.tags ??= []).push(tag);
  if (!bearers.has(tag)) bearers.set(tag, new WeakMap());
  bearers.get(tag)!.set(node, tagsAdded++);
}

export function addTag(node: Node, tag: string): void {
  if (hasTag(node, tag)) return;
  storeTag(node, tag);
  for (const listener of watchers.tag) listener(node, tag, true);
}

export function removeTag(node: Node, tag: string): void {
  if (!hasTag(node, tag)) return;
  node.tags!.remove(node.tags!.indexOf(tag));
  bearers.get(tag)!.delete(node);
  for (const listener of watchers.tag) listener(node, tag, false);
}

/** Every node made so far that bears the tag, wherever it is, oldest first. */
export function nodesTagged(tag: string): Node[] {
  const order = bearers.get(tag);
  const nodes: Node[] = [];
  order?.forEach((_, node) => nodes.push(node));
  return nodes.sort((a, b) => order!.get(a)! < order!.get(b)!);
}

export function tagsInUse(): string[] {
  const tags: string[] = [];
  for (const [tag, nodes] of bearers) if (!nodes.isEmpty()) tags.push(tag);
  return tags.sort();
}
