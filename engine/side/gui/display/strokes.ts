// UIStrokes and the classic border.
import type { Border, Join, Paint, TextStroke } from "../../../../types/display-list";
import { isA, type Node } from "../../tree/node";
import { readStyled } from "../styled";
import type { Box } from "../layout/boxes";
import { enumName, gradientOf, paintOf, pixels, stackedModifiers } from "./paints";

/** How much of a band lies inside the edge, by BorderStrokePosition or BorderMode. */
const INSIDE: Record<string, number> = {
  Outer: 0,
  Outline: 0,
  Center: 0.5,
  Middle: 0.5,
  Inner: 1,
  Inset: 1,
};

export function hasText(node: Node): boolean {
  return isA(node, "TextLabel") || isA(node, "TextButton") || isA(node, "TextBox");
}

function strokesOn(node: Node, part: "text" | "border"): Node[] {
  return stackedModifiers(node, "UIStroke").filter(
    (stroke) =>
      (hasText(node) && enumName(stroke, "ApplyStrokeMode") === "Contextual") === (part === "text"),
  );
}

function lineOf(stroke: Node, whole: number, scale: number): TextStroke {
  const isScaled = enumName(stroke, "StrokeSizingMode") === "ScaledSize";
  return {
    paint: paintOf(
      readStyled(stroke, "Color"),
      readStyled(stroke, "Transparency"),
      gradientOf(stroke),
    ),
    thickness: math.max(0, readStyled<number>(stroke, "Thickness") * (isScaled ? whole : scale)),
    join: enumName(stroke, "LineJoinMode").lower() as Join,
  };
}

function band(
  paint: Paint,
  thickness: number,
  position: string,
  offset: number,
  join: Join,
): Border {
  const inner = offset - thickness * INSIDE[position];
  return { kind: "border", paint, inner, outer: inner + thickness, join };
}

export function classicBorder(node: Node): Border | undefined {
  const thickness = readStyled<number>(node, "BorderSizePixel");
  if (thickness <= 0) return undefined;
  const paint = paintOf(
    readStyled(node, "BorderColor3"),
    readStyled(node, "BackgroundTransparency"),
  );
  return band(paint, thickness, enumName(node, "BorderMode"), 0, "miter");
}

export function borderStrokes(node: Node, { width, height, scale }: Box): Border[] {
  const shorter = math.min(width, height);
  return strokesOn(node, "border").map((stroke) => {
    const { paint, thickness, join } = lineOf(stroke, shorter, scale);
    const offset = pixels(readStyled(stroke, "BorderOffset"), shorter, scale);
    return band(paint, thickness, enumName(stroke, "BorderStrokePosition"), offset, join);
  });
}

/** A UIStroke takes the place of the text's own stroke. */
export function textStrokes(node: Node, textSize: number, scale: number): TextStroke[] {
  const strokes = strokesOn(node, "text").map((stroke) => lineOf(stroke, textSize, scale));
  if (!strokes.isEmpty()) return strokes;
  const paint = paintOf(
    readStyled(node, "TextStrokeColor3"),
    readStyled(node, "TextStrokeTransparency"),
  );
  paint.opacity *= math.clamp(1 - readStyled<number>(node, "TextTransparency"), 0, 1);
  return [{ paint, thickness: 1, join: "miter" }];
}
