// Breaks a list's rows into lines. A row that is added at the end costs only itself.
import type { Node } from "../../tree/node";
import { type Extent, type Order, type Tally } from "./tallies";
import { TOLERANCE } from "./units";

export interface Line extends Extent {
  /** Where its first row would start if nothing wrapped. */
  start: number;
  /** How thick the lines before it are, with their gaps. */
  offset: number;
}

export interface Lines extends Extent {
  byRow: Map<Node, Line>;
  last?: Line;
  rowCount: number;
}

export function overflows(used: number, length: number, most: number): boolean {
  return used + length > most + TOLERANCE;
}

export function linesOf(
  { extents }: Tally,
  order: Order,
  most: number,
  gap: number,
  crossGap: number,
): Lines {
  const lines = (order.lines ??= { byRow: new Map(), rowCount: 0, length: 0, thickness: 0 });
  while (lines.rowCount < order.rows.size()) {
    const row = order.rows[lines.rowCount++];
    const { length, thickness } = extents.get(row)!;
    if (lines.last && !overflows(lines.last.length + gap, length, most)) {
      lines.last.length += gap + length;
      lines.last.thickness = math.max(lines.last.thickness, thickness);
    } else {
      const offset = lines.last ? lines.thickness + crossGap : 0;
      lines.last = { start: order.starts.get(row)!, offset, length, thickness };
    }
    lines.byRow.set(row, lines.last);
    lines.length = math.max(lines.length, lines.last.length);
    lines.thickness = lines.last.offset + lines.last.thickness;
  }
  return lines;
}
