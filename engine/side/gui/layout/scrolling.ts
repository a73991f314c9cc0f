// Scrolling a ScrollingFrame, and where its bars are. Everything here is in pixels.
import { announceChange } from "../../tree/events";
import type { Node } from "../../tree/node";
import { storeProperty } from "../../tree/values";
import { canScroll } from "./canvas";
import { clampScroll, placementOf } from "./placement";
import { COMPUTED, isInLayer } from "./properties";
import { readChoice, type Rectangle } from "./units";

export interface ScrollBar {
  track: Rectangle;
  thumb: Rectangle;
}

export interface ScrollBars {
  horizontal?: ScrollBar;
  vertical?: ScrollBar;
}

/** Says whether the canvas moved. */
export function scrollTo(frame: Node, wanted: Vector2): boolean {
  const before = COMPUTED.CanvasPosition(frame);
  const { canvas, box } = placementOf(frame);
  const position = clampScroll(canvas!, box.scale, wanted);
  // A frame that is still being built may not have its size or content yet.
  storeProperty(frame, "CanvasPosition", isInLayer(frame) ? position : wanted);
  if (position === before) return false;
  const { announced } = frame.layout!;
  if (announced?.has("CanvasPosition")) announced.set("CanvasPosition", position);
  announceChange(frame, "CanvasPosition");
  return true;
}

/** Scrolls as a player would: only in the directions that the frame allows. */
export function scrollBy(frame: Node, dx: number, dy: number): boolean {
  const step = new Vector2(canScroll(frame, "X") ? dx : 0, canScroll(frame, "Y") ? dy : 0);
  return scrollTo(frame, COMPUTED.CanvasPosition(frame).add(step));
}

function isBarOnLeft(frame: Node): boolean {
  return readChoice(frame, "VerticalScrollBarPosition") === "Left";
}

/** The part of the frame that no bar covers. */
function windowOf(frame: Node): Rectangle {
  const { box } = placementOf(frame);
  const { X: width, Y: height } = COMPUTED.AbsoluteWindowSize(frame);
  return { x: isBarOnLeft(frame) ? box.x + box.width - width : box.x, y: box.y, width, height };
}

/** The shortest move that shows a span, or its start if it is too long. */
function distanceToShow(start: number, length: number, windowLength: number): number {
  return math.min(start, math.max(start + length - windowLength, 0));
}

/** Scrolls each frame around an object, innermost first, as little as will show it. */
export function scrollIntoView(node: Node): void {
  for (let frame = node.parent; frame; frame = frame.parent) {
    if (frame.class.name !== "ScrollingFrame") continue;
    const { box } = placementOf(node);
    const window = windowOf(frame);
    const dx = distanceToShow(box.x - window.x, box.width, window.width);
    scrollBy(frame, dx, distanceToShow(box.y - window.y, box.height, window.height));
  }
}

/** The bars that are showing, before any rotation. */
export function scrollBarsOf(frame: Node): ScrollBars {
  const { canvas, box } = placementOf(frame);
  const bars: ScrollBars = {};
  const thickness = (canvas?.thickness ?? 0) * box.scale;
  if (!canvas || thickness === 0) return bars;
  const window = windowOf(frame);
  const position = COMPUTED.CanvasPosition(frame);
  const thumbAlong = (track: number, range: number, scrolled: number) => {
    if (range <= 0) return $tuple(0, track);
    // A thumb is never shorter than its two end caps.
    const length = math.min(math.max((track * track) / (track + range), 2 * thickness), track);
    return $tuple(((track - length) * scrolled) / range, length);
  };
  if (canvas.hasVerticalBar) {
    const x = isBarOnLeft(frame) ? box.x : box.x + box.width - thickness;
    const track = { x, y: box.y, width: thickness, height: window.height };
    const [start, height] = thumbAlong(track.height, canvas.range.height * box.scale, position.Y);
    bars.vertical = { track, thumb: { ...track, y: track.y + start, height } };
  }
  if (canvas.hasHorizontalBar) {
    const y = box.y + box.height - thickness;
    const track = { x: window.x, y, width: window.width, height: thickness };
    const [start, width] = thumbAlong(track.width, canvas.range.width * box.scale, position.X);
    bars.horizontal = { track, thumb: { ...track, x: track.x + start, width } };
  }
  return bars;
}
