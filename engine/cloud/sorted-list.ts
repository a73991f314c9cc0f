// Lists that are kept in order, so that reading a range costs only what it holds.

/** A chunk is split past this size, so that no change shifts more items than that. */
const LARGEST_CHUNK = 128;

export interface SortedList<Item> {
  /** No two items may rank the same. */
  precedes: (a: Item, b: Item) => boolean;
  /** None is empty. */
  chunks: Item[][];
}

export interface Selection<Item> {
  /** True of the items before the range, as `isAbove` is of those after it. */
  isBelow?: (item: Item) => boolean;
  isAbove?: (item: Item) => boolean;
  matches?: (item: Item) => boolean;
  count?: number;
  isDescending?: boolean;
}

export function createSortedList<Item>(precedes: (a: Item, b: Item) => boolean): SortedList<Item> {
  return { precedes, chunks: [] };
}

/** How many items at the start pass a test, where those that pass all come first. */
function countWhile<Item>(items: Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.size();
  while (low < high) {
    const middle = (low + high).idiv(2);
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The chunk and the index of the first item that fails such a test, or of the very end. */
function locate<Item>(
  chunks: Item[][],
  passes: (item: Item) => boolean,
): LuaTuple<[number, number]> {
  const passed = countWhile(chunks, (chunk) => passes(chunk[chunk.size() - 1]));
  const chunk = math.min(passed, chunks.size() - 1);
  return $tuple(chunk, countWhile(chunks[chunk], passes));
}

export function insertSorted<Item extends defined>(list: SortedList<Item>, item: Item): void {
  const { chunks, precedes } = list;
  if (chunks.isEmpty()) {
    chunks.push([item]);
    return;
  }
  const [at, index] = locate(chunks, (other) => precedes(other, item));
  const chunk = chunks[at];
  chunk.insert(index, item);
  if (chunk.size() <= LARGEST_CHUNK) return;
  const half = LARGEST_CHUNK / 2;
  chunks[at] = chunk.filter((_, position) => position < half);
  chunks.insert(
    at + 1,
    chunk.filter((_, position) => position >= half),
  );
}

/** The item must be in the list. */
export function removeSorted<Item extends defined>(list: SortedList<Item>, item: Item): void {
  const { chunks, precedes } = list;
  const [at, index] = locate(chunks, (other) => precedes(other, item));
  chunks[at].remove(index);
  if (chunks[at].isEmpty()) chunks.remove(at);
}

export function selectFrom<Item extends defined>(
  { chunks }: SortedList<Item>,
  selection: Selection<Item> = {},
): Item[] {
  const { isBelow, isAbove, matches, count = math.huge, isDescending } = selection;
  const found: Item[] = [];
  if (chunks.isEmpty()) return found;
  const step = isDescending ? -1 : 1;
  const isPast = isDescending ? isBelow : isAbove;
  const [first, boundary] = locate(chunks, (item) =>
    isDescending ? !isAbove?.(item) : isBelow?.(item) === true,
  );
  for (const at of $range(first, isDescending ? 0 : chunks.size() - 1, step)) {
    const chunk = chunks[at];
    const from = at === first ? boundary : isDescending ? chunk.size() : 0;
    for (const index of $range(
      isDescending ? from - 1 : from,
      isDescending ? 0 : chunk.size() - 1,
      step,
    )) {
      const item = chunk[index];
      if (found.size() >= count || isPast?.(item)) return found;
      if (!matches || matches(item)) found.push(item);
    }
  }
  return found;
}
