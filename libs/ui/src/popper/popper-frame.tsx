import React from "@rbxts/react";
import { scrollIntoView } from "../focus";
import type { UsePopperResult } from "./use-popper";

interface PopperFrameProps extends React.PropsWithChildren {
  popper: UsePopperResult;
  positionedRef: React.RefObject<ScrollingFrame>;
  matchAnchorWidth?: boolean;
  keepInView?: () => GuiObject | undefined;
}

/**
 * What places anchored content, which leaves the content's own Position to its transition. It gives
 * the content its anchor's scale, and has a size only while it scrolls content that is too tall.
 */
export function PopperFrame(props: PopperFrameProps): React.Element {
  const { position, anchorSize, contentSize, anchorScale, viewportScale, maxHeight } = props.popper;
  const scrolls = maxHeight !== false;
  const toOwn = (x: number, y: number) =>
    UDim2.fromOffset(math.round(x / anchorScale), math.round(y / anchorScale));

  React.useLayoutEffect(() => {
    const object = scrolls ? props.keepInView?.() : undefined;
    if (object) scrollIntoView(object);
  }, [maxHeight]);

  return (
    <scrollingframe
      key="Popper"
      ref={props.positionedRef}
      BackgroundTransparency={1}
      BorderSizePixel={0}
      CanvasSize={toOwn(0, scrolls ? contentSize.Y : 0)}
      ClipsDescendants={scrolls}
      InputSink={scrolls ? Enum.InputSink.All : Enum.InputSink.None}
      Position={position}
      ScrollBarThickness={scrolls ? 4 : 0}
      ScrollingDirection={Enum.ScrollingDirection.Y}
      ScrollingEnabled={scrolls}
      Selectable={false}
      Size={scrolls ? toOwn(contentSize.X, maxHeight) : new UDim2()}
    >
      {anchorScale !== viewportScale && <uiscale key="Scale" Scale={anchorScale / viewportScale} />}
      <frame
        key="Width"
        BackgroundTransparency={1}
        Size={toOwn(props.matchAnchorWidth ? anchorSize.X : 0, 0)}
      >
        {props.children}
      </frame>
    </scrollingframe>
  );
}
