// Where in a long list a value is likely to be. This only orders a search, and decides nothing:
// without it, looking for each of n values among n takes n² comparisons.
import { isAsymmetric, isTable } from "./shapes";

/** Shorter lists are searched faster than they are indexed. */
const SHORTEST_INDEXED = 16;
const MOST_LABELS = 64;
const NONE: readonly number[] = [];

/** The value's topmost leaves as text, each with its path. */
function labelsOf(root: unknown): string[] {
  const labels: string[] = [];
  const pending: [path: string, value: unknown][] = [["", root]];
  for (const [path, given] of pending) {
    // An `objectContaining` asks for the leaves of its sample.
    const value = isAsymmetric(given) ? rawget(given, "sample") : given;
    if (!isTable(value)) {
      labels.push(`${path}=${type(value) === "userdata" ? printUserdata(value) : value}`);
      continue;
    }
    for (const [key, part] of pairs(value)) {
      if (pending.size() >= MOST_LABELS) break;
      if (typeIs(key, "string") || typeIs(key, "number")) pending.push([`${path}.${key}`, part]);
    }
  }
  return labels;
}

/** A proxy's `__tostring` may throw. */
function printUserdata(value: unknown): unknown {
  return pcall(tostring, value)[1];
}

/** Gives a function that lists the indexes at which `items` may well hold a value. */
export function indexByContents(items: readonly defined[]): (wanted: unknown) => readonly number[] {
  if (items.size() < SHORTEST_INDEXED) return () => NONE;
  const byLabel = new Map<defined, number[]>();
  const note = (label: defined, index: number) => {
    const indexes = byLabel.get(label);
    if (indexes) indexes.push(index);
    else byLabel.set(label, [index]);
  };
  const hasIdentity = (value: unknown) => isTable(value) || typeIs(value, "Instance");
  items.forEach((item, index) => {
    if (hasIdentity(item)) note(item, index);
    for (const label of labelsOf(item)) note(label, index);
  });
  return (wanted) => {
    let fewest = hasIdentity(wanted) ? byLabel.get(wanted as defined) : undefined;
    for (const label of labelsOf(wanted)) {
      const indexes = byLabel.get(label);
      if (indexes && (!fewest || indexes.size() < fewest.size())) fewest = indexes;
    }
    return fewest ?? NONE;
  };
}
