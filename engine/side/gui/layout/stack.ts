// A list with no wrapping, and no flex along it.
import { childrenOf, isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arranged, shareBefore, spaceFor } from "./arrangement";
import { modifiersOf } from "./cells";
import { ownScale } from "./modifiers";
import { startOfRow, tallyOf } from "./rows";
import { sizeIn } from "./sizes";
import { thicknessOf } from "./tallies";
import { finite, readChoice, readDimensions, readLength, type Room } from "./units";

function isStack(layout: Node): boolean {
  return (
    layout.class.name === "UIListLayout" &&
    !readStyled<boolean>(layout, "Wraps") &&
    readChoice(layout, "ItemLineAlignment") === "Automatic"
  );
}

export function isPlainList(layout: Node): boolean {
  return (
    isStack(layout) &&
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

/** Nothing, for a list that needs `list.ts`. */
export function arrangeQuickly(container: Node, layout: Node, room: Room): Arranged | undefined {
  if (!isStack(layout)) return undefined;
  const isAcross = readChoice(layout, "FillDirection") === "Horizontal";
  const breadth = isAcross ? room.height : room.width;
  const maxBreadth = isAcross ? room.maxHeight : room.maxWidth;
  const crossFlex = readChoice(layout, isAcross ? "VerticalFlex" : "HorizontalFlex");
  const fills = crossFlex === "Fill" && maxBreadth <= breadth;
  if (readChoice(layout, isAcross ? "HorizontalFlex" : "VerticalFlex") !== "None") return undefined;
  if (crossFlex !== "None" && !fills) return undefined;

  const gap = readLength(layout, "Padding", isAcross ? room.width : room.height);
  const hasFixedGap = readStyled<UDim>(layout, "Padding").Scale === 0;
  const tally = tallyOf(container, `${breadth} ${maxBreadth}`, room, gap, (row, own) => {
    if (modifiersOf(row).flex) return undefined;
    if (!hasFixedGap || !ignoresLength(row, isAcross)) own.room = room;
    const imposed = fills ? finite(breadth / ownScale(row)) : undefined;
    const { width, height } = isAcross
      ? sizeIn(row, room, undefined, imposed)
      : sizeIn(row, room, imposed);
    return { length: isAcross ? width : height, thickness: isAcross ? height : width };
  });
  if (!tally) return undefined;

  const length = tally.length + gap * math.max(tally.count - 1, 0);
  const thickness = fills && tally.count > 0 ? breadth : thicknessOf(tally);
  const [width, height] = isAcross ? [length, thickness] : [thickness, length];
  const spaceX = spaceFor(room.width, room.maxWidth, width);
  const spaceY = spaceFor(room.height, room.maxHeight, height);
  const shareX = fills && !isAcross ? 0 : shareBefore(readChoice(layout, "HorizontalAlignment"));
  const shareY = fills && isAcross ? 0 : shareBefore(readChoice(layout, "VerticalAlignment"));
  const slotOf = (row: Node) => {
    const extent = tally.extents.get(row);
    if (!extent) return undefined;
    const start = startOfRow(container, tally, row, gap);
    const { length: along, thickness: across } = extent;
    return isAcross
      ? {
          x: (spaceX - width) * shareX + start,
          y: (spaceY - across) * shareY,
          width: along,
          height: across,
        }
      : {
          x: (spaceX - across) * shareX,
          y: (spaceY - height) * shareY + start,
          width: across,
          height: along,
        };
  };
  return { width, height, slotOf };
}
