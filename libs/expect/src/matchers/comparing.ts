// Comparisons in which order does not matter, or only a part has to match.
import { indexByContents } from "../../../shared/equality/likely";
import { field, isAsymmetric, isTable, type Table } from "../../../shared/equality/shapes";
import { getType, isList } from "../../../shared/format/type-of";
import { isDeepEqual } from "../equality";

type Agree = (actual: unknown, expected: unknown) => boolean;

/**
 * Gives as many of `wanted` as it can an element of their own, and returns the index in `wanted`
 * that each element went to. One element may suit several, so an earlier choice can be moved.
 */
export function pairUp(
  elements: readonly defined[],
  wanted: readonly defined[],
  agree: Agree,
): Map<number, number> {
  const owners = new Map<number, number>();
  const tried = new Set<number>();
  const size = elements.size();

  let likelyPlacesOf: ReturnType<typeof indexByContents> | undefined;

  const take = (index: number, at: number): boolean => {
    const suits = index < size && !owners.has(index) && agree(elements[index], wanted[at]);
    if (suits) owners.set(index, at);
    return suits;
  };
  const seat = (at: number): boolean => {
    if (take(at, at)) return true;
    likelyPlacesOf ??= indexByContents(elements);
    for (const index of likelyPlacesOf(wanted[at])) if (take(index, at)) return true;
    for (const index of $range(0, size - 1)) if (take(index, at)) return true;
    for (const [index, owner] of owners) {
      if (tried.has(index) || !agree(elements[index], wanted[at])) continue;
      tried.add(index);
      if (!seat(owner)) continue;
      owners.set(index, at);
      return true;
    }
    return false;
  };
  // What led nowhere stays a dead end until some pair changes.
  for (const at of $range(0, wanted.size() - 1)) if (seat(at)) tried.clear();
  return owners;
}

const isPattern = (value: unknown): value is Table =>
  getType(value) === "table" && !isAsymmetric(value);

const isFilledList = (value: Table): boolean => next(value)[0] !== undefined && isList(value);

/** Whether `root` has all that `pattern` has, at any depth. An array may have more, in any order. */
export function hasSubset(root: unknown, pattern: unknown): boolean {
  // A pair met again is taken to match, which ends cycles. A mismatch takes back what relied on it.
  const assumed = new Map<Table, Set<Table>>();
  const trail: [Set<Table>, Table][] = [];

  const hasParts = (whole: Table, part: Table): boolean => {
    if (isFilledList(part) && isList(whole)) {
      const wanted = part as unknown as defined[];
      return pairUp(whole, wanted, covers).size() === wanted.size();
    }
    for (const [key, wanted] of pairs(part)) if (!covers(field(whole, key), wanted)) return false;
    return true;
  };

  const covers: Agree = (whole, part) => {
    if (whole === part || !isTable(whole) || !isPattern(part)) return isDeepEqual(whole, part);
    const wholes = assumed.get(part) ?? new Set<Table>();
    if (wholes.has(whole)) return true;
    assumed.set(part, wholes.add(whole));
    const mark = trail.push([wholes, whole]);
    if (hasParts(whole, part)) return true;
    while (trail.size() >= mark) {
      const [set, member] = trail.pop()!;
      set.delete(member);
    }
    return false;
  };
  return covers(root, pattern);
}

/** `whole` with each branch that matches replaced by the pattern's, so that a diff skips it. */
export function keepMismatches(whole: unknown, part: unknown, seen = new Set<Table>()): unknown {
  if (hasSubset(whole, part)) return part;
  if (!isTable(whole) || !isPattern(part) || seen.has(part)) return whole;
  seen.add(part);
  if (isFilledList(part) && isList(whole)) {
    return align(whole, part as unknown as defined[], hasSubset);
  }
  const kept: Table = new Map();
  for (const [key, wanted] of pairs(part)) {
    kept.set(key, keepMismatches(field(whole, key), wanted, seen));
  }
  return kept;
}

/** `wanted`, with a spare element, or else a hole, in place of each that found no partner. */
function align(elements: defined[], wanted: defined[], agree: Agree): Table {
  const owners = pairUp(elements, wanted, agree);
  const aligned: Table = new Map();
  for (const [, at] of owners) aligned.set(at + 1, wanted[at]);
  const spare = elements.filter((_, index) => !owners.has(index));
  for (const key of $range(1, wanted.size()))
    if (!aligned.has(key)) aligned.set(key, spare.shift());
  return aligned;
}
