import type { Signal } from "../../../signals/src";
import type { OrderedRow } from "../elements/order";

export interface Row extends OrderedRow {
  item: unknown;
  /** What the row's index accessor gives. */
  key: unknown;
  /** Made when the row first reads it: most never do. */
  signal: Signal<unknown> | undefined;
  dispose: (() => void) | undefined;
  content: unknown;
  /** The next spare row that has the same item. */
  twin: Row | undefined;
}

function newRow(item: unknown, key: unknown): Row {
  // Every field is listed so that the table never grows.
  return {
    item,
    key,
    order: false,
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
  const spares = new Map<unknown, Row | undefined>();
  const vacant: number[] = [];
  for (const at of $range(count - 1, before, -1)) vacant.push(at);
  // Backwards, so that equal items take their rows in order.
  for (const at of $range(before - 1, 0, -1)) {
    const row = rows[at];
    if (row.item === items[at] && at < count) continue;
    if (at < count) vacant.push(at);
    const id = identity(row.item);
    row.twin = spares.get(id);
    spares.set(id, row);
  }
  for (const index of $range(vacant.size() - 1, 0, -1)) {
    const at = vacant[index];
    const item = items[at];
    const id = identity(item);
    const spare = spares.get(id);
    if (spare) {
      spares.set(id, spare.twin);
      spare.twin = undefined;
    }
    rows[at] = spare ?? newRow(item, at);
  }
  for (const _ of $range(count + 1, before)) rows.pop();
  for (const [, first] of spares) {
    for (let row = first; row; row = row.twin) row.dispose?.();
  }
}

/** Keeps each row in its place, and gives it the item that now stands there. */
export function matchByPosition(rows: Row[], items: readonly unknown[], count: number): void {
  for (const _ of $range(count + 1, rows.size())) rows.pop()!.dispose?.();
  for (const at of $range(0, count - 1)) {
    const row = rows[at] as Row | undefined;
    const item = items[at];
    if (!row) rows[at] = newRow(item, at);
    else if (row.item !== item) {
      row.item = item;
      row.signal?.set(() => item);
    }
  }
}
