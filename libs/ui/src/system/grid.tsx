import React from "@rbxts/react";
import { definePart, type PartComponent, renderPart } from "../runtime";
import { applySx, type BoxProps, isUnsized } from "../style/primitives";
import { useThemeContext } from "../style/theme-provider";
import { automaticSize, PADDING_KEYS, pixels, renderPadding, sidesOf } from "./spacing";
import type { SpaceValue, StackAutoSize, StackPadding } from "./spacing";

export type GridProps = BoxProps &
  StackPadding & {
    columns?: number;
    /** Without `columns`, there are as many as fit at this width. */
    minColumnWidth?: SpaceValue;
    cellHeight?: SpaceValue;
    gap?: SpaceValue;
    rowGap?: SpaceValue;
    columnGap?: SpaceValue;
    autoSize?: StackAutoSize;
  };

const KEYS = [
  "columns",
  "minColumnWidth",
  "cellHeight",
  "gap",
  "rowGap",
  "columnGap",
  "autoSize",
  ...PADDING_KEYS,
] as const;

/** In the pixels of offsets, which every UIScale above the object multiplies. */
function unscaledWidth(object: GuiObject): number {
  let width = object.AbsoluteSize.X;
  for (let above: Instance | undefined = object; above !== undefined; above = above.Parent) {
    const scale = above.FindFirstChildOfClass("UIScale")?.Scale ?? 1;
    if (scale === 0) return 0;
    width /= scale;
  }
  return math.round(width);
}

export const Grid: PartComponent<GridProps> = definePart<GridProps>("Grid", (props, ref) => {
  const { theme } = useThemeContext("Grid");
  const columnGap = pixels(theme, props.columnGap ?? props.gap);
  const narrowest = pixels(theme, props.minColumnWidth);
  const { left, right } = sidesOf(theme, props);

  // The state is the count and not the width, so most resizes render nothing.
  const [fitting, setFitting] = React.useState(1);
  const frame = React.useRef<GuiObject>();
  const measure = () => {
    if (frame.current === undefined) return;
    const room = unscaledWidth(frame.current) - left - right;
    setFitting(narrowest > 0 ? math.floor((room + columnGap) / (narrowest + columnGap)) : 1);
  };
  React.useLayoutEffect(measure, [narrowest, columnGap, left, right]);

  const columns = math.max(1, math.floor(props.columns ?? fitting));
  // Rounded up: a row that is a fraction too wide would wrap its last cell.
  const shareOfGaps = math.ceil((columnGap * (columns - 1)) / columns);
  const children = (
    <>
      <uigridlayout
        CellPadding={UDim2.fromOffset(columnGap, pixels(theme, props.rowGap ?? props.gap))}
        CellSize={new UDim2(1 / columns, -shareOfGaps, 0, pixels(theme, props.cellHeight ?? 32))}
        FillDirectionMaxCells={columns}
        SortOrder={Enum.SortOrder.LayoutOrder}
      />
      {renderPadding(theme, props)}
    </>
  );

  const styled = applySx(props, theme, KEYS);
  const own = { children, ref: frame, Change: { AbsoluteSize: measure } };
  return renderPart("frame", styled, own, ref, {
    Size: UDim2.fromScale(1, 0),
    AutomaticSize: automaticSize(props.autoSize ?? isUnsized(styled), "y"),
  });
});
