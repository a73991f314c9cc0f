import { useCallback, useLayoutEffect, useState } from "@rbxts/react";
import { scaleOf } from "../../../shared/gui-scale";
import { useRefTarget } from "../focus/use-ref-target";
import type { ObjectRef } from "../layer";
import { useLatest } from "../runtime";
import { computePopper, heightLimit, offsetsOf } from "./compute-popper";
import type { PopperOptions, PopperPlacement } from "./compute-popper";
import { subscribeAnchor, subscribeContent } from "./observers";

export interface UsePopperOptions extends PopperOptions {
  anchorRef?: ObjectRef;
  /** A point to anchor to instead, in the coordinates of `AbsolutePosition`. */
  anchorPosition?: Vector2;
  contentRef: ObjectRef;
  /** What is given the position, if not the content. Its parent is the viewport. */
  positionedRef?: ObjectRef;
  enabled?: boolean;
  /** Places content that is taller than the viewport as if it were cut to `maxHeight`. */
  scrolls?: boolean;
}

interface Placed {
  position: UDim2;
  placement: PopperPlacement;
  anchorSize: Vector2;
  contentSize: Vector2;
  isPositioned: boolean;
  /** Screen pixels to one of the anchor's own, and to one of the viewport's. */
  anchorScale: number;
  viewportScale: number;
  /** In screen pixels, if the content is too tall and `scrolls`. */
  maxHeight: number | false;
}

export interface UsePopperResult extends Placed {
  anchorPoint: Vector2;
  /** Measures again. Moves and resizes are followed without it. */
  update: () => void;
}

function viewportOf(options: UsePopperOptions): GuiBase2d | undefined {
  const positioned = (options.positionedRef ?? options.contentRef).current;
  return positioned?.FindFirstAncestorWhichIsA("GuiBase2d");
}

function place(options: UsePopperOptions): Placed | undefined {
  const anchor = options.anchorPosition ? undefined : options.anchorRef?.current;
  const anchorPosition = options.anchorPosition ?? anchor?.AbsolutePosition;
  const contentSize = options.contentRef.current?.AbsoluteSize;
  const viewport = viewportOf(options);
  if (!anchorPosition || !contentSize || !viewport) return undefined;

  const origin = viewport.AbsolutePosition;
  const anchorSize = anchor?.AbsoluteSize ?? Vector2.zero;
  // What is above zero lies under Roblox's top bar.
  const viewportRect = new Rect(origin.Max(Vector2.zero), origin.add(viewport.AbsoluteSize));
  const geometry = { anchorPosition, anchorSize, contentSize, viewportRect };
  const viewportScale = scaleOf(viewport);
  const anchorScale = options.anchorRef?.current
    ? scaleOf(options.anchorRef.current)
    : viewportScale;
  const [sideOffset, alignOffset] = offsetsOf(options).map((offset) => offset * anchorScale);
  const scaled = { ...options, sideOffset, alignOffset };
  const maxHeight = options.scrolls === true && (heightLimit(geometry, scaled) ?? false);
  if (maxHeight !== false) geometry.contentSize = new Vector2(contentSize.X, maxHeight);
  const { position, placement } = computePopper(geometry, scaled);
  const { X, Y } = position.sub(origin).div(viewportScale);
  return {
    position: UDim2.fromOffset(math.round(X), math.round(Y)),
    placement,
    anchorSize,
    contentSize,
    isPositioned: true,
    anchorScale,
    viewportScale,
    maxHeight,
  };
}

function isSame(a: Placed, b: Placed): boolean {
  for (const [key, value] of pairs(a)) if (b[key] !== value) return false;
  return true;
}

/** Where content goes beside its anchor. Follows both, and the viewport, as they change. */
export function usePopper(options: UsePopperOptions): UsePopperResult {
  const { enabled = true, placement = "bottom", align, anchorPosition } = options;
  const { sideOffset, alignOffset, offset, collisionPadding } = options;
  const anchor = useRefTarget(options.anchorRef);
  const content = useRefTarget(options.contentRef);
  const latest = useLatest(options);
  const [placed, setPlaced] = useState<Placed>(() => ({
    position: new UDim2(),
    placement,
    // Content that takes the anchor's width is then measured at that width from the start.
    anchorSize: options.anchorRef?.current?.AbsoluteSize ?? Vector2.zero,
    contentSize: Vector2.zero,
    isPositioned: false,
    anchorScale: scaleOf(options.anchorRef?.current),
    viewportScale: 1,
    maxHeight: false,
  }));

  const update = useCallback(() => {
    const now = place(latest.current);
    if (now) setPlaced((before) => (isSame(before, now) ? before : now));
  }, []);

  useLayoutEffect(() => {
    if (!enabled || !content) return;
    const stops = [
      subscribeContent(content, update),
      subscribeAnchor(anchor, update),
      subscribeAnchor(viewportOf(latest.current), update),
    ];
    return () => stops.forEach((stop) => stop());
  }, [enabled, anchor ?? false, content ?? false]);

  // One string, because a list of dependencies cannot hold nils in Luau.
  const request = `${placement} ${align} ${anchorPosition} ${sideOffset} ${alignOffset} ${offset} ${collisionPadding}`;
  useLayoutEffect(() => {
    if (enabled && content) update();
  }, [enabled, request, anchor ?? false, content ?? false]);

  return { ...placed, anchorPoint: Vector2.zero, update };
}
