import type { Node } from "../../tree/node";

/** Nodes in order, held weakly: a resting pointer must not keep what it last touched alive. */
export type NodeList = WeakMap<Node, number>;

export function listOf(nodes: Node[]): NodeList {
  const list = new WeakMap<Node, number>();
  nodes.forEach((node, index) => list.set(node, index));
  return list;
}

export function nodesIn(list: NodeList): Node[] {
  const nodes: Node[] = [];
  for (const [node] of list) if (!node.isDestroyed) nodes.push(node);
  return nodes.sort((a, b) => list.get(a)! < list.get(b)!);
}

/** `first`, then those of `second` that it lacks. */
export function unionOf(first: Node[], second: Node[]): Node[] {
  const known = new Set(first);
  return [...first, ...second.filter((node) => !known.has(node))];
}
