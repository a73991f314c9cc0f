import React from "@rbxts/react";
import { exemptFromDismissal, pushLayer } from "../../layer/layer-stack";
import { useOpenOrder } from "../../layer/open-order";
import { type PresenceMotionConfig, usePresence } from "../../motion";
import {
  createStrictContext,
  definePart,
  fitUnlessSized,
  omit,
  renderPart,
  useLatest,
} from "../../runtime";
import type { PartComponent, PartProps } from "../../runtime";
import { useOptionalToastQueue } from "./provider";
import type { ToastRecord } from "./queue";
import { type SwipeDirection, useSwipe } from "./use-swipe";
import { useVisit } from "./use-visit";

const UserInputService = game.GetService("UserInputService");

export type ToastRootProps = PartProps<CanvasGroup> & {
  /** The queued toast to show. The root then hides, removes and finalizes it by itself. */
  id?: string;
  visible?: boolean;
  transition?: PresenceMotionConfig;
  onExitComplete?: () => void;
  /** The player swiped it, pressed B or Escape in it, or used its Action or Close. */
  onDismiss?: () => void;
  swipeDirection?: SwipeDirection;
  /** In pixels. */
  swipeThreshold?: number;
};

interface RootContextValue {
  toast?: ToastRecord;
  dismiss: () => void;
}

const KEYS = [
  "id",
  "visible",
  "transition",
  "onExitComplete",
  "onDismiss",
  "swipeDirection",
  "swipeThreshold",
] as const;

const [Provider, useStrict] = createStrictContext<RootContextValue>("Toast.Root");
export const useToastRoot: (part: string) => RootContextValue = useStrict;

/** Makes the toast the top layer while `active`, so that B does not close a dialog behind it. */
function useBack(active: boolean, onBack: () => void): void {
  const latest = useLatest(onBack);
  const order = useOpenOrder(active);
  React.useLayoutEffect(() => {
    if (!active) return;
    const onBack = () => latest.current();
    return pushLayer({ order, onBack, onPress: () => true, serves: () => false });
  }, [active]);
}

export const ToastRoot: PartComponent<ToastRootProps> = definePart<ToastRootProps>(
  "Toast.Root",
  (props, ref) => {
    const { id } = props;
    const queue = useOptionalToastQueue();
    if (id !== undefined && !queue) error("Toast.Root must be used inside <Toast.Provider>", 0);
    const toast = queue?.toasts.find((queued) => queued.id === id);
    const present = props.visible ?? (id === undefined || (toast !== undefined && !toast.exiting));
    const canDismiss = present && (id !== undefined || props.onDismiss !== undefined);
    const dismiss = () => {
      props.onDismiss?.();
      if (id !== undefined) queue?.remove(id);
    };

    const presence = usePresence({
      present,
      transition: props.transition,
      onExitComplete: () => {
        props.onExitComplete?.();
        if (id !== undefined) queue?.finalize(id);
      },
    });
    const [beginSwipe, held] = useSwipe({
      enabled: canDismiss,
      direction: props.swipeDirection ?? "right",
      threshold: props.swipeThreshold ?? 50,
      onSwipe: dismiss,
    });
    const visited = useVisit(presence.ref, present);
    useBack(visited && canDismiss, dismiss);
    React.useLayoutEffect(() => exemptFromDismissal(presence.ref), []);

    const [hovered, setHovered] = React.useState(false);
    // What is hidden under the mouse hears no `MouseLeave`.
    React.useEffect(() => setHovered(false), [present]);
    const attended = present && (hovered || held || visited);
    React.useEffect(() => (attended ? queue?.pause() : undefined), [attended]);

    const own = {
      ...presence.props,
      Event: {
        InputBegan: beginSwipe,
        // A finger enters too, but may lift without leaving.
        MouseEnter: () =>
          setHovered(UserInputService.GetLastInputType() !== Enum.UserInputType.Touch),
        MouseLeave: () => setHovered(false),
      },
    };
    return (
      <Provider value={{ toast, dismiss }}>
        {renderPart("canvasgroup", omit(props, KEYS), own, ref, {
          Active: true,
          ...fitUnlessSized(props),
        })}
      </Provider>
    );
  },
);
