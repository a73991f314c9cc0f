import React from "@rbxts/react";
import { definePart, omit, renderPart, type PartComponent, type PartProps } from "../../runtime";
import { useBar } from "./bar";
import { AXES, rangeOf, watchCanvas, type ScrollAreaOrientation } from "./canvas";
import { useScrollArea } from "./root";

export type ScrollAreaThumbProps = PartProps<Frame> & {
  /** Optional: a thumb lies as its scrollbar does. */
  orientation?: ScrollAreaOrientation;
};

/** However long the content, the thumb keeps this many pixels to be held by. */
const LEAST_LENGTH = 18;

export const ScrollAreaThumb: PartComponent<ScrollAreaThumbProps> = definePart(
  "ScrollArea.Thumb",
  (props, ref) => {
    const { viewport, overflows } = useScrollArea("ScrollArea.Thumb");
    const { orientation, thumb, beginDrag } = useBar("ScrollArea.Thumb");
    const axis = AXES[orientation];

    // A binding, so that scrolling renders nothing.
    const [view, setView] = React.useBinding({ progress: Vector2.zero, share: 1 });
    React.useLayoutEffect(() => {
      if (!viewport) return undefined;
      return watchCanvas(viewport, () => {
        const range = rangeOf(viewport).Dot(axis);
        if (range === 0) return;
        const window = viewport.AbsoluteWindowSize.Dot(axis);
        const progress = math.clamp(viewport.CanvasPosition.Dot(axis) / range, 0, 1);
        setView({ progress: axis.mul(progress), share: window / (window + range) });
      });
    }, [viewport ?? false, axis]);

    const sizeOf = (share: number) => {
      const long = new UDim(share, math.round(LEAST_LENGTH * (1 - share)));
      const full = new UDim(1, 0);
      return orientation === "vertical" ? new UDim2(full, long) : new UDim2(long, full);
    };
    const own = {
      ref: thumb,
      Visible: overflows.Dot(axis) > 0 ? undefined : false,
      AnchorPoint: view.map(({ progress }) => progress),
      Position: view.map(({ progress }) => UDim2.fromScale(progress.X, progress.Y)),
      Size: view.map(({ share }) => sizeOf(share)),
      Event: { InputBegan: beginDrag },
    };
    return renderPart("frame", omit(props, ["orientation"]), own, ref, { Selectable: false });
  },
);
