// What a UI…Layout implements. It sizes its items with `sizeIn` from `./sizes`.
import { importModule } from "../../../host";
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { readChoice, type Rectangle, type Room, type Size } from "./units";

/** The size is that of the content, and becomes `AbsoluteContentSize`. */
export interface Arranged extends Size {
  /**
   * Where each item goes, from the corner of the room, at the size that `sizeIn` gave.
   * A UITableLayout adds its cells, each from the corner of its row.
   */
  slotOf: (item: Node) => Rectangle | undefined;
}

/**
 * `items` are the layout's visible siblings, sorted. It must change nothing, since it also runs
 * to measure. A layout with state beyond its properties calls `invalidate` from `./cells`.
 */
export type Arrange = (layout: Node, items: Node[], room: Room) => Arranged;

/** The module that exports each layout's `arrange`. */
const ARRANGEMENTS: Record<string, string | undefined> = {
  UIGridLayout: "side/gui/layout/grid",
  UIListLayout: "side/gui/layout/list",
  UIPageLayout: "side/gui/layout/page",
  UITableLayout: "side/gui/layout/table",
};

export function arrangementOf(layout: Node): Arrange | undefined {
  const path = ARRANGEMENTS[layout.class.name];
  return path !== undefined ? importModule<{ arrange: Arrange }>(path).arrange : undefined;
}

/** Gives the same without going through every item, or else nothing. */
type ArrangeQuickly = (container: Node, layout: Node, room: Room) => Arranged | undefined;

const QUICK_ARRANGEMENTS: Record<string, string | undefined> = {
  UIGridLayout: "side/gui/layout/grid",
  UIListLayout: "side/gui/layout/stack",
};

export function quickArrangementOf(layout: Node): ArrangeQuickly | undefined {
  const path = QUICK_ARRANGEMENTS[layout.class.name];
  return path !== undefined
    ? importModule<{ arrangeQuickly: ArrangeQuickly }>(path).arrangeQuickly
    : undefined;
}

const SHARES: Record<string, number | undefined> = { Center: 0.5, Right: 1, Bottom: 1, End: 1 };

/** How much of the free space goes before the content, by the name of an alignment. */
export function shareBefore(alignment: string): number {
  return SHARES[alignment] ?? 0;
}

/** A container that grows with its content has that much space. */
export function spaceFor(length: number, maxLength: number, content: number): number {
  return math.max(length, math.min(content, maxLength));
}

/** Where the layout's alignments put a block. A container that grows with it leaves no space. */
export function startOf(
  layout: Node,
  room: Room,
  { width, height }: Size,
): { x: number; y: number } {
  const before = (alignment: string, length: number, space: number, maxSpace: number) =>
    (spaceFor(space, maxSpace, length) - length) * shareBefore(readChoice(layout, alignment));
  return {
    x: before("HorizontalAlignment", width, room.width, room.maxWidth),
    y: before("VerticalAlignment", height, room.height, room.maxHeight),
  };
}

function sortKey(item: Node, isByName: boolean): number {
  // Names compare with the same operators as numbers.
  return isByName ? (item.name as unknown as number) : readStyled<number>(item, "LayoutOrder");
}

const sortsByName = (layout: Node) => readChoice(layout, "SortOrder") !== "LayoutOrder";

export function comesBefore(layout: Node, item: Node, other: Node): boolean {
  return sortKey(item, sortsByName(layout)) < sortKey(other, sortsByName(layout));
}

/** In the layout's `SortOrder`. Ties keep the order in which they were added. */
export function sortItems(layout: Node, items: Node[]): Node[] {
  const isByName = sortsByName(layout);
  const keys = items.map((item) => sortKey(item, isByName));
  if (keys.every((key, at) => at === 0 || keys[at - 1] <= key)) return items;
  return items
    .map((_, at) => at)
    .sort((a, b) => (keys[a] === keys[b] ? a < b : keys[a] < keys[b]))
    .map((at) => items[at]);
}
