import React from "@rbxts/react";
import { usePresence, type PresenceProps } from "../../motion";
import { createStrictContext, definePart, omit, renderPart, useDrag } from "../../runtime";
import type { BeginDrag, Drag, PartComponent, PartProps } from "../../runtime";
import { AXES, rangeOf, scrollBy, type ScrollAreaOrientation } from "./canvas";
import { useScrollArea } from "./root";

export type ScrollAreaScrollbarProps = PartProps<Frame> &
  Pick<PresenceProps, "transition"> & { orientation?: ScrollAreaOrientation };
export type ScrollAreaCornerProps = PartProps<Frame>;

export interface Bar {
  orientation: ScrollAreaOrientation;
  thumb: React.MutableRefObject<GuiObject | undefined>;
  beginDrag: BeginDrag;
}

const [Provider, useStrictBar] = createStrictContext<Bar>("ScrollArea.Scrollbar");
export const useBar: (part: string) => Bar = useStrictBar;

const THICKNESS = 8;
const PIXELS_PER_NOTCH = 120;

const CORNER = {
  AnchorPoint: Vector2.one,
  Position: UDim2.fromScale(1, 1),
  Size: UDim2.fromOffset(THICKNESS, THICKNESS),
};

function alongEdge(orientation: ScrollAreaOrientation, hasCorner: boolean) {
  const long = new UDim(1, hasCorner ? -THICKNESS : 0);
  const short = new UDim(0, THICKNESS);
  const edge = Vector2.one.sub(AXES[orientation]);
  return {
    AnchorPoint: edge,
    Position: UDim2.fromScale(edge.X, edge.Y),
    Size: orientation === "vertical" ? new UDim2(short, long) : new UDim2(long, short),
    Selectable: false,
    ZIndex: 2,
  };
}

/** How far the thumb can go within the padding of its parent. */
function travelOf(thumb: GuiObject): Vector2 {
  const track = thumb.FindFirstAncestorWhichIsA("GuiObject")!;
  const free = track.AbsoluteSize.sub(thumb.AbsoluteSize);
  const padding = track.FindFirstChildOfClass("UIPadding");
  if (!padding) return free;
  const { PaddingLeft, PaddingRight, PaddingTop, PaddingBottom } = padding;
  const across = PaddingLeft.Offset + PaddingRight.Offset;
  return free.sub(new Vector2(across, PaddingTop.Offset + PaddingBottom.Offset));
}

export const ScrollAreaScrollbar: PartComponent<ScrollAreaScrollbarProps> = definePart(
  "ScrollArea.Scrollbar",
  (props, ref) => {
    const { orientation = "vertical", transition } = props;
    const { viewport, shows, hasCorner, addBar, keepShown } = useScrollArea("ScrollArea.Scrollbar");
    const axis = AXES[orientation];
    const presence = usePresence({ present: shows[orientation], forceMount: true, transition });
    React.useLayoutEffect(() => addBar(orientation), [orientation]);

    const [isHovered, setHovered] = React.useState(false);
    const [isDragged, setDragged] = React.useState(false);
    const isHeld = presence.visible && (isHovered || isDragged);
    React.useEffect(() => (isHeld ? keepShown() : undefined), [isHeld]);

    const thumb = React.useRef<GuiObject>();
    const grip = React.useRef({ point: Vector2.zero, canvas: Vector2.zero });
    const onMove = ({ position }: Drag) => {
      const travel = thumb.current ? travelOf(thumb.current).Dot(axis) : 0;
      if (!viewport?.ScrollingEnabled || travel <= 0) return;
      const { point, canvas } = grip.current;
      const wanted = canvas.add(position.sub(point).mul(rangeOf(viewport)).div(travel));
      scrollBy(viewport, wanted.sub(viewport.CanvasPosition).mul(axis));
    };
    // A press on the track takes the thumb by its middle.
    const onStart = (drag: Drag) => {
      setDragged(true);
      if (!viewport || !thumb.current) return;
      const { AbsolutePosition: corner, AbsoluteSize: size } = thumb.current;
      const into = drag.start.sub(corner).Dot(axis);
      const point = into >= 0 && into <= size.Dot(axis) ? drag.start : corner.add(size.div(2));
      grip.current = { point, canvas: viewport.CanvasPosition };
      onMove(drag);
    };
    const beginDrag = useDrag({ onStart, onMove, onEnd: () => setDragged(false) });

    const turnWheel = (notches: number) => {
      if (viewport?.ScrollingEnabled) scrollBy(viewport, axis.mul(notches * PIXELS_PER_NOTCH));
    };
    const own = {
      ref: presence.ref,
      Active: true,
      Visible: presence.visible ? undefined : false,
      Event: {
        InputBegan: beginDrag,
        MouseEnter: () => setHovered(true),
        MouseLeave: () => setHovered(false),
        MouseWheelForward: () => turnWheel(-1),
        MouseWheelBackward: () => turnWheel(1),
      },
    };
    const rest = omit(props, ["orientation", "transition"]);
    return (
      <Provider value={{ orientation, thumb, beginDrag }}>
        {renderPart("frame", rest, own, ref, alongEdge(orientation, hasCorner))}
      </Provider>
    );
  },
);

export const ScrollAreaCorner: PartComponent<ScrollAreaCornerProps> = definePart(
  "ScrollArea.Corner",
  (props, ref) => {
    const { hasCorner } = useScrollArea("ScrollArea.Corner");
    return renderPart("frame", props, { Visible: hasCorner ? undefined : false }, ref, CORNER);
  },
);
