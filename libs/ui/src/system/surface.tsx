import React from "@rbxts/react";
import { definePart, type GuiProps, type PartComponent, renderPart } from "../runtime";
import type { StyleProps, Theme, ThemeColors } from "../style";
import { applySx, type BoxProps, isUnsized } from "../style/primitives";
import { useThemeContext } from "../style/theme-provider";
import { choose } from "./choose";

export type SurfaceToken = "surface" | "elevated" | "sunken" | "overlay";
export type SurfaceProps = BoxProps & { tone?: SurfaceToken };

const FILLS: Record<SurfaceToken, keyof ThemeColors> = {
  surface: "surface",
  elevated: "surfaceElevated",
  sunken: "background",
  overlay: "overlay",
};

/** A tone as instance props alone: a square border, where `Surface` has a rounded stroke. */
export function surface<Props extends object = StyleProps>(
  tone: SurfaceToken,
): (theme: Theme) => Partial<Props> {
  const fill = choose(FILLS, tone, "a surface's tone");
  return ({ colors }) => {
    const look: GuiProps =
      tone === "overlay"
        ? { BackgroundTransparency: 0.35, BorderSizePixel: 0 }
        : { BorderColor3: colors.border, BorderSizePixel: 1 };
    look.BackgroundColor3 = colors[fill];
    return look as Partial<Props>;
  };
}

export const Surface: PartComponent<SurfaceProps> = definePart<SurfaceProps>(
  "Surface",
  (props, ref) => {
    const { theme } = useThemeContext("Surface");
    const { tone = "surface" } = props;
    const children = tone !== "overlay" && (
      <>
        <uicorner CornerRadius={new UDim(0, theme.radius.lg)} />
        <uistroke ApplyStrokeMode={Enum.ApplyStrokeMode.Border} Color={theme.colors.border} />
      </>
    );
    const styled = applySx(props, theme, ["tone"]);
    return renderPart("frame", styled, { children }, ref, {
      ...surface(tone)(theme),
      AutomaticSize: isUnsized(styled) ? Enum.AutomaticSize.XY : undefined,
      BorderSizePixel: 0,
    });
  },
);
