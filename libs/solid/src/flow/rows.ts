import type { Signal } from "../../../signals/src";

export interface Row {
  item: unknown;
  /** What the row's index accessor gives. */
  key: unknown;
  position: number;
  /** Made when the row first reads it: most never do. */
  signal: Signal<unknown> | undefined;
  dispose: (() => void) | undefined;
  content: unknown;
  /** The next spare row that has the same item. */
  twin: Row | undefined;
}

function newRow(item: unknown, key: unknown, position: number): Row {
  // Every field is listed so that the table never grows.
  return {
    item,
    key,
    position,
    signal: undefined,
    dispose: undefined,
    content: undefined,
    twin: undefined,
  };
}

const NOT_A_NUMBER = {};

/** NaN cannot be the key of a table. */
export function identity(item: unknown): unknown {
  return item === item ? item : NOT_A_NUMBER;
}

/**
 * Rearranges `rows` so that each stands where its item does, removes those whose item is gone, and
 * adds unrendered ones for new items. A row whose item is still in its place is only compared.
 */
export function matchByItem(rows: Row[], items: readonly unknown[], count: number): void {
  // No item needs a row, so there is nothing to look up.
  if (count === 0) return matchByPosition(rows, items, count);
  const before = rows.size();
  let spares: Map<unknown, Row> | undefined;
  // Backwards, so that equal items take their rows in order.
  for (const at of $range(before - 1, 0, -1)) {
    const row = rows[at];
    if (at < count && row.item === items[at]) continue;
    const id = identity(row.item);
    spares ??= new Map();
    row.twin = spares.get(id);
    spares.set(id, row);
  }
  for (const at of $range(0, count - 1)) {
    const item = items[at];
    if (at < before && rows[at].item === item) continue;
    const id = identity(item);
    const spare = spares?.get(id);
    if (spare) {
      spares!.set(id, spare.twin!);
      spare.twin = undefined;
    }
    rows[at] = spare ?? newRow(item, at, at);
  }
  for (const _ of $range(count + 1, before)) rows.pop();
  if (!spares) return;
  for (const [, first] of spares) {
    for (let row: Row | undefined = first; row; row = row.twin) row.dispose?.();
  }
}

/** Keeps each row in its place, and gives it the item that now stands there. */
export function matchByPosition(rows: Row[], items: readonly unknown[], count: number): void {
  for (const _ of $range(count + 1, rows.size())) rows.pop()!.dispose?.();
  for (const at of $range(0, count - 1)) {
    const row = rows[at] as Row | undefined;
    const item = items[at];
    if (!row) rows[at] = newRow(item, at, at);
    else if (row.item !== item) {
      row.item = item;
      row.signal?.set(() => item);
    }
  }
}
