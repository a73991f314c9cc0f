// The arithmetic of avatars, progress bars, text areas and scroll bars. Lengths are in pixels.
export type AvatarStatus = "idle" | "loading" | "loaded" | "error";

export interface TextareaAutoResizeOptions {
  minRows: number;
  maxRows?: number;
  lineHeight: number;
  verticalPadding?: number;
  /** How many rows the text takes once it wraps. */
  measuredRows?: number;
}

/** The share of its track that an indeterminate indicator fills. */
const INDETERMINATE_RATIO = 0.25;

export function resolveAvatarFallbackVisible(status: AvatarStatus, delayElapsed: boolean): boolean {
  return status === "error" || (status !== "loaded" && delayElapsed);
}

/** A `max` below 1 counts as 1. */
export function clampProgressValue(value: number, max: number): number {
  return math.clamp(value, 0, math.max(max, 1));
}

export function resolveProgressRatio(value: number, max: number, indeterminate = false): number {
  return indeterminate ? INDETERMINATE_RATIO : clampProgressValue(value, max) / math.max(max, 1);
}

export function resolveTextareaHeight(text: string, options: TextareaAutoResizeOptions): number {
  const { minRows, maxRows = math.huge, measuredRows = 1, verticalPadding = 0 } = options;
  const needed = math.min(math.max(text.split("\n").size(), measuredRows), maxRows);
  const rows = math.floor(math.max(needed, minRows, 1));
  return rows * math.max(options.lineHeight, 1) + math.max(verticalPadding, 0);
}

export function resolveThumbSize(
  viewport: number,
  content: number,
  track: number,
  least = 18,
): number {
  if (math.min(viewport, content, track) <= 0) return least;
  return math.min(math.max((track * viewport) / content, least), track);
}

/** The point that is as far through `to` as `position` is through `from`. */
function carryOver(position: number, from: number, to: number): number {
  return from > 0 && to > 0 ? math.clamp(position / from, 0, 1) * to : 0;
}

export function resolveThumbOffset(
  scrolled: number,
  viewport: number,
  content: number,
  track: number,
  thumb: number,
): number {
  return carryOver(scrolled, content - viewport, track - thumb);
}

export function resolveCanvasPositionFromThumbOffset(
  offset: number,
  viewport: number,
  content: number,
  track: number,
  thumb: number,
): number {
  return carryOver(offset, track - thumb, content - viewport);
}

export function resolveThumbOffsetFromPointerDelta(
  start: number,
  moved: number,
  track: number,
  thumb: number,
): number {
  return math.max(math.min(start + moved, track - thumb), 0);
}

/** Where the thumb starts when its middle is at `pressed`. */
export function resolveThumbOffsetFromTrackPosition(
  pressed: number,
  track: number,
  thumb: number,
): number {
  return resolveThumbOffsetFromPointerDelta(pressed, -thumb / 2, track, thumb);
}

export function resolveCanvasPositionFromTrackPosition(
  pressed: number,
  viewport: number,
  content: number,
  track: number,
  thumb: number,
): number {
  return resolveCanvasPositionFromThumbOffset(pressed - thumb / 2, viewport, content, track, thumb);
}
