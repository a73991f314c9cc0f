// A diff of a huge value takes seconds and nobody reads it. Its first difference is found instead.
import { isEqual } from "../../../shared/equality/equals";
import { type Table, isAsymmetric, isTable } from "../../../shared/equality/shapes";
import { getType } from "../../../shared/format/type-of";
import { stringify } from "./print";

const MAX_ENTRIES = 20_000;
const MAX_DEPTH = 100;
const BYTES_PER_ENTRY = 50;
const KEYS_SHOWN = 12;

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

export interface Place {
  expected: unknown;
  received: unknown;
  parent?: Place;
  key?: unknown;
}

const isOpen = (value: unknown): value is Table =>
  isTable(value) && getType(value) !== "set" && !isAsymmetric(value);

/** The shallowest place inside two tables where they are unequal. */
export function findDifference(first: unknown, second: unknown): Place | undefined {
  const seen = new Set<Table>();
  const queue: Place[] = [{ expected: first, received: second }];
  for (const parent of queue) {
    const { expected, received } = parent;
    if (!isOpen(expected) || !isOpen(received)) {
      if (parent.parent && !isEqual(received, expected)) return parent;
    } else if (!seen.has(expected)) {
      seen.add(expected);
      for (const [key, wanted] of pairs(expected)) {
        const got = rawget(received, key);
        if (got !== wanted) queue.push({ parent, key, expected: wanted, received: got });
      }
      for (const [key, got] of pairs(received)) {
        if (rawget(expected, key) !== undefined) continue;
        queue.push({ parent, key, expected: undefined, received: got });
      }
    }
  }
}

/** The last few keys that lead to a place, as Luau would index them. */
export function pathTo(place: Place): string {
  let path = "";
  let shown = 0;
  for (let step = place; step.parent; step = step.parent) {
    if (++shown > KEYS_SHOWN) return `…${path}`;
    const { key } = step;
    const isName = typeIs(key, "string") && key.match("^[%a_][%w_]*$")[0] !== undefined;
    path = (isName ? `.${key}` : `[${stringify(key)}]`) + path;
  }
  return path;
}
