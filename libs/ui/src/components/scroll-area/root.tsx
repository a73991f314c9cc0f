import React from "@rbxts/react";
import { createStrictContext } from "../../runtime";
import { rangeOf, watchCanvas, type ScrollAreaOrientation } from "./canvas";

export type ScrollAreaType = "auto" | "always" | "scroll";

export interface ScrollAreaProps {
  /** When the bars show: if the content overflows, always, or while it scrolls. */
  type?: ScrollAreaType;
  scrollHideDelayMs?: number;
  children?: React.ReactNode;
}

export interface ScrollAreaContext {
  viewport: ScrollingFrame | undefined;
  setViewport: (viewport: ScrollingFrame | undefined) => void;
  /** 1 on each axis that can scroll, and 0 on the others. */
  overflows: Vector2;
  /** Whether a bar shows, if the area has it. */
  shows: Record<ScrollAreaOrientation, boolean>;
  /** Whether the area has both bars, and both show. */
  hasCorner: boolean;
  /** Each of these lasts until the function that it returns is called. */
  addBar: (orientation: ScrollAreaOrientation) => () => void;
  keepShown: () => () => void;
}

const [Provider, useArea] = createStrictContext<ScrollAreaContext>("ScrollArea.Root");
export const useScrollArea: (part: string) => ScrollAreaContext = useArea;

/** Whether any claim stands, and a function that makes one. */
function useClaims(): [boolean, () => () => void] {
  const [count, setCount] = React.useState(0);
  const claim = React.useCallback(() => {
    setCount((before) => before + 1);
    return () => setCount((before) => before - 1);
  }, []);
  return [count > 0, claim];
}

/** Whether the canvas has moved within the last `delayMs`, not counting while it `isHeld`. */
function useRecentScroll(viewport: ScrollingFrame | undefined, delayMs: number, isHeld: boolean) {
  const [isRecent, setRecent] = React.useState(false);
  React.useEffect(() => {
    if (!viewport) return undefined;
    let timer: thread | undefined;
    const stopTimer = () => {
      if (timer) task.cancel(timer);
      timer = undefined;
    };
    const hide = () => {
      timer = undefined;
      setRecent(false);
    };
    const restart = () => {
      stopTimer();
      if (!isHeld) timer = task.delay(delayMs / 1000, hide);
    };
    const connection = viewport.GetPropertyChangedSignal("CanvasPosition").Connect(() => {
      setRecent(true);
      restart();
    });
    restart();
    return () => {
      connection.Disconnect();
      stopTimer();
    };
  }, [viewport ?? false, delayMs, isHeld]);
  return isRecent;
}

export function ScrollAreaRoot(props: ScrollAreaProps): React.ReactElement {
  const { type: kind = "auto", scrollHideDelayMs = 600 } = props;
  const [viewport, setViewport] = React.useState<ScrollingFrame>();
  const [overflows, setOverflows] = React.useState(Vector2.zero);
  React.useLayoutEffect(() => {
    if (!viewport) return undefined;
    return watchCanvas(viewport, () => setOverflows(rangeOf(viewport).Sign()));
  }, [viewport ?? false]);

  const [isHeld, keepShown] = useClaims();
  const [hasHorizontal, addHorizontal] = useClaims();
  const [hasVertical, addVertical] = useClaims();
  const timed = kind === "scroll" ? viewport : undefined;
  const isAwake = useRecentScroll(timed, scrollHideDelayMs, isHeld) || kind !== "scroll";
  const horizontal = kind === "always" || (isAwake && overflows.X > 0);
  const vertical = kind === "always" || (isAwake && overflows.Y > 0);

  const context: ScrollAreaContext = {
    viewport,
    setViewport,
    overflows,
    shows: { horizontal, vertical },
    hasCorner: horizontal && vertical && hasHorizontal && hasVertical,
    addBar: (orientation) => (orientation === "vertical" ? addVertical() : addHorizontal()),
    keepShown,
  };
  return <Provider value={context}>{props.children}</Provider>;
}
