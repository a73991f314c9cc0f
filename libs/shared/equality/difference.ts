// Says where two values first differ. Whether they do is for an equality to decide.
import { sortedKeys } from "../format/collections";
import { getType } from "../format/type-of";
import { field, isAsymmetric, isRecord, isTable, type Table } from "./shapes";

export interface Place {
  readonly actual: unknown;
  readonly expected: unknown;
  /** The tables that hold the two values, and their key in them. */
  readonly parent?: Place;
  readonly key?: unknown;
}

const KEYS_SHOWN = 12;

const hasParts = (value: unknown): value is Table =>
  isTable(value) && getType(value) !== "set" && !isAsymmetric(value);

function numbersFirst(a: defined, b: defined): number {
  if (typeIs(a, "number")) return typeIs(b, "number") ? a - b : -1;
  if (typeIs(b, "number")) return 1;
  return tostring(a) < tostring(b) ? -1 : 1;
}

/** The parts of two tables that are not one and the same, in the order of their keys. */
function partsOf(parent: Place, actual: Table, expected: Table, isSubset: boolean): Place[] {
  const isPartial = isSubset && isRecord(expected);
  const parts = new Map<unknown, Place>();
  for (const side of isPartial ? [expected] : [expected, actual]) {
    for (const [key] of pairs(side)) {
      const found = isPartial ? field(actual, key) : rawget(actual, key);
      const wanted = rawget(expected, key);
      if (found !== wanted || found === 0) {
        parts.set(key, { parent, key, actual: found, expected: wanted });
      }
    }
  }
  return sortedKeys(parts, numbersFirst).map((key) => parts.get(key)!);
}

/** The first place inside two tables whose values `agree` refuses. */
export function findDifference(
  root: Place,
  agree: (actual: unknown, expected: unknown) => boolean,
  isSubset = false,
): Place | undefined {
  const entered = new Map<Table, Set<Table>>();
  // A list, not recursion: a value may be deeper than the stack.
  const pending = [root];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { actual, expected } = place;
    if (!hasParts(actual) || !hasParts(expected)) {
      const isAbsent = actual === undefined || expected === undefined;
      if (place !== root && (isAbsent || !agree(actual, expected))) return place;
      continue;
    }
    const opposites = entered.get(actual) ?? new Set<Table>();
    if (opposites.has(expected)) continue;
    entered.set(actual, opposites.add(expected));
    const parts = partsOf(place, actual, expected, isSubset);
    while (!parts.isEmpty()) pending.push(parts.pop()!);
  }
}

/** A key as Luau would index by it: `.name` or `[2]`. */
export function indexBy(key: unknown, show: (key: unknown) => string): string {
  const isName = typeIs(key, "string") && key.find("^[%a_][%w_]*$")[0] !== undefined;
  return isName ? `.${key}` : `[${show(key)}]`;
}

/** The last few keys that lead to a place. */
export function pathTo(place: Place, show: (key: unknown) => string): string {
  let path = "";
  let shown = 0;
  for (let step = place; step.parent; step = step.parent) {
    if (++shown > KEYS_SHOWN) return `…${path}`;
    path = indexBy(step.key, show) + path;
  }
  return path;
}
