import React from "@rbxts/react";
import { createStrictContext, useControllableState, useLatest, useTimeout } from "../../runtime";
import { isWarm, useTooltipGroup } from "./provider";

export interface TooltipProps extends React.PropsWithChildren {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** Milliseconds, in place of the provider's. */
  delayDuration?: number;
}

export interface TooltipState {
  open: boolean;
  triggerRef: React.MutableRefObject<GuiObject | undefined>;
  /** Opens or closes, after `delay` milliseconds, in place of any change that was waiting. */
  request: (open: boolean, delay?: number) => void;
  hoverDelay: () => number;
}

const [Provider, useStrictTooltip] = createStrictContext<TooltipState>("Tooltip.Root");
export const useTooltip: (part: string) => TooltipState = useStrictTooltip;

export function TooltipRoot(props: TooltipProps): React.ReactElement {
  const group = useTooltipGroup();
  const latest = useLatest(props);
  const triggerRef = React.useRef<GuiObject>();
  const [open, setOpen] = useControllableState({
    value: props.open,
    defaultValue: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    name: "Tooltip.Root",
  });
  const [waiting, setWaiting] = React.useState<{ open: boolean; delay: number }>();

  const request = React.useCallback((wanted: boolean, delay: number = 0) => {
    setWaiting(delay > 0 ? { open: wanted, delay } : undefined);
    if (delay <= 0) setOpen(wanted);
  }, []);
  useTimeout(() => waiting && request(waiting.open), waiting?.delay, waiting);

  React.useEffect(() => {
    if (!open) return;
    const close = () => request(false);
    group.closeCurrent?.();
    group.closeCurrent = close;
    return () => {
      if (group.closeCurrent === close) group.closeCurrent = undefined;
      group.closedAt = time();
    };
  }, [open, group]);

  const state = React.useMemo(() => {
    const hoverDelay = () =>
      isWarm(group) ? 0 : (latest.current.delayDuration ?? group.delayDuration);
    return { open, triggerRef, request, hoverDelay };
  }, [open, group]);
  return <Provider value={state}>{props.children}</Provider>;
}
