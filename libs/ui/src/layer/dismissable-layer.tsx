import React, { useLayoutEffect, useRef } from "@rbxts/react";
import { useLatest } from "../runtime";
import { grouped } from "../runtime/slot";
import { isContentAt, markBackdrop } from "./hit-test";
import { LayerScreen } from "./layer-screen";
import { pushLayer } from "./layer-stack";
import { useOpenOrder } from "./open-order";

export interface LayerInteractEvent {
  readonly originalEvent: InputObject;
  defaultPrevented: boolean;
  /** Keeps the layer open. */
  readonly preventDefault: () => void;
}

type Handler = (event: LayerInteractEvent) => void;

export interface DismissHandlers {
  onPointerDownOutside?: Handler;
  /** Runs after `onPointerDownOutside`, with the same event. */
  onInteractOutside?: Handler;
  /** Hears Escape and the gamepad's B. */
  onEscapeKeyDown?: Handler;
}

export const DISMISS_KEYS = [
  "onPointerDownOutside",
  "onInteractOutside",
  "onEscapeKeyDown",
] as const;

export interface ObjectRef {
  readonly current: GuiObject | undefined;
}

export interface DismissableLayerProps extends DismissHandlers, React.PropsWithChildren {
  /** While false, the layer shows its children but neither listens nor blocks. */
  enabled?: boolean;
  /** Keeps the pointer from everything below. */
  modal?: boolean;
  disableOutsidePointerEvents?: boolean;
  /** Whether toasts must come in front of it. By default, if it blocks the pointer. */
  covers?: boolean;
  /** The layer below also hears each press, as it should under a tooltip. */
  passive?: boolean;
  /** The layer below also hears a press outside this one, as it should under a submenu. */
  cascades?: boolean;
  /** What counts as inside. By default, all the children. */
  contentBoundaryRef?: ObjectRef;
  /** Objects elsewhere that also count as inside unless they are blocked, such as the trigger. */
  insideRefs?: ReadonlyArray<ObjectRef>;
  onDismiss?: () => void;
  /** The component to name in errors. */
  name?: string;
}

const blocks = (props: DismissableLayerProps) =>
  props.modal === true || props.disableOutsidePointerEvents === true;

function isInside(props: DismissableLayerProps, screen: GuiBase2d, input: InputObject): boolean {
  const point = new Vector2(input.Position.X, input.Position.Y);
  if (isContentAt(props.contentBoundaryRef?.current ?? screen, point, screen)) return true;
  if (blocks(props) || !props.insideRefs) return false;
  return props.insideRefs.some(({ current }) => !!current && isContentAt(current, point, screen));
}

function interactEvent(originalEvent: InputObject): LayerInteractEvent {
  const event: LayerInteractEvent = {
    originalEvent,
    defaultPrevented: false,
    preventDefault: () => void (event.defaultPrevented = true),
  };
  return event;
}

/** A layer that a press outside it, Escape or B dismisses while it is the top one. */
export function DismissableLayer(props: DismissableLayerProps): React.Element {
  const { enabled = true, name = "DismissableLayer" } = props;
  const latest = useLatest(props);
  const screenRef = useRef<GuiBase2d>();
  const order = useOpenOrder(enabled);

  useLayoutEffect(() => {
    if (!enabled) return;
    return pushLayer({
      order,
      onPress: (input) => {
        const now = latest.current;
        if (!screenRef.current || isInside(now, screenRef.current, input))
          return now.passive === true;
        const event = interactEvent(input);
        now.onPointerDownOutside?.(event);
        now.onInteractOutside?.(event);
        if (!event.defaultPrevented) now.onDismiss?.();
        return now.passive === true || now.cascades === true;
      },
      onBack: (input) => {
        const event = interactEvent(input);
        latest.current.onEscapeKeyDown?.(event);
        if (!event.defaultPrevented) latest.current.onDismiss?.();
      },
      serves: (box) => latest.current.insideRefs?.some(({ current }) => current === box) ?? false,
    });
  }, [enabled, order]);

  return (
    <LayerScreen
      name={name}
      open={enabled}
      screenRef={screenRef}
      covers={props.covers ?? blocks(props)}
    >
      {enabled && blocks(props) && (
        <imagebutton
          key="Blocker"
          ref={markBackdrop}
          AutoButtonColor={false}
          BackgroundTransparency={1}
          InputSink={Enum.InputSink.All}
          // Frees a mouse that a first-person camera has locked.
          Modal
          Selectable={false}
          Size={UDim2.fromScale(1, 1)}
          ZIndex={-1}
        />
      )}
      {grouped(props.children)}
    </LayerScreen>
  );
}
