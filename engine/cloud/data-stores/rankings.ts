// The scores of an ordered store, kept in order as they are written.
import { createSortedList, insertSorted, removeSorted, type SortedList } from "../sorted-list";
import type { Contents } from "./contents";
import type { Bucket } from "./storage";

export interface Score {
  key: string;
  value: number;
}

export function isLower(a: Score, b: Score): boolean {
  return a.value !== b.value ? a.value < b.value : a.key < b.key;
}

function scoreOf(path: string, prefix: string, contents: Contents): Score {
  return { key: path.sub(prefix.size() + 1), value: tonumber(contents.json)! };
}

/** The scores of the keys that start with `prefix`, lowest first. */
export function rankingOf(bucket: Bucket, prefix: string): SortedList<Score> {
  let ranking = bucket.rankings.get(prefix);
  if (ranking) return ranking;
  bucket.rankings.set(prefix, (ranking = createSortedList(isLower)));
  for (const [path, [{ contents }]] of bucket.histories) {
    if (path.sub(1, prefix.size()) === prefix)
      insertSorted(ranking, scoreOf(path, prefix, contents!));
  }
  return ranking;
}

export function rerank(bucket: Bucket, path: string, old?: Contents, contents?: Contents): void {
  // A scope may itself hold a slash.
  for (const [afterSlash] of path.gmatch("/()")) {
    const prefix = path.sub(1, (afterSlash as number) - 1);
    const ranking = bucket.rankings.get(prefix);
    if (ranking && old) removeSorted(ranking, scoreOf(path, prefix, old));
    if (ranking && contents) insertSorted(ranking, scoreOf(path, prefix, contents));
  }
}
