import { getType, isList } from "../format/type-of";
import { type Table, field, isAsymmetric, isRecord, isSame, isTable, metafield } from "./shapes";

/** Decides whether two values are equal, or returns nil to leave that to the usual rules. */
export type Tester = (a: unknown, b: unknown) => boolean | undefined;

interface Walk {
  testers?: readonly Tester[];
  /** Whether a record on the right asks only for the fields that it has. */
  isSubset: boolean;
  /** The tables being compared right now, each with its opposite. */
  left: Table;
  right: Table;
  visits: number;
  /** Pairs already entered. Any mismatch ends the walk, so meeting one again means "equal". */
  entered?: Map<Table, Set<Table>>;
  /** Pairs too deep for the call stack, compared once it has unwound. */
  postponed?: [Table, Table][];
  /** For the parts of a subset that must match in full. */
  exact?: Walk;
}

const MAX_DEPTH = 150;
/** Small values, which are most, are done before remembering pairs would pay. */
const VISITS_BEFORE_REMEMBERING = 100;

function wasEntered(walk: Walk, a: Table, b: Table): boolean {
  walk.visits++;
  if (walk.visits < VISITS_BEFORE_REMEMBERING) return false;
  walk.entered ??= new Map();
  const opposites = walk.entered.get(a);
  if (opposites?.has(b)) return true;
  if (opposites) opposites.add(b);
  else walk.entered.set(a, new Set([b]));
  return false;
}

function haveSameFields(walk: Walk, a: Table, b: Table, depth: number): boolean {
  for (const [key, value] of pairs(a)) {
    const other = rawget(b, key);
    if (other === undefined || !compare(walk, value, other, depth)) return false;
  }
  for (const [key] of pairs(b)) if (rawget(a, key) === undefined) return false;
  return true;
}

function hasFields(walk: Walk, whole: Table, part: Table, depth: number): boolean {
  for (const [key, wanted] of pairs(part)) {
    const value = field(whole, key);
    if (value === undefined || !compare(walk, value, wanted, depth)) return false;
  }
  return true;
}

function descend(walk: Walk, a: Table, b: Table, depth: number): boolean {
  if (depth > MAX_DEPTH) {
    walk.postponed ??= [];
    walk.postponed.push([a, b]);
    return true;
  }
  if (wasEntered(walk, a, b)) return true;
  walk.left.set(a, b);
  walk.right.set(b, a);
  const isEqual =
    walk.isSubset && isRecord(b)
      ? hasFields(walk, a, b, depth + 1)
      : haveSameFields(walk, a, b, depth + 1);
  walk.left.delete(a);
  walk.right.delete(b);
  return isEqual;
}

function comparePart(walk: Walk, whole: unknown, part: Table, depth: number): boolean {
  if (next(part)[0] === undefined) return true;
  if (!isTable(whole)) return false;
  const opposite = walk.right.get(part);
  if (opposite === undefined) return descend(walk, whole, part, depth);
  // Where a pattern loops back on itself, it has to be matched in full.
  walk.exact ??= newWalk(false, SETS_IN_ANY_ORDER);
  return run(walk.exact, whole, part);
}

function compare(walk: Walk, a: unknown, b: unknown, depth: number): boolean {
  if (isAsymmetric(a) !== isAsymmetric(b)) {
    const verdict: unknown = isAsymmetric(a)
      ? a.asymmetricMatch(b)
      : isAsymmetric(b) && b.asymmetricMatch(a);
    if (verdict !== undefined) return verdict !== false;
  }
  if (walk.testers) {
    for (const tester of walk.testers) {
      const verdict = tester(a, b);
      if (verdict !== undefined) return verdict;
    }
  }
  if (walk.isSubset && isRecord(b)) return comparePart(walk, a, b, depth);
  if (isSame(a, b)) return true;
  if (!isTable(a) || !isTable(b)) return false;

  if (getmetatable(a) !== undefined || getmetatable(b) !== undefined) {
    const kind = getType(a);
    if (kind !== getType(b)) return false;
    if (kind === "regexp") return tostring(a) === tostring(b);
    // A proxy may be empty, and still have a length.
    if (isList(a) && isList(b) && (a as defined[]).size() !== (b as defined[]).size()) return false;
  }
  // Cycles are equal when they close at the same point.
  const opposite = walk.left.get(a);
  if (opposite !== undefined) return rawequal(opposite, b);
  return !walk.right.has(b) && descend(walk, a, b, depth);
}

function newWalk(isSubset: boolean, testers?: readonly Tester[]): Walk {
  return { testers, isSubset, left: new Map(), right: new Map(), visits: 0 };
}

function run(walk: Walk, a: unknown, b: unknown): boolean {
  let isEqual = compare(walk, a, b, 0);
  while (isEqual) {
    const pair = walk.postponed?.pop();
    if (!pair) break;
    isEqual = descend(walk, pair[0], pair[1], 0);
  }
  return isEqual;
}

/** Deep equality. Jest's `strict` tells nil fields from absent ones, which in Luau are the same. */
export function equals(
  a: unknown,
  b: unknown,
  customTesters?: readonly Tester[],
  _strict?: boolean,
): boolean {
  return run(newWalk(false, customTesters), a, b);
}

/** Asks that `whole` has each field of `part`, at any depth. Arrays must still match in length. */
export const subsetEquality: Tester = (whole, part) =>
  isRecord(part) ? run(newWalk(true), whole, part) : undefined;

interface PolyfillSet {
  _array: defined[];
  _map: Table;
}

const isSet = (value: unknown): value is PolyfillSet =>
  isTable(value) && getmetatable(value) !== undefined && getType(value) === "set";

function compareSets(a: unknown, b: unknown, open?: Table): boolean | undefined {
  if (!isSet(a) || !isSet(b)) return undefined;
  if (open?.has(a)) return open.get(a) === b;
  if (a._array.size() !== b._array.size()) return false;

  const nowOpen: Table = open ? table.clone(open) : new Map();
  nowOpen.set(a, b);
  const testers: Tester[] = [(x, y) => compareSets(x, y, nowOpen)];
  // Members often come in the same order, which spares the search.
  return a._array.every(
    (member, at) =>
      b._map.has(member) ||
      equals(member, b._array[at], testers) ||
      b._array.some((other, otherAt) => otherAt !== at && equals(member, other, testers)),
  );
}

/** Compares LuauPolyfill's Sets without regard to order. */
export const iterableEquality: Tester = (a, b) => compareSets(a, b);

const SETS_IN_ANY_ORDER = [iterableEquality];

/** Equality as `toEqual` sees it. */
export function isEqual(a: unknown, b: unknown): boolean {
  return isTable(a) || isTable(b) ? equals(a, b, SETS_IN_ANY_ORDER) : isSame(a, b);
}

/** Tells apart values of different types or classes. */
export const typeEquality: Tester = (a, b) => {
  if (a === undefined || b === undefined) return undefined;
  if (typeOf(a) !== typeOf(b)) return false;
  if (!isTable(a) || !isTable(b)) return undefined;
  if (getmetatable(a) === undefined && getmetatable(b) === undefined) return undefined;
  const prototype = metafield(a, "__index");
  return prototype !== undefined && prototype === metafield(b, "__index") ? undefined : false;
};
