// A list whose rows' sizes do not depend on each other.
import { childrenOf, isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arranged, shareBefore, spaceFor } from "./arrangement";
import { modifiersOf } from "./cells";
import { ownScale } from "./modifiers";
import { orderOf, tallyOf } from "./rows";
import { sizeIn } from "./sizes";
import { thicknessOf } from "./tallies";
import { finite, readChoice, readDimensions, readLength, type Room } from "./units";
import { linesOf } from "./wrapping";

function isStack(layout: Node): boolean {
  return (
    layout.class.name === "UIListLayout" && readChoice(layout, "ItemLineAlignment") === "Automatic"
  );
}

export function isPlainList(layout: Node): boolean {
  return (
    isStack(layout) &&
    !readStyled<boolean>(layout, "Wraps") &&
    readChoice(layout, "HorizontalFlex") === "None" &&
    readChoice(layout, "VerticalFlex") === "None"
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

function sideOf(room: Room, isX: boolean): LuaTuple<[length: number, most: number]> {
  return $tuple(isX ? room.width : room.height, isX ? room.maxWidth : room.maxHeight);
}

/** Nothing, for a list that needs `list.ts`. */
export function arrangeQuickly(container: Node, layout: Node, room: Room): Arranged | undefined {
  if (!isStack(layout)) return undefined;
  const isAcross = readChoice(layout, "FillDirection") === "Horizontal";
  const [main, cross] = isAcross ? ["Horizontal", "Vertical"] : ["Vertical", "Horizontal"];
  const wraps = readStyled<boolean>(layout, "Wraps");
  const [span, maxSpan] = sideOf(room, isAcross);
  const [breadth, maxBreadth] = sideOf(room, !isAcross);
  const crossFlex = readChoice(layout, `${cross}Flex`);
  const fills = crossFlex === "Fill" && maxBreadth <= breadth && !wraps;
  if (readChoice(layout, `${main}Flex`) !== "None" || (crossFlex !== "None" && !fills))
    return undefined;

  const gap = readLength(layout, "Padding", span);
  const hasFixedGap = readStyled<UDim>(layout, "Padding").Scale === 0;
  // A list that wraps grows across its direction.
  const key = wraps ? `${span} ${maxSpan}` : `${breadth} ${maxBreadth}`;
  const tally = tallyOf(container, key, room, gap, (row, own) => {
    if (modifiersOf(row).flex) return undefined;
    if (!hasFixedGap || !ignoresLength(row, isAcross !== wraps)) own.room = room;
    const imposed = fills ? finite(breadth / ownScale(row)) : undefined;
    const { width, height } = isAcross
      ? sizeIn(row, room, undefined, imposed)
      : sizeIn(row, room, imposed);
    return { length: isAcross ? width : height, thickness: isAcross ? height : width };
  });
  if (!tally) return undefined;

  const crossGap = readLength(layout, "Padding", breadth);
  const lines = wraps
    ? linesOf(tally, orderOf(container, tally, gap), maxSpan, gap, crossGap)
    : undefined;
  const length = lines?.length ?? tally.length + gap * math.max(tally.count - 1, 0);
  const thickness = lines?.thickness ?? (fills && tally.count > 0 ? breadth : thicknessOf(tally));
  const mainShare = shareBefore(readChoice(layout, `${main}Alignment`));
  const crossShare = fills ? 0 : shareBefore(readChoice(layout, `${cross}Alignment`));
  const slotOf = (row: Node) => {
    const extent = tally.extents.get(row);
    if (!extent) return undefined;
    const line = lines?.byRow.get(row) ?? { start: 0, offset: 0, length, thickness };
    const start = orderOf(container, tally, gap).starts.get(row)! - line.start;
    const along = (spaceFor(span, maxSpan, length) - line.length) * mainShare + start;
    const free =
      spaceFor(breadth, maxBreadth, thickness) - thickness + line.thickness - extent.thickness;
    const aside = free * crossShare + line.offset;
    return isAcross
      ? { x: along, y: aside, width: extent.length, height: extent.thickness }
      : { x: aside, y: along, width: extent.thickness, height: extent.length };
  };
  return { width: isAcross ? length : thickness, height: isAcross ? thickness : length, slotOf };
}
