// UIGridLayout.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arrange, type Arranged, startOf } from "./arrangement";
import { modifiersOf } from "./cells";
import { fillCells } from "./grid-cells";
import { limited, ownScale, withAspect } from "./modifiers";
import { sizeIn } from "./sizes";
import { finite, fixedRoom, readChoice, readLengths, TOLERANCE } from "./units";
import type { Rectangle, Room, Size } from "./units";

export interface Grid extends Arranged {
  cellSize: Size;
  cellCount: Vector2;
}

interface Axis {
  cell: number;
  gap: number;
}

/** Constraints inside the layout apply to every cell. */
function cellSizeOf(layout: Node, room: Room): Size {
  const { limits, aspect } = modifiersOf(layout);
  const [x, y] = readLengths(layout, "CellSize", room);
  const size = {
    width: limited(limits, "X", math.max(x, 0)),
    height: limited(limits, "Y", math.max(y, 0)),
  };
  return aspect ? withAspect(aspect, size, room) : size;
}

function lengthOfCells({ cell, gap }: Axis, count: number): number {
  return count > 0 ? count * (cell + gap) - gap : 0;
}

function cellsToHold({ cell, gap }: Axis, length: number): number {
  if (cell + gap <= 0) return 1;
  return math.max(finite(math.ceil((length + gap - TOLERANCE) / (cell + gap))), 1);
}

function cellsPerLine(layout: Node, { cell, gap }: Axis, length: number): number {
  const fitting =
    cell + gap > 0 ? math.floor((length + gap + TOLERANCE) / (cell + gap)) : math.huge;
  const most = readStyled<number>(layout, "FillDirectionMaxCells");
  return math.max(most > 0 ? math.min(fitting, most) : fitting, 1);
}

/** An item is centred in its cells, and its UIScale works from its anchor, moving no other. */
function slotIn(area: Rectangle, item: Node, { width, height }: Size): Rectangle {
  const scale = ownScale(item);
  const anchor = readStyled<Vector2>(item, "AnchorPoint");
  const inset = (space: number, scaled: number, share: number) => {
    const plain = scale > 0 ? scaled / scale : space;
    return finite((space - plain) / 2 + (plain - scaled) * share);
  };
  const x = area.x + inset(area.width, width, anchor.X);
  return { x, y: area.y + inset(area.height, height, anchor.Y), width, height };
}

export const arrange: Arrange = (layout, items, room): Grid => {
  const cellSize = cellSizeOf(layout, room);
  const [xGap, yGap] = readLengths(layout, "CellPadding", room);
  const x = { cell: cellSize.width, gap: xGap };
  const y = { cell: cellSize.height, gap: yGap };
  const isRows = readChoice(layout, "FillDirection") === "Horizontal";

  const spans = items.map((item) => {
    const { limits } = modifiersOf(item);
    const columns = cellsToHold(x, limited(limits, "X", x.cell));
    const rows = cellsToHold(y, limited(limits, "Y", y.cell));
    return isRows ? { cells: columns, lines: rows } : { cells: rows, lines: columns };
  });
  const perLine = cellsPerLine(layout, isRows ? x : y, isRows ? room.maxWidth : room.maxHeight);
  const areas = fillCells(spans, perLine).map(({ cell, line, cells, lines }) =>
    isRows
      ? { column: cell, row: line, columns: cells, rows: lines }
      : { column: line, row: cell, columns: lines, rows: cells },
  );
  const columnCount = areas.reduce((most, area) => math.max(most, area.column + area.columns), 0);
  const rowCount = areas.reduce((most, area) => math.max(most, area.row + area.rows), 0);
  const size = { width: lengthOfCells(x, columnCount), height: lengthOfCells(y, rowCount) };

  const start = startOf(layout, room, size);
  const corner = readChoice(layout, "StartCorner");
  const isFromRight = corner === "TopRight" || corner === "BottomRight";
  const isFromBottom = corner === "BottomLeft" || corner === "BottomRight";
  const cellRoom = fixedRoom(x.cell, y.cell);
  const slots = new Map<Node, Rectangle>();
  const slotOf = (item: Node) => slots.get(item);
  areas.forEach(({ column, row, columns, rows }, at) => {
    const area = {
      x: start.x + (isFromRight ? columnCount - column - columns : column) * (x.cell + x.gap),
      y: start.y + (isFromBottom ? rowCount - row - rows : row) * (y.cell + y.gap),
      width: lengthOfCells(x, columns),
      height: lengthOfCells(y, rows),
    };
    slots.set(items[at], slotIn(area, items[at], sizeIn(items[at], cellRoom, x.cell, y.cell)));
  });
  return { ...size, slotOf, cellSize, cellCount: new Vector2(columnCount, rowCount) };
};
