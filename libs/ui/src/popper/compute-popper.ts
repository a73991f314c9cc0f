export type PopperPlacement = "top" | "bottom" | "left" | "right";
export type PopperAlign = "start" | "center" | "end";

export interface PopperOptions {
  /** The side to try first. `bottom` by default. */
  placement?: PopperPlacement;
  /** Which edges line up along that side. `center` by default. */
  align?: PopperAlign;
  /** The gap between anchor and content. */
  sideOffset?: number;
  /** A shift along the side. */
  alignOffset?: number;
  /** Both offsets as one: the axis that leads away from the anchor is the gap. */
  offset?: Vector2;
  /** The room to leave at the viewport's edges. 8 by default. */
  collisionPadding?: number;
}

export interface PopperGeometry {
  anchorPosition: Vector2;
  anchorSize: Vector2;
  contentSize: Vector2;
  viewportRect: Rect;
}

export interface PopperResult {
  /** The content's top left corner, in the coordinates of the geometry. */
  position: Vector2;
  /** The side that was chosen. */
  placement: PopperPlacement;
}

const SIDES_TO_TRY: Record<PopperPlacement, PopperPlacement[]> = {
  top: ["top", "bottom", "right", "left"],
  bottom: ["bottom", "top", "right", "left"],
  left: ["left", "right", "bottom", "top"],
  right: ["right", "left", "bottom", "top"],
};
const ALIGNMENTS: Record<PopperAlign, number> = { start: 0, center: 0.5, end: 1 };

const isVertical = (side: PopperPlacement) => side === "top" || side === "bottom";

/** Says what is wrong with options that come from untyped code. */
export function checkPopperOptions(name: string, { placement, align }: PopperOptions): void {
  if (placement !== undefined && !(placement in SIDES_TO_TRY)) {
    error(`${name}: placement must be "top", "bottom", "left" or "right", got "${placement}"`, 0);
  }
  if (align !== undefined && !(align in ALIGNMENTS)) {
    error(`${name}: align must be "start", "center" or "end", got "${align}"`, 0);
  }
}

/** A gap beside the anchor that is lower than this is no place for a list. */
const LEAST_ROOM = 96;

/** The height to which content that is taller than the viewport must be cut. */
export function heightLimit(geometry: PopperGeometry, options: PopperOptions): number | undefined {
  const { anchorPosition, anchorSize, contentSize, viewportRect } = geometry;
  const padding = options.collisionPadding ?? 8;
  const whole = math.max(viewportRect.Height - 2 * padding, 0);
  if (contentSize.Y <= whole) return undefined;
  if (!isVertical(options.placement ?? "bottom")) return whole;
  const above = anchorPosition.Y - viewportRect.Min.Y;
  const below = viewportRect.Max.Y - anchorPosition.Y - anchorSize.Y;
  const room = math.max(above, below) - padding - offsetsOf(options)[0];
  return math.floor(room >= LEAST_ROOM ? math.min(room, whole) : whole);
}

export function offsetsOf(options: PopperOptions): [gap: number, shift: number] {
  const { X, Y } = options.offset ?? Vector2.zero;
  const wantsVertical = isVertical(options.placement ?? "bottom");
  const gap = options.sideOffset ?? math.abs(wantsVertical ? Y : X);
  return [gap, options.alignOffset ?? (wantsVertical ? X : Y)];
}

function cornerOn(side: PopperPlacement, geometry: PopperGeometry, options: PopperOptions) {
  const { anchorPosition, anchorSize, contentSize } = geometry;
  const [gap, shift] = offsetsOf(options);

  const slack = anchorSize.sub(contentSize).mul(ALIGNMENTS[options.align ?? "center"]);
  const isBefore = side === "top" || side === "left";
  const away = isBefore ? contentSize.mul(-1) : anchorSize;
  const signedGap = isBefore ? -gap : gap;
  return anchorPosition.add(
    isVertical(side)
      ? new Vector2(slack.X + shift, away.Y + signedGap)
      : new Vector2(away.X + signedGap, slack.Y + shift),
  );
}

/**
 * Takes the first side with room: the one asked for, its opposite, then the other two. Failing
 * that, the one that lacks least. The content is then clamped into the viewport.
 */
export function computePopper(geometry: PopperGeometry, options: PopperOptions = {}): PopperResult {
  const padding = Vector2.one.mul(options.collisionPadding ?? 8);
  const least = geometry.viewportRect.Min.add(padding);
  const most = geometry.viewportRect.Max.sub(padding).sub(geometry.contentSize);

  let best: PopperResult | undefined;
  let leastLack = math.huge;
  for (const placement of SIDES_TO_TRY[options.placement ?? "bottom"]) {
    const corner = cornerOn(placement, geometry, options);
    // Content that is larger than the viewport keeps its top left corner in view.
    const position = corner.Min(most).Max(least);
    const pushed = position.sub(corner);
    const lack = math.abs(isVertical(placement) ? pushed.Y : pushed.X);
    if (!best || lack < leastLack) [best, leastLack] = [{ position, placement }, lack];
  }
  return best!;
}
