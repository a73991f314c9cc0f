// What one GuiObject looks like, apart from its children.
import type {
  Area,
  Gradient,
  ImageLayer,
  Layer,
  Shadow,
  TextRun,
} from "../../../../types/display-list";
import { guiStateOf } from "../state";
import { isA, type Node } from "../../tree/node";
import { componentsOf, readStyled } from "../styled";
import { type Box, paddingOf } from "../layout/boxes";
import { shapeText } from "../text";
import { enumName, gradientOf, paintOf, pixels, stackedModifiers } from "./paints";
import { borderStrokes, classicBorder, hasText, textStrokes } from "./strokes";

const CORNERS = ["TopLeftRadius", "TopRightRadius", "BottomRightRadius", "BottomLeftRadius"];
const NO_AREA: Area = { x: 0, y: 0, width: 0, height: 0 };

/** How much AutoButtonColor darkens a button, by GuiState. */
const BUTTON_SHADES: Record<string, number | undefined> = { Hover: 0.3, Press: 0.4 };

/** Empty without a UICorner. */
export function radiiOf(node: Node, { width, height, scale }: Box): number[] {
  const corner = componentsOf(node).find((child) => isA(child, "UICorner"));
  if (!corner) return [];
  const shorter = math.min(width, height);
  return CORNERS.map((name) =>
    math.max(0, math.min(pixels(readStyled(corner, name), shorter, scale), shorter / 2)),
  );
}

function shadowOf(shadow: Node, { x, y, width, height, scale }: Box): Shadow {
  const inPixels = (property: string): [number, number] => {
    const { X, Y } = readStyled<UDim2>(shadow, property);
    return [pixels(X, width, scale), pixels(Y, height, scale)];
  };
  const [right, down] = inPixels("Offset");
  const [wider, taller] = inPixels("Spread");
  return {
    kind: "shadow",
    paint: paintOf(readStyled(shadow, "Color"), readStyled(shadow, "Transparency")),
    area: {
      x: x + right - wider / 2,
      y: y + down - taller / 2,
      width: width + wider,
      height: height + taller,
    },
    blur: math.max(0, pixels(readStyled(shadow, "BlurRadius"), math.min(width, height), scale)),
  };
}

function stateOf(node: Node): string {
  return isA(node, "GuiButton") ? guiStateOf(node).Name : "Idle";
}

export function backgroundOf(node: Node, gradient: Gradient | undefined): Layer {
  let color = readStyled<Color3>(node, "BackgroundColor3");
  const shade = BUTTON_SHADES[stateOf(node)];
  if (shade !== undefined && readStyled<boolean>(node, "AutoButtonColor"))
    color = color.Lerp(new Color3(), shade);
  return {
    kind: "fill",
    paint: paintOf(color, readStyled(node, "BackgroundTransparency"), gradient),
  };
}

function assetOf(node: Node): string {
  const state = stateOf(node);
  const special = state === "Hover" ? "HoverImage" : state === "Press" ? "PressedImage" : "Image";
  for (const property of [special, "Image"]) {
    const asset = readStyled<string>(node, property);
    if (asset !== "") return asset;
    const content = readStyled<Content>(node, `${property}Content`);
    if (content.Uri !== undefined) return content.Uri;
  }
  return "";
}

function imageOf(node: Node, box: Box, gradient: Gradient | undefined): ImageLayer | undefined {
  const asset = assetOf(node);
  if (asset === "") return undefined;
  const offset = readStyled<Vector2>(node, "ImageRectOffset");
  const size = readStyled<Vector2>(node, "ImageRectSize");
  const { Min, Width, Height } = readStyled<Rect>(node, "SliceCenter");
  const tile = readStyled<UDim2>(node, "TileSize");
  return {
    kind: "image",
    paint: paintOf(
      readStyled(node, "ImageColor3"),
      readStyled(node, "ImageTransparency"),
      gradient,
    ),
    asset,
    scaleType: enumName(node, "ScaleType"),
    isPixelated: enumName(node, "ResampleMode") === "Pixelated",
    source: { x: offset.X, y: offset.Y, width: size.X, height: size.Y },
    sliceCenter: { x: Min.X, y: Min.Y, width: Width, height: Height },
    sliceScale: readStyled<number>(node, "SliceScale") * box.scale,
    tile: [pixels(tile.X, box.width, box.scale), pixels(tile.Y, box.height, box.scale)],
  };
}

/** For a video or a view of the 3D world. */
function placeholder(): ImageLayer {
  return {
    ...{
      kind: "image",
      paint: paintOf(new Color3(0.5, 0.5, 0.5), 0),
      asset: "",
      scaleType: "Stretch",
    },
    ...{ isPixelated: false, source: NO_AREA, sliceCenter: NO_AREA, sliceScale: 1, tile: [0, 0] },
  };
}

function textOf(node: Node, box: Box, gradient: Gradient | undefined): TextRun[] {
  const { left, top, right, bottom } = paddingOf(node);
  const { runs } = shapeText(node, box.width - left - right, box.height - top - bottom, box.scale);
  return runs.map((run) => {
    const { stroke, mark, color, transparency } = run;
    const { text, width, size, font, weight, italic, underline, strike } = run;
    const strokes = textStrokes(node, run.size, box.scale);
    if (stroke) {
      const { thickness, joins } = stroke;
      strokes.push({ paint: paintOf(stroke.color, stroke.transparency), thickness, join: joins });
    }
    return {
      ...{ text, width, size, font, weight, italic, underline, strike },
      kind: "text",
      x: box.x + left + run.x,
      baseline: math.round(box.y + top + run.baseline),
      paint: paintOf(
        color ?? readStyled(node, "TextColor3"),
        transparency ?? readStyled(node, "TextTransparency"),
        gradient,
      ),
      strokes: strokes.filter(({ paint, thickness }) => paint.opacity > 0 && thickness > 0),
      mark: mark && paintOf(mark.color, mark.transparency),
    };
  });
}

export function isSeen(layer: Layer): boolean {
  if (layer.paint.opacity > 0) return true;
  return layer.kind === "text" && (!layer.strokes.isEmpty() || layer.mark !== undefined);
}

/** Back to front. `body` takes the place of the background and the content. */
export function layersOf(node: Node, box: Box, isRounded: boolean, body?: Layer): Layer[] {
  const gradient = gradientOf(node);
  const layers: Layer[] = stackedModifiers(node, "UIShadow").map((each) => shadowOf(each, box));
  const add = (layer: Layer | undefined) => layer && layers.push(layer);
  add(body ?? backgroundOf(node, gradient));
  if (!isRounded) add(classicBorder(node));
  if (isA(node, "ImageLabel") || isA(node, "ImageButton")) add(imageOf(node, box, gradient));
  else if (isA(node, "ViewportFrame") || isA(node, "VideoFrame")) add(placeholder());
  else if (hasText(node)) textOf(node, box, gradient).forEach(add);
  borderStrokes(node, box).forEach(add);
  return layers.filter(isSeen);
}
