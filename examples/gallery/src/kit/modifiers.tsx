import React from "@rbxts/react";
import { type ThemeRadius, useTheme } from "@studless/ui";

export function Corner({ radius = "md" }: { radius?: keyof ThemeRadius }) {
  const { theme } = useTheme();
  return <uicorner CornerRadius={new UDim(0, theme.radius[radius])} />;
}

export function Outline({ color, thickness = 1 }: { color?: Color3; thickness?: number }) {
  const { theme } = useTheme();
  return (
    <uistroke ApplyStrokeMode="Border" Color={color ?? theme.colors.border} Thickness={thickness} />
  );
}

export function Padding({ x = 0, y = 0 }: { x?: number; y?: number }) {
  return (
    <uipadding
      PaddingLeft={new UDim(0, x)}
      PaddingRight={new UDim(0, x)}
      PaddingTop={new UDim(0, y)}
      PaddingBottom={new UDim(0, y)}
    />
  );
}
