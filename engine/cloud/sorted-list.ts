// Lists that are kept in order, so that reading a range costs only what it holds.

export type Precedes<Item> = (a: Item, b: Item) => boolean;

/** How many items at the start pass a test, where those that pass all come first. */
export function countWhile<Item>(list: Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = list.size();
  while (low < high) {
    const middle = (low + high).idiv(2);
    if (passes(list[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function positionOf<Item>(list: Item[], item: Item, precedes: Precedes<Item>): number {
  return countWhile(list, (other) => precedes(other, item));
}

export function insertSorted<Item extends defined>(
  list: Item[],
  item: Item,
  precedes: Precedes<Item>,
): void {
  list.insert(positionOf(list, item, precedes), item);
}

/** The item must be in the list, and no other may rank the same. */
export function removeSorted<Item extends defined>(
  list: Item[],
  item: Item,
  precedes: Precedes<Item>,
): void {
  list.remove(positionOf(list, item, precedes));
}

/** Up to `count` of the items from index `from` to before `to`, taken from either end. */
export function take<Item extends defined>(
  list: Item[],
  from: number,
  to: number,
  count: number,
  isAscending = true,
): Item[] {
  const taken: Item[] = [];
  for (const step of $range(0, math.min(count, to - from) - 1)) {
    taken.push(list[isAscending ? from + step : to - 1 - step]);
  }
  return taken;
}
