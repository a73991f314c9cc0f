import React from "@rbxts/react";
import type { SpaceToken, Theme } from "../style";
import { choose } from "./choose";

/** A key of `theme.space`, which follows the density, or any other number of pixels. */
export type SpaceValue = number;

export interface StackPadding {
  padding?: SpaceValue;
  paddingX?: SpaceValue;
  paddingY?: SpaceValue;
  paddingTop?: SpaceValue;
  paddingRight?: SpaceValue;
  paddingBottom?: SpaceValue;
  paddingLeft?: SpaceValue;
}

/** The axes along which a layout grows to fit its content. `true` is the axis that it fills. */
export type StackAutoSize = boolean | "x" | "y" | "xy";

export const PADDING_KEYS = [
  "padding",
  "paddingX",
  "paddingY",
  "paddingTop",
  "paddingRight",
  "paddingBottom",
  "paddingLeft",
] as const;

const AXES = { x: Enum.AutomaticSize.X, y: Enum.AutomaticSize.Y, xy: Enum.AutomaticSize.XY };

export function automaticSize(autoSize: StackAutoSize, along: "x" | "y"): Enum.AutomaticSize {
  if (autoSize === false) return Enum.AutomaticSize.None;
  return choose(AXES, autoSize === true ? along : autoSize, "an autoSize");
}

export function pixels(theme: Theme, space: SpaceValue = 0): number {
  return math.max(0, theme.space[space as SpaceToken] ?? space);
}

type Sides = Record<"top" | "right" | "bottom" | "left", number>;

export function sidesOf(theme: Theme, props: StackPadding): Sides {
  const { padding, paddingX = padding, paddingY = padding } = props;
  return {
    top: pixels(theme, props.paddingTop ?? paddingY),
    right: pixels(theme, props.paddingRight ?? paddingX),
    bottom: pixels(theme, props.paddingBottom ?? paddingY),
    left: pixels(theme, props.paddingLeft ?? paddingX),
  };
}

/** Nothing when no padding is asked for, which leaves room for a `uipadding` of the user's. */
export function renderPadding(theme: Theme, props: StackPadding): React.ReactElement | undefined {
  const { top, right, bottom, left } = sidesOf(theme, props);
  if (top + right + bottom + left === 0) return undefined;
  return (
    <uipadding
      PaddingTop={new UDim(0, top)}
      PaddingRight={new UDim(0, right)}
      PaddingBottom={new UDim(0, bottom)}
      PaddingLeft={new UDim(0, left)}
    />
  );
}
