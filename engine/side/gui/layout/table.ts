// UITableLayout. A "line" is a sibling of the layout: a row, or a column if it is column-major.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arrange, sortItems, startOf } from "./arrangement";
import { modifiersOf } from "./cells";
import { limited, ownScale } from "./modifiers";
import { sizeIn, visibleChildren } from "./sizes";
import { fillTracks, type Track } from "./table-tracks";
import { finite, readChoice, readLengths, type Rectangle } from "./units";

function newTrack(): Track {
  return { size: 0, min: 0, max: 0 };
}

function widen(track: Track, cell: Node, axis: "X" | "Y", length: number): void {
  const { limits } = modifiersOf(cell);
  track.size = math.max(track.size, length);
  track.min = math.max(track.min, limited(limits, axis, 0));
  track.max = math.max(track.max, limited(limits, axis, math.huge));
}

/** Where each track starts, and how long they are together. */
function lineUp(tracks: Track[], gap: number, toFill: number | undefined) {
  const gaps = gap * math.max(tracks.size() - 1, 0);
  if (toFill !== undefined) fillTracks(tracks, toFill - gaps);
  let used = 0;
  const starts = tracks.map(({ size }, at) => (used += size) - size + gap * at);
  return { starts, length: used + gaps };
}

export const arrange: Arrange = (layout, lines, room) => {
  const isRows =
    readChoice(layout, "MajorAxis") === "RowMajor" &&
    readChoice(layout, "FillDirection") === "Vertical";
  const cells = lines.map((line) => sortItems(layout, visibleChildren(line)));
  const major = lines.map(newTrack);
  const minor: Track[] = [];
  const [columns, rows] = isRows ? [minor, major] : [major, minor];
  const eachCell = (visit: (cell: Node, column: number, row: number) => void) =>
    cells.forEach((inLine, line) =>
      inLine.forEach((cell, at) => visit(cell, isRows ? at : line, isRows ? line : at)),
    );

  // Widths come first, since the height of whatever wraps depends on them.
  const [columnGap, rowGap] = readLengths(layout, "Padding", room);
  const toFill = (name: string, length: number) =>
    readStyled(layout, name) === true ? length : undefined;
  eachCell((cell, column) =>
    widen((columns[column] ??= newTrack()), cell, "X", sizeIn(cell, room).width),
  );
  const across = lineUp(columns, columnGap, toFill("FillEmptySpaceColumns", room.width));
  const imposed = (cell: Node, { size }: Track) => finite(size / ownScale(cell));
  eachCell((cell, column, row) => {
    const { height } = sizeIn(cell, room, imposed(cell, columns[column]));
    widen((rows[row] ??= newTrack()), cell, "Y", height);
  });
  const down = lineUp(rows, rowGap, toFill("FillEmptySpaceRows", room.height));

  const size = { width: across.length, height: down.length };
  const start = startOf(layout, room, size);
  const slots = new Map<Node, Rectangle>();
  const slotOf = (item: Node) => slots.get(item);
  lines.forEach((line, at) => {
    const scale = ownScale(line);
    slots.set(line, {
      x: start.x + (isRows ? 0 : across.starts[at]),
      y: start.y + (isRows ? down.starts[at] : 0),
      width: (isRows ? size.width : columns[at].size) * scale,
      height: (isRows ? rows[at].size : size.height) * scale,
    });
  });
  eachCell((cell, column, row) =>
    slots.set(cell, {
      x: isRows ? across.starts[column] : 0,
      y: isRows ? 0 : down.starts[row],
      ...sizeIn(cell, room, imposed(cell, columns[column]), imposed(cell, rows[row])),
    }),
  );
  return { ...size, slotOf };
};
