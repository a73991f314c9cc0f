// Where a UIPageLayout puts its pages.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { type Arrange, startOf } from "./arrangement";
import { sizeIn } from "./sizes";
import { readChoice, readLength, type Rectangle } from "./units";

export interface Bookmark {
  /** The page last turned to. Weak, so that a destroyed page can go. */
  page?: Node;
  /** Where that page was, for when it is gone. */
  index: number;
  /** How many pages past the current one the view is, during a turn. */
  lag: number;
}

export function bookmarkOf(layout: Node): Bookmark {
  return (layout.state ??= setmetatable({ index: 0, lag: 0 }, { __mode: "v" })) as Bookmark;
}

export function currentIndex(layout: Node, pages: Node[]): number {
  const bookmark = bookmarkOf(layout);
  const found = bookmark.page ? pages.indexOf(bookmark.page) : -1;
  if (found >= 0) bookmark.index = found;
  return math.max(math.min(bookmark.index, pages.size() - 1), 0);
}

/** What differs from `value` by whole periods and is nearest to 0. */
export function nearestTurn(value: number, period: number): number {
  return period > 0 ? value - math.ceil(value / period - 0.5) * period : value;
}

export const arrange: Arrange = (layout, pages, room) => {
  const slots = new Map<Node, Rectangle>();
  const slotOf = (item: Node) => slots.get(item);
  const count = pages.size();
  if (count === 0) return { slotOf, width: 0, height: 0 };
  const isRow = readChoice(layout, "FillDirection") === "Horizontal";
  const isCircular = readStyled<boolean>(layout, "Circular");
  const [axis, extent] = isRow ? (["x", "width"] as const) : (["y", "height"] as const);
  const gap = readLength(layout, "Padding", room[extent]);

  // Each page where it rests while it is the current one.
  const resting = pages.map((page): Rectangle => {
    const size = sizeIn(page, room);
    return { ...startOf(layout, room, size), ...size };
  });
  const strides = resting.map((slot) => slot[extent] + gap);
  let period = 0;
  const starts = strides.map((stride) => (period += stride) - stride);
  const viewAt = (index: number) => {
    const at = isCircular ? index % count : math.clamp(index, 0, count - 1);
    // Past the ends is another lap, or the overshoot of an easing style.
    return (
      starts[at] - resting[at][axis] + (index - at) * (isCircular ? period / count : strides[at])
    );
  };
  const place = currentIndex(layout, pages) + bookmarkOf(layout).lag;
  const before = math.floor(place);
  const view = viewAt(before) + (viewAt(before + 1) - viewAt(before)) * (place - before);

  let width = 0;
  let height = 0;
  resting.forEach((slot, at) => {
    const centred = (room[extent] - slot[extent]) / 2;
    const along = starts[at] - view;
    slot[axis] = isCircular ? centred + nearestTurn(along - centred, period) : along;
    slots.set(pages[at], slot);
    width = math.max(width, slot.width);
    height = math.max(height, slot.height);
  });
  return { slotOf, width, height };
};
