import { scaleOf } from "../../../shared/gui-scale";
import { createEffect, createMemo, createSignal, untrack } from "../../../signals/src";
import type { InstanceTags } from "../elements/attributes";
import { getInstance } from "../elements/context";
import type { Element } from "../elements/element";
import { instance } from "../elements/instance";
import { watchProperty } from "../hooks/listen";
import { props as makeProps } from "../props/props";
import { container } from "./container";
import { UNLIMITED } from "./modifiers";
import { choose } from "./units";
import { canvasLength, virtualRows, type VirtualListProps } from "./virtual-list";

type FrameProps = Omit<InstanceTags["instScrollingFrame"], "Children" | "ScrollBarThickness">;

interface CommonProps extends FrameProps {
  /** Without a `Size`, the view is as large as its content, up to this many pixels. */
  MaxSize?: Vector2;
  ScrollBarThickness?: number;
}

export type ScrollViewProps<T> = CommonProps &
  (
    | {
        Direction?: "x" | "y" | "xy" | "none";
        Children?: Element;
        ItemSize?: undefined;
        Each?: undefined;
      }
    | ({ Direction?: "x" | "y" } & VirtualListProps<T>)
  );

const AXES = { x: "X", y: "Y", xy: "XY", none: "XY" } as const;
const OWN = ["Direction", "MaxSize", "Each", "ItemSize", "Gap", "Overscan", "Fallback"];
const FULL = UDim2.fromScale(1, 1);

/** A ScrollingFrame whose canvas follows its content. With `ItemSize`, it mounts visible rows only. */
export function ScrollView<T>(props: ScrollViewProps<T>): Element {
  const list = untrack(() => props.ItemSize !== undefined || props.Each !== undefined)
    ? (props as VirtualListProps<T>)
    : undefined;
  const axes = createMemo(() => choose(AXES, props.Direction ?? (list ? "y" : "xy"), "Direction"));
  const isAcross = () => axes() === "X";
  const thickness = () => props.ScrollBarThickness ?? 4;
  const contentSize = createSignal(Vector2.zero);

  const fitted = () => {
    const limit = props.MaxSize ?? UNLIMITED;
    const content = contentSize();
    // A bar takes room from the other axis.
    const bars = new Vector2(
      content.Y > limit.Y ? thickness() : 0,
      content.X > limit.X ? thickness() : 0,
    );
    const size = content.add(bars).Min(limit);
    return UDim2.fromOffset(math.round(size.X), math.round(size.Y));
  };
  const listCanvas = (length: number) =>
    isAcross() ? UDim2.fromOffset(length, 0) : UDim2.fromOffset(0, length);
  const listSize = () =>
    props.MaxSize ? UDim2.fromOffset(props.MaxSize.X, props.MaxSize.Y) : FULL;

  const rows = (list: VirtualListProps<T>) => {
    const frame = getInstance<ScrollingFrame>();
    const position = watchProperty(frame, "CanvasPosition");
    const window = watchProperty(frame, "AbsoluteWindowSize");
    const along = (vector: Vector2) => (isAcross() ? vector.X : vector.Y) / scaleOf(frame);
    return virtualRows(
      list,
      isAcross,
      () => along(position()),
      () => along(window()),
    );
  };

  const content = () => {
    // In a view of a given size, children fill the axis that does not scroll.
    const fills = (other: string) => (props.Size !== undefined && axes() === other ? 1 : 0);
    const layout = makeProps(
      { Name: "Content", BackgroundTransparency: 1 },
      {
        Size: () => UDim2.fromScale(fills("Y"), fills("X")),
        AutomaticSize: () => Enum.AutomaticSize[props.Size === undefined ? "XY" : axes()],
      },
    );
    const frame = instance("instFrame", layout, () => () => props.Children as Element) as Frame;
    const size = watchProperty(frame, "AbsoluteSize");
    createEffect(() => void contentSize(size().div(scaleOf(frame))));
    return frame;
  };

  const defaults = makeProps(
    {
      Name: "ScrollView",
      AutomaticSize: Enum.AutomaticSize.None,
      VerticalScrollBarInset: Enum.ScrollBarInset.ScrollBar,
      HorizontalScrollBarInset: Enum.ScrollBarInset.ScrollBar,
    },
    {
      Size: list ? listSize : fitted,
      CanvasSize: () => listCanvas(list ? canvasLength(list) : 0),
      AutomaticCanvasSize: () => Enum.AutomaticSize[list ? "None" : axes()],
      ScrollBarThickness: thickness,
      ScrollingDirection: () => Enum.ScrollingDirection[axes()],
      ScrollingEnabled: () => props.Direction !== "none",
    },
  );
  return container("instScrollingFrame", defaults, props, OWN, list ? () => rows(list) : content);
}
