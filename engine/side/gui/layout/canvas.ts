// A ScrollingFrame's canvas, and the window through which it shows.
import type { Node } from "../../tree/node";
import { readStyled } from "../styled";
import { contentSize } from "./sizes";
import { readChoice, readLengths, type Room, type Size, TOLERANCE } from "./units";

export interface Canvas extends Size {
  /** What its children are laid out in, before padding. */
  room: Room;
  window: Size;
  /** How far it can scroll. */
  range: Size;
  /** The inset for a scroll bar on the left. */
  left: number;
  thickness: number;
  hasHorizontalBar: boolean;
  hasVerticalBar: boolean;
}

export function canScroll(frame: Node, axis: "X" | "Y"): boolean {
  const direction = readChoice(frame, "ScrollingDirection");
  return (
    readStyled<boolean>(frame, "ScrollingEnabled") && (direction === "XY" || direction === axis)
  );
}

function canvasWith(frame: Node, size: Size, parent: Room, barX: boolean, barY: boolean): Canvas {
  const thickness = math.max(readStyled<number>(frame, "ScrollBarThickness"), 0);
  const taken = thickness > 0 ? thickness + readStyled<number>(frame, "BorderSizePixel") : 0;
  const insetFor = (property: string, isShown: boolean) => {
    const inset = readChoice(frame, property);
    return inset === "Always" || (inset === "ScrollBar" && isShown) ? taken : 0;
  };
  const side = insetFor("VerticalScrollBarInset", barY);
  const viewWidth = math.max(size.width - side, 0);
  const viewHeight = math.max(size.height - insetFor("HorizontalScrollBarInset", barX), 0);

  const [x, y] = readLengths(frame, "CanvasSize", parent);
  const automatic = readChoice(frame, "AutomaticCanvasSize");
  const growsX = automatic === "X" || automatic === "XY";
  const growsY = automatic === "Y" || automatic === "XY";
  // A canvas that fits the frame gives way to an inset, or one bar would call for the other.
  const canvasLength = (wanted: number, outer: number, view: number) =>
    wanted > math.max(outer, view) + TOLERANCE ? wanted : view;
  const wanted = { width: x, height: y };
  let width = canvasLength(wanted.width, size.width, viewWidth);
  let height = canvasLength(wanted.height, size.height, viewHeight);
  const maxWidth = growsX ? math.huge : width;
  const room = { width, height, maxWidth, maxHeight: growsY ? math.huge : height };
  if (growsX) wanted.width = math.max(wanted.width, contentSize(frame, room).width);
  if (growsY) wanted.height = math.max(wanted.height, contentSize(frame, room).height);
  if (growsX) width = math.max(width, wanted.width);
  if (growsY) height = math.max(height, wanted.height);

  const window = {
    width: barY ? math.max(size.width - taken, 0) : viewWidth,
    height: barX ? math.max(size.height - taken, 0) : viewHeight,
  };
  // Without an inset, a canvas also scrolls where it reaches under the other bar.
  const rangeOf = (length: number, asked: number, view: number, shown: number) =>
    length > view + TOLERANCE || (shown < view && asked >= shown) ? length - shown : 0;
  const range = {
    width: rangeOf(width, wanted.width, viewWidth, window.width),
    height: rangeOf(height, wanted.height, viewHeight, window.height),
  };
  const left = readChoice(frame, "VerticalScrollBarPosition") === "Left" ? side : 0;
  const bars = { hasHorizontalBar: barX, hasVerticalBar: barY };
  return { width, height, room, window, range, left, thickness, ...bars };
}

/** One bar's inset can call for the other. Bars are only ever added, so this ends. */
export function canvasOf(
  frame: Node,
  size: Size,
  parent: Room,
  barX = false,
  barY = false,
): Canvas {
  const canvas = canvasWith(frame, size, parent, barX, barY);
  const needsX = barX || (canvas.range.width > 0 && canScroll(frame, "X"));
  const needsY = barY || (canvas.range.height > 0 && canScroll(frame, "Y"));
  return needsX === barX && needsY === barY
    ? canvas
    : canvasOf(frame, size, parent, needsX, needsY);
}
