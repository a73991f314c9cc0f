import { misuse } from "../../../shared/misuse";
import { createMemo } from "../../../signals/src";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { createList, rowRenderer } from "../flow/list";
import { props as makeProps } from "../props/props";

export interface VirtualListProps<T> {
  Each: readonly T[] | undefined;
  /** Each row's length along the scrolling axis, in pixels. */
  ItemSize: number;
  /** Pixels between rows. */
  Gap?: number;
  /** How many rows stay mounted beyond each edge: 2 unless given. */
  Overscan?: number;
  Fallback?: Element;
  Children: (item: T, index: () => number) => Element;
}

function stride<T>(props: VirtualListProps<T>): number {
  const size = props.ItemSize;
  if (!typeIs(size, "number") || !(size > 0)) {
    misuse(`A ScrollView with Each needs an ItemSize above 0 pixels, got ${tostring(size)}`);
  }
  return size + (props.Gap ?? 0);
}

export function canvasLength<T>(props: VirtualListProps<T>): number {
  return math.max(0, (props.Each?.size() ?? 0) * stride(props) - (props.Gap ?? 0));
}

/** The rows that lie within `extent` pixels of `offset`, each in a slot at its place on the canvas. */
export function virtualRows<T>(
  props: VirtualListProps<T>,
  isAcross: () => boolean,
  offset: () => number,
  extent: () => number,
): Element {
  const render = rowRenderer(props, "ScrollView");
  const each = createMemo(() => props.Each ?? []);
  const step = createMemo(() => stride(props));
  const overscan = () => props.Overscan ?? 2;
  // When the list shrinks, the canvas is still scrolled past its end for a moment.
  const start = () =>
    math.max(0, math.min(offset(), each().size() * step() - (props.Gap ?? 0) - extent()));
  const first = createMemo(() => math.max(0, math.floor(start() / step()) - overscan()));
  const last = createMemo(() => math.ceil((start() + extent()) / step()) - 1 + overscan());

  const visible = () => {
    const all = each();
    const items: defined[] = [];
    const indices: number[] = [];
    // One row at least, or a view that has no size yet would show the fallback.
    for (const at of $range(first(), math.min(math.max(first(), last()), all.size() - 1))) {
      items.push(all[at] as defined);
      indices.push(at);
    }
    return $tuple(items, indices);
  };
  const slot = (item: unknown, index: () => number) => {
    const place = makeProps(
      { Name: "Row", BackgroundTransparency: 1 },
      {
        Size: () =>
          isAcross() ? new UDim2(0, props.ItemSize, 1, 0) : new UDim2(1, 0, 0, props.ItemSize),
        Position: () =>
          isAcross()
            ? UDim2.fromOffset(index() * step(), 0)
            : UDim2.fromOffset(0, index() * step()),
      },
    );
    return instance("instFrame", place, () => render(item, index));
  };
  return createList({ read: visible, render: slot, order: false, fallback: () => props.Fallback });
}
