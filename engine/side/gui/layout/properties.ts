// The properties that layout computes, as scripts see them.
import { findAncestor, isA, type Node } from "../../tree/node";
import { ownValues } from "../../tree/values";
import { readStyled } from "../styled";
import { isFolder, modifiersOf } from "./cells";
import type { Grid } from "./grid";
import { arrangedIn, clampScroll, placementOf } from "./placement";
import { hasBeenInGame } from "./shown";
import { shapeOf } from "./sizes";
import { finite, type Size, TOLERANCE } from "./units";

export function isInLayer(node: Node): boolean {
  const isLayer = (each: Node) => isA(each, "LayerCollector");
  return isLayer(node) || findAncestor(node, isLayer) !== undefined;
}

function inPixels(node: Node, { width, height }: Size): Vector2 {
  const { scale } = placementOf(node).box;
  return new Vector2(finite(width * scale), finite(height * scale));
}

/** Nothing, unless the layout is the one that its parent obeys. */
function arrangedBy(layout: Node) {
  const container = layout.parent;
  if (!container || !(isA(container, "GuiBase2d") || isFolder(container))) return undefined;
  return modifiersOf(container).layout === layout ? arrangedIn(container) : undefined;
}

function layoutPixels(layout: Node, size: Size | undefined): Vector2 {
  return size ? inPixels(layout.parent!, size) : Vector2.zero;
}

const gridOf = (layout: Node) => arrangedBy(layout) as Grid | undefined;

function shownText(node: Node) {
  const { room, box } = placementOf(node);
  const pixels = (length: number) => math.max(length, 0) * box.scale + TOLERANCE;
  return shapeOf(node, pixels(room.width), pixels(room.height), box.scale);
}

function canvasPositionOf(frame: Node): Vector2 {
  const { canvas, box } = placementOf(frame);
  const position = clampScroll(canvas!, box.scale, readStyled(frame, "CanvasPosition"));
  // A canvas that has shrunk does not jump back when it grows. Nothing moves, so nobody is told.
  if (isInLayer(frame)) ownValues(frame).set("CanvasPosition", position);
  return position;
}

export const COMPUTED = {
  AbsolutePosition: (node: Node): Vector2 =>
    new Vector2(placementOf(node).box.x, placementOf(node).box.y),
  AbsoluteSize: (node: Node): Vector2 => {
    const { width, height } = placementOf(node).box;
    return new Vector2(width, height);
  },
  AbsoluteRotation: (node: Node): number => placementOf(node).box.rotation,
  AbsoluteContentSize: (layout: Node): Vector2 => layoutPixels(layout, arrangedBy(layout)),
  AbsoluteCellSize: (layout: Node): Vector2 => layoutPixels(layout, gridOf(layout)?.cellSize),
  AbsoluteCellCount: (layout: Node): Vector2 => gridOf(layout)?.cellCount ?? Vector2.zero,
  AbsoluteCanvasSize: (frame: Node): Vector2 => inPixels(frame, placementOf(frame).canvas!),
  AbsoluteWindowSize: (frame: Node): Vector2 => inPixels(frame, placementOf(frame).canvas!.window),
  CanvasPosition: canvasPositionOf,
  TextBounds: (node: Node): Vector2 => {
    if (!hasBeenInGame(node)) return Vector2.zero;
    const { width, height } = shownText(node);
    return new Vector2(width, height);
  },
  TextFits: (node: Node): boolean => hasBeenInGame(node) && shownText(node).fits,
};

export type ComputedName = keyof typeof COMPUTED;
