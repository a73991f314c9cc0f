// Small icons drawn from frames, so that they need no uploaded image.
import React from "@rbxts/react";
import type { ThemeColors } from "@studless/ui";
import { look } from "./look";
import { Corner } from "./modifiers";

/** A line with round ends, between two points of a 16 by 16 box. */
type Stroke = [x1: number, y1: number, x2: number, y2: number, thickness?: number];

interface MarkOptions {
  color?: Color3;
  /** "left" is the gutter of an inset `Item`. */
  side?: "left" | "center" | "right";
}

const PLACES = {
  left: { AnchorPoint: new Vector2(1, 0.5), Position: new UDim2(0, -7, 0.5, 0) },
  center: { AnchorPoint: new Vector2(0.5, 0.5), Position: UDim2.fromScale(0.5, 0.5) },
  right: { AnchorPoint: new Vector2(1, 0.5), Position: UDim2.fromScale(1, 0.5) },
};

function Line({ stroke, color }: { stroke: Stroke; color: Color3 }) {
  const [x1, y1, x2, y2, thickness = 2] = stroke;
  const span = new Vector2(x2 - x1, y2 - y1);
  return (
    <frame
      AnchorPoint={new Vector2(0.5, 0.5)}
      BackgroundColor3={color}
      BorderSizePixel={0}
      Position={UDim2.fromScale((x1 + x2) / 32, (y1 + y2) / 32)}
      Rotation={math.deg(math.atan2(span.Y, span.X))}
      Size={UDim2.fromOffset(math.round(span.Magnitude) + thickness, thickness)}
    >
      <Corner radius="full" />
    </frame>
  );
}

function mark<Options = object>(
  usual: keyof ThemeColors,
  strokesOf: (options: Options) => Stroke[],
) {
  return look<Frame, MarkOptions & Options>("frame", (theme, props) => ({
    ...PLACES[props.side ?? "center"],
    BackgroundTransparency: 1,
    Size: UDim2.fromOffset(16, 16),
    children: strokesOf(props).map((stroke, index) => (
      <Line key={index} stroke={stroke} color={props.color ?? theme.colors[usual]} />
    )),
  }));
}

const CHEVRONS: Record<"down" | "up" | "right", Stroke[]> = {
  down: [
    [4, 6, 8, 10],
    [8, 10, 12, 6],
  ],
  up: [
    [4, 10, 8, 6],
    [8, 6, 12, 10],
  ],
  right: [
    [6, 4, 10, 8],
    [10, 8, 6, 12],
  ],
};

export const Chevron = mark<{ direction?: keyof typeof CHEVRONS }>(
  "textSecondary",
  ({ direction = "down" }) => CHEVRONS[direction],
);
export const Check = mark("accent", () => [
  [3, 8.5, 6.5, 12],
  [6.5, 12, 13, 4.5],
]);
export const Cross = mark("textSecondary", () => [
  [4, 4, 12, 12],
  [12, 4, 4, 12],
]);
export const Dot = mark("accent", () => [[8, 8, 8, 8, 8]]);
