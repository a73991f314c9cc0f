import React from "@rbxts/react";
import { useDrag, type BeginDrag, type Drag } from "../../runtime";
import type { SliderModel } from "./context";
import { fractionOf, freeThumb, moveThumb, nearestThumb, snap, type Values } from "./scale";

interface Grip {
  index: number;
  /** From the pointer to the thumb's value, so that a thumb held by its edge does not jump. */
  offset: number;
  before: number;
  /** What the drag last asked for. */
  moved?: Values;
}

function valueAt({ track, scale, isVertical }: SliderModel, point: Vector2): number | undefined {
  if (!track.current) return undefined;
  const { AbsolutePosition: corner, AbsoluteSize: size } = track.current;
  if ((isVertical ? size.Y : size.X) <= 0) return undefined;
  const { X, Y } = point.sub(corner).div(size);
  return scale.min + (isVertical ? 1 - Y : X) * (scale.max - scale.min);
}

/** Drags the thumb that is pressed, or for a press on the track the nearest. */
export function useSliderDrag(slider: SliderModel): BeginDrag {
  const { scale, values } = slider;
  const held = React.useRef<Grip>();

  function onMove({ position }: Drag): void {
    const grip = held.current;
    const pointed = valueAt(slider, position);
    if (!grip || pointed === undefined || grip.index >= values.size()) return;
    const wanted = snap(scale, pointed + grip.offset);
    if (!grip.moved) grip.index = freeThumb(values, grip.index, wanted);
    // `values` may not have caught up with the last move.
    const last = grip.moved?.[grip.index];
    const from = values.map((value, index) => (index === grip.index ? (last ?? value) : value));
    const moved = moveThumb(scale, from, grip.index, wanted);
    if (!moved) return;
    grip.moved = moved;
    slider.change(moved);
  }

  function onStart(drag: Drag): void {
    const pointed = valueAt(slider, drag.start);
    if (pointed === undefined || values.isEmpty()) return;
    const pressed = slider.thumbs.indexOf(drag.object);
    const index = pressed >= 0 ? pressed : nearestThumb(values, pointed);
    const shown = scale.min + fractionOf(scale, values[index]) * (scale.max - scale.min);
    held.current = { index, offset: pressed >= 0 ? shown - pointed : 0, before: values[index] };
    if (pressed < 0) onMove(drag);
  }

  function onEnd(): void {
    const grip = held.current;
    held.current = undefined;
    if (grip?.moved && grip.moved[grip.index] !== grip.before) slider.commit(grip.moved);
  }

  return useDrag({ disabled: slider.disabled, onStart, onMove, onEnd });
}
