// Brings a container's tally up to date, for the layouts whose rows do not depend on each other.
import { isA, type Node } from "../../tree/node";
import { comesBefore, sortItems } from "./arrangement";
import { cellOf, modifiersOf } from "./cells";
import { isVisible, visibleChildren } from "./sizes";
import { countRow, createTally, type Extent, type Order, type Tally } from "./tallies";
import { isSameRoom, type Room } from "./units";

/** A container is measured in a few rooms at most, unless it keeps growing across. */
const MOST_TALLIES = 4;

/** Nothing for a row that does depend on the others. */
export type Measure = (row: Node, tally: Tally) => Extent | undefined;

function findTally(container: Node, key: string, room: Room): Tally {
  const cell = cellOf(container);
  const known = cell.tallies?.get(key);
  if (known && (!known.room || isSameRoom(known.room, room))) return known;
  if (!cell.tallies || cell.tallies.size() >= MOST_TALLIES) cell.tallies = new Map();
  const tally = createTally(visibleChildren(container));
  cell.tallies.set(key, tally);
  return tally;
}

function append({ order, extents }: Tally, row: Node, gap: number): void {
  order!.starts.set(row, order!.next);
  order!.rows.push(row);
  order!.next += extents.get(row)!.length + gap;
}

/** `key` names what the measures depend on. Nothing, if `measure` refuses a row. */
export function tallyOf(
  container: Node,
  key: string,
  room: Room,
  gap: number,
  measure: Measure,
): Tally | undefined {
  const tally = findTally(container, key, room);
  const layout = modifiersOf(container).layout!;
  const take = (row: Node, isNewest: boolean) => {
    if (tally.extents.has(row) || !isA(row, "GuiObject") || !isVisible(row)) return true;
    const extent = measure(row, tally);
    if (!extent) return false;
    countRow(tally, row, extent);
    const last = tally.order?.rows[tally.order.rows.size() - 1];
    if (!isNewest || (last && comesBefore(layout, row, last))) tally.order = undefined;
    if (tally.order) append(tally, row, gap);
    return true;
  };
  const refused = tally.added.findIndex((row) => !take(row, true));
  tally.added = refused < 0 ? [] : tally.added.filter((_, index) => index >= refused);
  if (refused >= 0) return undefined;
  for (const row of tally.changed) if (!take(row, false)) return undefined;
  tally.changed.clear();
  return tally;
}

export function orderOf(container: Node, tally: Tally, gap: number): Order {
  if (!tally.order) {
    tally.order = { rows: [], starts: new Map(), next: 0 };
    for (const each of sortItems(modifiersOf(container).layout!, visibleChildren(container)))
      append(tally, each, gap);
  }
  return tally.order;
}
