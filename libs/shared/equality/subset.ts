import { getType, isList } from "../format/type-of";
import { equals, iterableEquality, subsetEquality } from "./equals";
import { type Table, field, isTable } from "./shapes";

const TESTERS = [iterableEquality, subsetEquality];
/** No diff is read further down than this. */
const MAX_DEPTH = 128;

/** Equality as `toMatchObject` sees it. */
export const matchesObject = (whole: unknown, part: unknown): boolean =>
  equals(whole, part, TESTERS);

/**
 * `whole` without the fields that `part` does not ask about, so that a diff shows only those.
 * Branches that match are replaced by `part`'s, except in a huge value, where each test is slow.
 */
export function getObjectSubset(root: unknown, pattern: unknown, isHuge = false): unknown {
  const trimmed: Table = new Map();
  const trim = (whole: unknown, part: unknown, depth: number): unknown => {
    if (!isTable(whole) || !isTable(part) || depth > MAX_DEPTH) return whole;
    if (isList(whole)) {
      if (!isList(part) || (part as defined[]).size() !== (whole as defined[]).size()) return whole;
    } else if (getType(whole) !== "table" || getType(part) !== "table") return whole;
    else if (isHuge ? next(part)[0] === undefined : matchesObject(whole, part)) return part;

    const kept: Table = new Map();
    trimmed.set(whole, kept);
    for (const [key, value] of pairs(whole as Table)) {
      const wanted = field(part, key);
      if (wanted !== undefined) kept.set(key, trimmed.get(value) ?? trim(value, wanted, depth + 1));
    }
    return next(kept)[0] === undefined ? whole : kept;
  };
  return trim(root, pattern, 0);
}
