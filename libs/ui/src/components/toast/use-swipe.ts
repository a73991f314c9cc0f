import React from "@rbxts/react";
import { scaleOf } from "../../../../shared/gui-scale";
import { type BeginDrag, type Drag, useDrag } from "../../runtime";

export type SwipeDirection = "left" | "right" | "up" | "down";

const DIRECTIONS: Record<SwipeDirection, Vector2> = {
  left: new Vector2(-1, 0),
  right: new Vector2(1, 0),
  up: new Vector2(0, -1),
  down: new Vector2(0, 1),
};

interface SwipeOptions {
  enabled: boolean;
  direction: SwipeDirection;
  threshold: number;
  onSwipe: () => void;
}

/** Slides an object with the pointer, one way only. Gives its `InputBegan`, and whether it is held. */
export function useSwipe(options: SwipeOptions): readonly [BeginDrag, boolean] {
  const [held, setHeld] = React.useState(false);
  const moved = React.useRef<{ object: GuiObject; rest: UDim2 }>();
  const axis = DIRECTIONS[options.direction];
  const distanceOf = (drag: Drag) => math.max(0, drag.position.sub(drag.start).Dot(axis));

  const begin = useDrag({
    disabled: !options.enabled,
    onStart: ({ object }) => {
      moved.current ??= { object, rest: object.Position };
      setHeld(true);
    },
    onMove: (drag) => {
      const { X, Y } = axis.mul(distanceOf(drag) / scaleOf(drag.object.Parent));
      if (moved.current) drag.object.Position = moved.current.rest.add(UDim2.fromOffset(X, Y));
    },
    onEnd: (drag, released) => {
      if (released && distanceOf(drag) >= options.threshold) options.onSwipe();
      setHeld(false);
    },
  });

  // What was swiped away leaves from where it was let go. What stays goes back.
  React.useLayoutEffect(() => {
    if (held || !options.enabled || !moved.current) return;
    moved.current.object.Position = moved.current.rest;
    moved.current = undefined;
  });

  return [begin, held];
}
