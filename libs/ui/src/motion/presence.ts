import React from "@rbxts/react";
import { useLatest, useTimeout } from "../runtime";

export interface PresenceRenderState {
  isPresent: boolean;
  /** Call when your exit animation has ended. */
  onExitComplete: () => void;
}

export type PresenceRender = (state: PresenceRenderState) => React.ReactElement | undefined;

export interface PresenceComponentProps {
  present: boolean;
  /** How long to wait for `onExitComplete` before unmounting anyway. */
  exitFallbackMs?: number;
  onExitComplete?: () => void;
  children?: PresenceRender;
  render?: PresenceRender;
}

const EXIT_FALLBACK_MS = 1000;

/** Keeps what it renders mounted after `present` turns false, until that reports the end of its exit. */
export function Presence(props: PresenceComponentProps): React.ReactElement | undefined {
  const { present, exitFallbackMs = EXIT_FALLBACK_MS } = props;
  const latest = useLatest(props);
  const shown = React.useRef(present);
  const [, rerender] = React.useState({});
  if (present) shown.current = true;

  const onExitComplete = React.useCallback(() => {
    if (latest.current.present || !shown.current) return;
    shown.current = false;
    rerender({});
    latest.current.onExitComplete?.();
  }, []);
  useTimeout(onExitComplete, !present && shown.current ? exitFallbackMs : undefined);

  if (!shown.current) return undefined;
  return (props.render ?? props.children)?.({ isPresent: present, onExitComplete });
}
