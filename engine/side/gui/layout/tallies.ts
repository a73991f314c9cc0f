// The totals of a container's rows, kept as rows come, change and go, so that each costs only itself.
import type { Node } from "../../tree/node";
import type { Room } from "./units";
import type { Lines } from "./wrapping";

export interface Extent {
  length: number;
  thickness: number;
}

export interface Order {
  rows: Node[];
  /** Of each row, and of the next to come. */
  starts: Map<Node, number>;
  next: number;
  lines?: Lines;
}

export interface Tally {
  /** Children that it has yet to measure: the newest, and those that were there before. */
  added: Node[];
  changed: Set<Node>;
  extents: Map<Node, Extent>;
  count: number;
  /** Without gaps. */
  length: number;
  thickness: number;
  /** How many rows are that thick. */
  thickest: number;
  /** The only room that it holds for, if anything in it depends on the side that may grow. */
  room?: Room;
  /** It is made when a row's place is first asked for. */
  order?: Order;
}

/** Taking a longer row out of a sum would take the others' digits with it. */
const LONGEST_EXACT = 1e6;

export function createTally(rows: Node[]): Tally {
  return {
    added: rows,
    changed: new Set(),
    extents: new Map(),
    count: 0,
    length: 0,
    thickness: 0,
    thickest: 0,
  };
}

function countThickness(tally: Tally, { thickness }: Extent): void {
  if (thickness > tally.thickness) [tally.thickness, tally.thickest] = [thickness, 0];
  if (thickness === tally.thickness) tally.thickest++;
}

export function countRow(tally: Tally, row: Node, extent: Extent): void {
  tally.extents.set(row, extent);
  tally.count++;
  tally.length += extent.length;
  countThickness(tally, extent);
}

export function thicknessOf(tally: Tally): number {
  if (tally.thickest === 0) {
    tally.thickness = 0;
    for (const [, extent] of tally.extents) countThickness(tally, extent);
  }
  return tally.thickness;
}

/** Takes a row out, to be measured again if it `stays`. False if the tally is then of no use. */
export function doubtRow(tally: Tally, row: Node, stays: boolean): boolean {
  const extent = tally.extents.get(row);
  // It may be among the added, which are not searched.
  if (!stays && !extent && !tally.added.isEmpty()) return false;
  if (stays) tally.changed.add(row);
  else tally.changed.delete(row);
  if (!extent) return true;
  tally.extents.delete(row);
  tally.order = undefined;
  tally.length = --tally.count > 0 ? tally.length - extent.length : 0;
  if (extent.thickness === tally.thickness) tally.thickest--;
  return math.abs(extent.length) < LONGEST_EXACT;
}
