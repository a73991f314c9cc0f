// Scrolling by the wheel, by a finger on the canvas and by a scroll bar.
import { disablerOf } from "../state";
import { getProperty } from "../../tree/views";
import { contains } from "../display/area";
import { isA, isDescendantOf, type Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { placementOf } from "../layout/placement";
import { scrollBarsOf, scrollBy } from "../layout/scrolling";
import { sinksEverything, sinksPresses } from "./hit-test";

export const PIXELS_PER_NOTCH = 120;

/** Follows the pointer to a point, and says whether that scrolled anything. */
export type Drag = (x: number, y: number) => boolean;

const canvasPositionOf = (frame: Node) => getProperty<Vector2>(frame, "CanvasPosition");

function rangeOf(frame: Node): Vector2 {
  const canvas = getProperty<Vector2>(frame, "AbsoluteCanvasSize");
  return canvas.sub(getProperty<Vector2>(frame, "AbsoluteWindowSize"));
}

function isScrollable(node: Node): boolean {
  if (!isA(node, "ScrollingFrame") || node.isDestroyed) return false;
  return readProperty<boolean>(node, "ScrollingEnabled") && !disablerOf(node);
}

/** Innermost first. A frame scrolls from under its own buttons, but not from under others. */
function scrollersAmong(objects: Node[]): Node[] {
  const scrollers: Node[] = [];
  const covers: Node[] = [];
  for (const node of objects) {
    if (isScrollable(node) && covers.every((cover) => isDescendantOf(cover, node))) {
      scrollers.push(node);
    }
    if (sinksEverything(node)) break;
    if (sinksPresses(node) || isScrollable(node)) covers.push(node);
  }
  return scrollers;
}

/** A frame that has reached its end hands the wheel to the one around it. */
export function scrollByWheel(objects: Node[], direction: number): boolean {
  const step = -direction * PIXELS_PER_NOTCH;
  return scrollersAmong(objects).some((frame) =>
    placementOf(frame).canvas?.hasVerticalBar ? scrollBy(frame, 0, step) : scrollBy(frame, step, 0),
  );
}

/** The canvas follows the finger: that of the innermost frame which can move the way it sets off. */
export function grabCanvas(objects: Node[], startX: number, startY: number): Drag | undefined {
  let frames = scrollersAmong(objects);
  if (frames.isEmpty()) return undefined;
  let last = new Vector2(startX, startY);
  let hasChosen = false;
  return (x, y) => {
    const { X: dx, Y: dy } = last.sub(new Vector2(x, y));
    const isUpright = math.abs(dy) >= math.abs(dx);
    last = new Vector2(x, y);
    if (hasChosen) return frames.some((frame) => isScrollable(frame) && scrollBy(frame, dx, dy));
    const chosen = frames.find(
      (frame) => isScrollable(frame) && scrollBy(frame, isUpright ? 0 : dx, isUpright ? dy : 0),
    );
    if (!chosen) return false;
    scrollBy(chosen, isUpright ? dx : 0, isUpright ? 0 : dy);
    frames = [chosen];
    hasChosen = true;
    return true;
  };
}

/** `axis` is the unit vector along the bar, and `travel` how far its thumb can go. */
function dragThumb(frame: Node, axis: Vector2, travel: number, grip: Vector2): Drag {
  const start = canvasPositionOf(frame);
  return (x, y) => {
    if (!isScrollable(frame) || travel <= 0) return false;
    const moved = new Vector2(x, y).sub(grip).mul(rangeOf(frame)).div(travel);
    const { X, Y } = start.add(moved).sub(canvasPositionOf(frame)).mul(axis);
    return scrollBy(frame, X, Y);
  };
}

/** Presses the bar at the point, if there is one. Beside the thumb, that scrolls by one window. */
export function grabScrollBar(
  objects: Node[],
  x: number,
  y: number,
): { frame: Node; drag: Drag } | undefined {
  const point = new Vector2(x, y);
  for (const frame of scrollersAmong(objects)) {
    const { vertical, horizontal } = scrollBarsOf(frame);
    const bar = vertical && contains(vertical.track, x, y) ? vertical : horizontal;
    if (!bar || !contains(bar.track, x, y)) continue;
    const { track, thumb } = bar;
    const axis = bar === vertical ? Vector2.yAxis : Vector2.xAxis;
    if (contains(thumb, x, y)) {
      const travel = new Vector2(track.width - thumb.width, track.height - thumb.height).Dot(axis);
      return { frame, drag: dragThumb(frame, axis, travel, point) };
    }
    const side = math.sign(point.sub(new Vector2(thumb.x, thumb.y)).Dot(axis));
    const page = getProperty<Vector2>(frame, "AbsoluteWindowSize").mul(axis).mul(side);
    scrollBy(frame, page.X, page.Y);
    return { frame, drag: () => false };
  }
  return undefined;
}
