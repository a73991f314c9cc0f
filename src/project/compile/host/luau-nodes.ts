// What we know of roblox-ts's Luau trees, and what we note on their nodes.
export interface LuauNode {
  kind: number;
  /** The first and last line of the TypeScript that it came from. The compiler's copies keep it. */
  origin?: [first: number, last: number];
  /** Set where the TypeScript itself chooses a path. An operator such as `||` may become an `if`. */
  decision?: "choice" | "operator";
  operator?: string;
  [field: string]: unknown;
}

export interface LuauList {
  tail?: { value: LuauNode; prev?: LuauList["tail"] };
}

export function isNode(value: unknown): value is LuauNode {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** A node, or those of a list that follow `after`, unless an inner piece of TypeScript made them. */
export function unclaimed(made: unknown, after?: LuauList["tail"]): LuauNode[] {
  if (isNode(made)) return made.origin ? [] : [made];
  const nodes: LuauNode[] = [];
  for (
    let entry = (made as LuauList | undefined)?.tail;
    entry && entry !== after;
    entry = entry.prev
  ) {
    if (!entry.value.origin) nodes.push(entry.value);
  }
  return nodes;
}

/** What follows an `if`, `elseif`, `and` or `or`, if the node starts with one. */
export function operandOf(node: LuauNode, kind: string | undefined): LuauNode | undefined {
  if (kind === "IfStatement" || kind === "IfExpression") return node.condition as LuauNode;
  const isLogical = kind === "BinaryExpression" && /^(?:and|or)$/.test(node.operator ?? "");
  return isLogical ? (node.right as LuauNode) : undefined;
}
