// What a GUI object shows: its own properties over those of its style sheet. Until something links
// a sheet, this costs nothing, and `side/api/styles` is not loaded.
import { childrenOf, type Node } from "../tree/node";
import { defaultOf, readProperty } from "../tree/values";

declare module "../tree/node" {
  interface Node {
    /** The stored properties that its style rules give it. Shared, and never changed. */
    styles?: Map<string, unknown>;
    /** The UI components that `::` rules give it. No script sees them. */
    phantoms?: Node[];
  }
}

/** `update` brings every node's styles up to date. */
export const styling: { update?: () => void } = {};

export function readStyled<T = unknown>(node: Node, name: string): T {
  styling.update?.();
  const styled = node.styles?.get(name);
  if (styled === undefined) return readProperty(node, name);
  const own = node.values?.get(name);
  return (own !== undefined && own !== defaultOf(node.class, name) ? own : styled) as T;
}

/** Its children, and after them its phantoms. */
export function componentsOf(node: Node): Node[] {
  styling.update?.();
  return node.phantoms ? [...childrenOf(node), ...node.phantoms] : childrenOf(node);
}
