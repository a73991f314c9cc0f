// A list with no wrapping or flex. It keeps its totals, so that adding a row costs only that row.
import { childrenOf, isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arranged, comesBefore, shareBefore, sortItems, spaceFor } from "./arrangement";
import { cellOf, modifiersOf } from "./cells";
import { isVisible, sizeIn, visibleChildren } from "./sizes";
import { isSameRoom, readChoice, readDimensions, readLength, type Room, type Size } from "./units";

export interface Stack {
  /** Children that it has yet to measure. */
  added: Node[];
  /** As they were added. */
  rows: Node[];
  sizes: Map<Node, Size>;
  gap: number;
  length: number;
  thickness: number;
  /** The only room that it holds for, if anything in it depends on the room's length. */
  room?: Room;
  /** Where each row starts. It is made when a row's place is first asked for. */
  order?: { starts: Map<Node, number>; last?: Node };
}

/** A container is measured in a few rooms at most, unless it keeps growing across. */
const MOST_STACKS = 4;

export function isPlainList(layout: Node): boolean {
  return (
    layout.class.name === "UIListLayout" &&
    !readStyled<boolean>(layout, "Wraps") &&
    readChoice(layout, "HorizontalFlex") === "None" &&
    readChoice(layout, "VerticalFlex") === "None" &&
    readChoice(layout, "ItemLineAlignment") === "Automatic"
  );
}

/** Whether its size is the same however far its parent may grow. */
function ignoresBounds(node: Node): boolean {
  const { aspect, flex, folder, layout } = modifiersOf(node);
  if (aspect ?? flex) return false;
  if (readChoice(node, "AutomaticSize") === "None") return true;
  if (folder || (layout && !isPlainList(layout))) return false;
  return childrenOf(node).every((child) => !isA(child, "GuiObject") || ignoresBounds(child));
}

function ignoresLength(row: Node, isAcross: boolean): boolean {
  const [xScale, , yScale] = readDimensions(row, "Size");
  // Text wraps at the width that it may grow to.
  const mayWrap = isAcross && readChoice(row, "AutomaticSize") !== "None";
  const isPlain =
    (isAcross ? xScale : yScale) === 0 && readChoice(row, "SizeConstraint") === "RelativeXY";
  return isPlain && !mayWrap && ignoresBounds(row);
}

/** False if a row flexes, which a stack cannot do. */
function takeAdded(stack: Stack, layout: Node, room: Room, isAcross: boolean): boolean {
  const { added, rows, gap } = stack;
  if (added.some((row) => isVisible(row) && modifiersOf(row).flex !== undefined)) return false;
  stack.added = [];
  for (const row of added.filter(isVisible)) {
    const size = sizeIn(row, room);
    const start = rows.isEmpty() ? 0 : stack.length + gap;
    stack.length = start + (isAcross ? size.width : size.height);
    stack.thickness = math.max(stack.thickness, isAcross ? size.height : size.width);
    stack.sizes.set(row, size);
    rows.push(row);
    if (!ignoresLength(row, isAcross)) stack.room = room;
    if (stack.order?.last && comesBefore(layout, row, stack.order.last)) stack.order = undefined;
    stack.order?.starts.set(row, start);
    if (stack.order) stack.order.last = row;
  }
  return true;
}

function startsOf(stack: Stack, layout: Node, isAcross: boolean): Map<Node, number> {
  if (stack.order) return stack.order.starts;
  stack.order = { starts: new Map() };
  let start = 0;
  for (const row of sortItems(layout, stack.rows)) {
    const { width, height } = stack.sizes.get(row)!;
    stack.order.starts.set(row, start);
    stack.order.last = row;
    start = start + (isAcross ? width : height) + stack.gap;
  }
  return stack.order.starts;
}

function stackFor(container: Node, layout: Node, room: Room, isAcross: boolean): Stack {
  const cell = cellOf(container);
  const key = isAcross ? `${room.height} ${room.maxHeight}` : `${room.width} ${room.maxWidth}`;
  const known = cell.stacks?.get(key);
  if (known && (!known.room || isSameRoom(known.room, room))) return known;
  const stack: Stack = {
    added: visibleChildren(container),
    rows: [],
    sizes: new Map(),
    gap: readLength(layout, "Padding", isAcross ? room.width : room.height),
    length: 0,
    thickness: 0,
    room: readStyled<UDim>(layout, "Padding").Scale !== 0 ? room : undefined,
  };
  if (!cell.stacks || cell.stacks.size() >= MOST_STACKS) cell.stacks = new Map();
  cell.stacks.set(key, stack);
  return stack;
}

/** Nothing, for a list that needs `list.ts`. */
export function stackIn(container: Node, layout: Node, room: Room): Arranged | undefined {
  if (!isPlainList(layout)) return undefined;
  const isAcross = readChoice(layout, "FillDirection") === "Horizontal";
  const stack = stackFor(container, layout, room, isAcross);
  if (!takeAdded(stack, layout, room, isAcross)) return undefined;
  const width = isAcross ? stack.length : stack.thickness;
  const height = isAcross ? stack.thickness : stack.length;
  const spaceX = spaceFor(room.width, room.maxWidth, width);
  const spaceY = spaceFor(room.height, room.maxHeight, height);
  const shareX = shareBefore(readChoice(layout, "HorizontalAlignment"));
  const shareY = shareBefore(readChoice(layout, "VerticalAlignment"));
  const slotOf = (row: Node) => {
    const size = stack.sizes.get(row);
    if (!size) return undefined;
    const start = startsOf(stack, layout, isAcross).get(row)!;
    const x = isAcross ? (spaceX - width) * shareX + start : (spaceX - size.width) * shareX;
    const y = isAcross ? (spaceY - size.height) * shareY : (spaceY - height) * shareY + start;
    return { x, y, width: size.width, height: size.height };
  };
  return { width, height, slotOf };
}
