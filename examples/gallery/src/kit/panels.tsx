import React from "@rbxts/react";
import type { StyleProps, Theme } from "@studless/ui";
import { Label } from "./label";
import { look } from "./look";
import { Corner, Outline, Padding } from "./modifiers";

interface CardOptions {
  title?: string;
  width?: number;
  padding?: number;
  gap?: number;
}

function card(theme: Theme, options: CardOptions, raised: boolean): StyleProps {
  const {
    title,
    width = raised ? 220 : 320,
    padding = raised ? 6 : 20,
    gap = raised ? 2 : 12,
  } = options;
  return {
    AutomaticSize: Enum.AutomaticSize.Y,
    BackgroundColor3: raised ? theme.colors.surfaceElevated : theme.colors.surface,
    Size: UDim2.fromOffset(width, 0),
    children: (
      <>
        <Corner radius={raised ? "lg" : "xl"} />
        <Outline />
        <Padding x={padding} y={padding} />
        <uilistlayout Padding={new UDim(0, gap)} SortOrder="LayoutOrder" />
        {title !== undefined && <Label kind="title" LayoutOrder={-1} Text={title} />}
      </>
    ),
  };
}

/** A card that stacks its children, and grows to hold them. */
export const Panel = look<Frame, CardOptions>("frame", (theme, props) => card(theme, props, false));

/** A raised card, for what opens over the page. */
export const Popup = look<Frame, CardOptions>("frame", (theme, props) => card(theme, props, true));

export const Separator = look<Frame>("frame", ({ colors }) => ({
  BackgroundColor3: colors.border,
  Size: new UDim2(1, 0, 0, 1),
}));
