// A UIListLayout that flexes. "Main" is along its FillDirection, and "cross" is across it.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arrange, shareBefore, spaceFor } from "./arrangement";
import { modifiersOf } from "./cells";
import { type FlexItem, flexLine, spread } from "./flex";
import { limited, ownScale } from "./modifiers";
import { sizeIn } from "./sizes";
import { finite, readChoice, readLength, type Rectangle, type Room } from "./units";
import { overflows } from "./wrapping";

interface Axis {
  name: "X" | "Y";
  length: number;
  maxLength: number;
  gap: number;
  flex: string;
  shareBefore: number;
}

interface List {
  layout: Node;
  room: Room;
  main: Axis;
  cross: Axis;
}

function axisOf(layout: Node, room: Room, isX: boolean): Axis {
  const length = isX ? room.width : room.height;
  return {
    name: isX ? "X" : "Y",
    length,
    maxLength: isX ? room.maxWidth : room.maxHeight,
    gap: readLength(layout, "Padding", length),
    flex: readChoice(layout, isX ? "HorizontalFlex" : "VerticalFlex"),
    shareBefore: shareBefore(readChoice(layout, isX ? "HorizontalAlignment" : "VerticalAlignment")),
  };
}

function spaceOn({ length, maxLength }: Axis, content: number): number {
  return spaceFor(length, maxLength, content);
}

/** Imposed lengths are what the item should take up, so its UIScale is undone first. */
function resize({ room, main }: List, item: FlexItem, stretched?: number): void {
  const scale = ownScale(item.node);
  const along = item.flexed !== undefined ? finite(item.flexed / scale) : undefined;
  const across = stretched !== undefined ? finite(stretched / scale) : undefined;
  const isRow = main.name === "X";
  const { width, height } = sizeIn(item.node, room, isRow ? along : across, isRow ? across : along);
  item.main = isRow ? width : height;
  item.cross = isRow ? height : width;
}

function lineAlignmentOf({ layout, cross }: List, node: Node): string {
  const { flex } = modifiersOf(node);
  let alignment = flex ? readChoice(flex, "ItemLineAlignment") : "Automatic";
  if (alignment === "Automatic") alignment = readChoice(layout, "ItemLineAlignment");
  return alignment === "Automatic" && cross.flex === "Fill" ? "Stretch" : alignment;
}

function breakLines({ main }: List, items: FlexItem[]): FlexItem[][] {
  const lines: FlexItem[][] = [];
  let used = 0;
  for (const item of items) {
    if (lines.isEmpty() || overflows(used, item.main, main.maxLength)) {
      lines.push([]);
      used = 0;
    }
    lines[lines.size() - 1].push(item);
    used += item.main + main.gap;
  }
  return lines;
}

function lengthOfLine({ main }: List, line: FlexItem[]): number {
  return line.reduce((sum, item) => sum + item.main, main.gap * (line.size() - 1));
}

function longestLine(list: List, lines: FlexItem[][]): number {
  return lines.reduce((most, line) => math.max(most, lengthOfLine(list, line)), 0);
}

function thicknessOf(line: FlexItem[]): number {
  return line.reduce((most, item) => math.max(most, item.cross), 0);
}

/** Stretching comes before flexing too: a wider item may wrap its text, and so be shorter. */
function stretchLine(list: List, line: FlexItem[], thickness: number): void {
  for (const item of line) {
    if (lineAlignmentOf(list, item.node) === "Stretch") resize(list, item, thickness);
  }
}

function flexLines(list: List, lines: FlexItem[][], space: number): void {
  const allowed = ({ node }: FlexItem, length: number) => {
    const scale = ownScale(node);
    return limited(modifiersOf(node).limits, list.main.name, finite(length / scale)) * scale;
  };
  for (const line of lines) {
    flexLine(line, space - lengthOfLine(list, line), list.main.flex === "Fill", allowed);
    for (const item of line) if (item.flexed !== undefined) resize(list, item);
  }
}

/** How thick each line is. With `Fill`, they share the whole container. */
function lineThicknesses({ cross }: List, lines: FlexItem[][], wraps: boolean): number[] {
  const natural = lines.map(thicknessOf);
  if (cross.flex !== "Fill") return natural;
  const total = natural.reduce((sum, each) => sum + each, cross.gap * (lines.size() - 1));
  const extra = (spaceOn(cross, total) - total) / lines.size();
  return natural.map((each) => each + (wraps ? math.max(extra, 0) : extra));
}

export const arrange: Arrange = (layout, nodes, room) => {
  const slots = new Map<Node, Rectangle>();
  const slotOf = (item: Node) => slots.get(item);
  if (nodes.isEmpty()) return { slotOf, width: 0, height: 0 };
  const isRow = readChoice(layout, "FillDirection") === "Horizontal";
  const main = axisOf(layout, room, isRow);
  const cross = axisOf(layout, room, !isRow);
  const list = { layout, room, main, cross };
  const items = nodes.map((node): FlexItem => ({ node, main: 0, cross: 0 }));
  for (const item of items) resize(list, item);

  const wraps = readStyled<boolean>(layout, "Wraps");
  const lines = wraps ? breakLines(list, items) : [items];
  const stretch = () => {
    const thicknesses = lineThicknesses(list, lines, wraps);
    lines.forEach((line, at) => stretchLine(list, line, thicknesses[at]));
    return thicknesses;
  };
  if (!isRow) stretch();
  const space = spaceOn(main, longestLine(list, lines));
  flexLines(list, lines, space);
  const thicknesses = stretch();

  const total = thicknesses.reduce((sum, each) => sum + each, cross.gap * (lines.size() - 1));
  const freeAcross = spaceOn(cross, total) - total;
  const [firstLine, betweenLines] = spread(cross.flex, freeAcross, lines.size(), cross.shareBefore);
  let lineStart = firstLine;
  lines.forEach((line, at) => {
    const free = space - lengthOfLine(list, line);
    const [first, between] = spread(main.flex, free, line.size(), main.shareBefore);
    let along = first;
    for (const item of line) {
      const alignment = lineAlignmentOf(list, item.node);
      const share = alignment === "Automatic" ? cross.shareBefore : shareBefore(alignment);
      const across = lineStart + (thicknesses[at] - item.cross) * share;
      slots.set(
        item.node,
        isRow
          ? { x: along, y: across, width: item.main, height: item.cross }
          : { x: across, y: along, width: item.cross, height: item.main },
      );
      along += item.main + main.gap + between;
    }
    lineStart += thicknesses[at] + cross.gap + betweenLines;
  });
  const length = longestLine(list, lines);
  return { slotOf, width: isRow ? length : total, height: isRow ? total : length };
};
