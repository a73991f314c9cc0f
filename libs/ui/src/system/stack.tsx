import React from "@rbxts/react";
import { definePart, type PartComponent, renderPart } from "../runtime";
import { applySx, type BoxProps, isUnsized } from "../style/primitives";
import { useThemeContext } from "../style/theme-provider";
import { choose } from "./choose";
import { automaticSize, PADDING_KEYS, pixels, renderPadding } from "./spacing";
import type { SpaceValue, StackAutoSize, StackPadding } from "./spacing";

export type LayoutDirection = "vertical" | "horizontal";
export type StackAlign = "start" | "center" | "end";
export type StackJustify = StackAlign | "between";

export type RowProps = BoxProps &
  StackPadding & {
    gap?: SpaceValue;
    /** Across the direction. */
    align?: StackAlign;
    /** Along the direction. */
    justify?: StackJustify;
    autoSize?: StackAutoSize;
  };
export type StackProps = RowProps & { direction?: LayoutDirection };

const KEYS = ["direction", "gap", "align", "justify", "autoSize", ...PADDING_KEYS] as const;
const DIRECTIONS = {
  vertical: Enum.FillDirection.Vertical,
  horizontal: Enum.FillDirection.Horizontal,
};
const ALIGNMENTS = {
  start: { x: Enum.HorizontalAlignment.Left, y: Enum.VerticalAlignment.Top },
  center: { x: Enum.HorizontalAlignment.Center, y: Enum.VerticalAlignment.Center },
  end: { x: Enum.HorizontalAlignment.Right, y: Enum.VerticalAlignment.Bottom },
};
const JUSTIFICATIONS = { ...ALIGNMENTS, between: ALIGNMENTS.start };

function defineStack(name: string, usual: LayoutDirection) {
  return definePart<StackProps>(name, (props, ref) => {
    const { theme } = useThemeContext(name);
    const { direction = usual, align = "start", justify = "start" } = props;
    const isRow = direction === "horizontal";
    const across = choose(ALIGNMENTS, align, `an align of ${name}`);
    const along = choose(JUSTIFICATIONS, justify, `a justify of ${name}`);
    const { SpaceBetween, None } = Enum.UIFlexAlignment;
    const flex = justify === "between" ? SpaceBetween : None;
    const children = (
      <>
        <uilistlayout
          FillDirection={choose(DIRECTIONS, direction, `a direction of ${name}`)}
          HorizontalAlignment={(isRow ? along : across).x}
          VerticalAlignment={(isRow ? across : along).y}
          HorizontalFlex={isRow ? flex : None}
          VerticalFlex={isRow ? None : flex}
          Padding={new UDim(0, pixels(theme, props.gap))}
          SortOrder={Enum.SortOrder.LayoutOrder}
        />
        {renderPadding(theme, props)}
      </>
    );

    const styled = applySx(props, theme, KEYS);
    const autoSize = props.autoSize ?? (isUnsized(styled) && "xy");
    return renderPart("frame", styled, { children }, ref, {
      AutomaticSize: automaticSize(autoSize, isRow ? "x" : "y"),
    });
  });
}

export const Stack: PartComponent<StackProps> = defineStack("Stack", "vertical");
export const Row: PartComponent<RowProps> = defineStack("Row", "horizontal");
