// UIGridLayout.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arrange, type Arranged, startOf } from "./arrangement";
import { modifiersOf } from "./cells";
import { type Area, fillCells, type Span } from "./grid-cells";
import { limited, ownScale, withAspect } from "./modifiers";
import { orderOf, tallyOf } from "./rows";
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

interface Ruling {
  cellSize: Size;
  x: Axis;
  y: Axis;
  isRows: boolean;
  perLine: number;
}

function rulingOf(layout: Node, room: Room): Ruling {
  const cellSize = cellSizeOf(layout, room);
  const [xGap, yGap] = readLengths(layout, "CellPadding", room);
  const x = { cell: cellSize.width, gap: xGap };
  const y = { cell: cellSize.height, gap: yGap };
  const isRows = readChoice(layout, "FillDirection") === "Horizontal";
  const perLine = cellsPerLine(layout, isRows ? x : y, isRows ? room.maxWidth : room.maxHeight);
  return { cellSize, x, y, isRows, perLine };
}

/** `taken` is how many cells the longest line has, and how many lines there are. */
function gridOf(
  layout: Node,
  room: Room,
  { cellSize, x, y, isRows }: Ruling,
  taken: Span,
  areaOf: (item: Node) => Area | undefined,
): Grid {
  const [columnCount, rowCount] = isRows ? [taken.cells, taken.lines] : [taken.lines, taken.cells];
  const size = { width: lengthOfCells(x, columnCount), height: lengthOfCells(y, rowCount) };
  const start = startOf(layout, room, size);
  const corner = readChoice(layout, "StartCorner");
  const isFromRight = corner === "TopRight" || corner === "BottomRight";
  const isFromBottom = corner === "BottomLeft" || corner === "BottomRight";
  const cellRoom = fixedRoom(x.cell, y.cell);
  const slotOf = (item: Node) => {
    const area = areaOf(item);
    if (!area) return undefined;
    const [column, row] = isRows ? [area.cell, area.line] : [area.line, area.cell];
    const [columns, rows] = isRows ? [area.cells, area.lines] : [area.lines, area.cells];
    const box = {
      x: start.x + (isFromRight ? columnCount - column - columns : column) * (x.cell + x.gap),
      y: start.y + (isFromBottom ? rowCount - row - rows : row) * (y.cell + y.gap),
      width: lengthOfCells(x, columns),
      height: lengthOfCells(y, rows),
    };
    return slotIn(box, item, sizeIn(item, cellRoom, x.cell, y.cell));
  };
  return { ...size, slotOf, cellSize, cellCount: new Vector2(columnCount, rowCount) };
}

export const arrange: Arrange = (layout, items, room) => {
  const ruling = rulingOf(layout, room);
  const { x, y, isRows, perLine } = ruling;
  const spans = items.map((item) => {
    const { limits } = modifiersOf(item);
    const columns = cellsToHold(x, limited(limits, "X", x.cell));
    const rows = cellsToHold(y, limited(limits, "Y", y.cell));
    return isRows ? { cells: columns, lines: rows } : { cells: rows, lines: columns };
  });
  const areas = new Map<Node, Area>();
  const taken = { cells: 0, lines: 0 };
  fillCells(spans, perLine).forEach((area, at) => {
    areas.set(items[at], area);
    taken.cells = math.max(taken.cells, area.cell + area.cells);
    taken.lines = math.max(taken.lines, area.line + area.lines);
  });
  return gridOf(layout, room, ruling, taken, (item) => areas.get(item));
};

const ONE_CELL = { length: 1, thickness: 1 };

/** Only an item with a size constraint can take more than one cell. */
export function arrangeQuickly(container: Node, layout: Node, room: Room): Grid | undefined {
  const tally = tallyOf(container, "", room, 0, (item) =>
    modifiersOf(item).limits ? undefined : ONE_CELL,
  );
  if (!tally) return undefined;
  const ruling = rulingOf(layout, room);
  const cells = math.min(ruling.perLine, tally.count);
  const taken = { cells, lines: cells > 0 ? math.ceil(tally.count / cells) : 0 };
  return gridOf(layout, room, ruling, taken, (item) => {
    if (!tally.extents.has(item)) return undefined;
    const index = orderOf(container, tally, 0).starts.get(item)!;
    return { cell: index % cells, line: math.floor(index / cells), cells: 1, lines: 1 };
  });
}
