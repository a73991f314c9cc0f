// Says where two values first differ. Whether they do is for the shared equality to decide.
import { diff, type DiffOptions } from "../../../shared/diff/diff";
import { isEqual } from "../../../shared/equality/equals";
import { field, isAsymmetric, isRecord, type Table } from "../../../shared/equality/shapes";
import { getObjectSubset, matchesObject } from "../../../shared/equality/subset";
import { noColor } from "../../../shared/format/chalk";
import { sortedKeys } from "../../../shared/format/collections";
import { getType } from "../../../shared/format/type-of";
import { show } from "./show";

interface Difference {
  /** The keys that lead to it, innermost first. */
  keys: defined[];
  actual: unknown;
  expected: unknown;
}

const MAX_DEPTH = 200;
const MAX_BRIEF_BYTES = 240;
const PLAIN_DIFF: DiffOptions = {
  bAnnotation: "Actual",
  aColor: noColor,
  bColor: noColor,
  changeColor: noColor,
  commonColor: noColor,
  patchColor: noColor,
  expand: false,
};

/** A value on one line, cut short if it is large. */
export function printBriefly(value: unknown): string {
  const text = show(value);
  if (text.size() <= MAX_BRIEF_BYTES) return text;
  return `${text.sub(1, (utf8.offset(text, 0, MAX_BRIEF_BYTES) ?? 1) - 1)}…`;
}

/** `path` with one more key, as Luau would index it. */
export function extendPath(path: string, key: unknown): string {
  const isName = typeIs(key, "string") && key.find("^[%a_][%w_]*$")[0] !== undefined;
  if (!isName) return `${path}[${printBriefly(key)}]`;
  return path === "" ? key : `${path}.${key}`;
}

const hasParts = (value: unknown): value is Table =>
  getType(value) === "table" && !isAsymmetric(value);

function numbersFirst(a: defined, b: defined): number {
  if (typeIs(a, "number")) return typeIs(b, "number") ? a - b : -1;
  if (typeIs(b, "number")) return 1;
  return tostring(a) < tostring(b) ? -1 : 1;
}

function findDifference(root: unknown, wanted: unknown, isSubset: boolean): Difference | undefined {
  const entered = new Map<Table, Set<Table>>();
  const agree = isSubset ? matchesObject : isEqual;

  const search = (actual: unknown, expected: unknown, depth: number): Difference | undefined => {
    if (!hasParts(actual) || !hasParts(expected) || depth > MAX_DEPTH) {
      const areBothThere = (actual === undefined) === (expected === undefined);
      return areBothThere && agree(actual, expected) ? undefined : { keys: [], actual, expected };
    }
    const opposites = entered.get(actual) ?? new Set<Table>();
    if (opposites.has(expected)) return undefined;
    entered.set(actual, opposites.add(expected));

    const isPartial = isSubset && isRecord(expected);
    const keys = new Set<unknown>();
    for (const [key] of pairs(expected)) keys.add(key);
    if (!isPartial) for (const [key] of pairs(actual)) keys.add(key);
    for (const key of sortedKeys(keys, numbersFirst)) {
      const part = isPartial ? field(actual, key) : rawget(actual, key);
      const found = search(part, rawget(expected, key), depth + 1);
      found?.keys.push(key);
      if (found) return found;
    }
    return undefined;
  };
  return search(root, wanted, 0);
}

const hasLines = (value: unknown): boolean =>
  typeIs(value, "string") && value.find("\n", 1, true)[0] !== undefined;

/** The path to the first difference, then a diff. Empty where the two values say it all. */
export function describeDifference(
  actual: unknown,
  expected: unknown,
  options?: { subset?: boolean },
): string {
  const isSubset = options?.subset === true;
  const sections: string[] = [];
  const found = findDifference(actual, expected, isSubset);
  if (found && found.keys.size() > 0) {
    let path = "";
    while (found.keys.size() > 0) path = extendPath(path, found.keys.pop());
    const values = `expected ${printBriefly(found.expected)}, found ${printBriefly(found.actual)}`;
    sections.push(`First difference at ${path}: ${values}`);
  }
  const isWorthDiffing = typeIs(actual, "table") || hasLines(actual) || hasLines(expected);
  if (isWorthDiffing && getType(actual) === getType(expected)) {
    const shown = isSubset ? getObjectSubset(actual, expected) : actual;
    const lines = diff(expected, shown, PLAIN_DIFF);
    if (lines !== undefined) sections.push(lines);
  }
  return sections.join("\n\n");
}
