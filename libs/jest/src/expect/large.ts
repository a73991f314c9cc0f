// A diff of a huge value takes seconds and nobody reads it. Its first difference is found instead.
import { type Table, isTable } from "../../../shared/equality/shapes";

const MAX_ENTRIES = 20_000;
const MAX_DEPTH = 100;
const BYTES_PER_ENTRY = 50;

/** Counts a table once for each path to it, as printing does. */
export function isTooLargeToDiff(root: unknown): boolean {
  const open = new Set<Table>();
  let entries = 0;
  const overflows = (value: unknown, depth: number): boolean => {
    entries += typeIs(value, "string") ? 1 + value.size() / BYTES_PER_ENTRY : 1;
    if (entries > MAX_ENTRIES || depth > MAX_DEPTH) return true;
    if (!isTable(value) || open.has(value)) return false;
    open.add(value);
    for (const [, inner] of pairs(value)) if (overflows(inner, depth + 1)) return true;
    open.delete(value);
    return false;
  };
  return overflows(root, 0);
}
