import React from "@rbxts/react";
import { useLatest } from "../runtime";
import { ClosingContext } from "./closing";
import { useModeReader } from "./policy";
import type { PresenceMotionConfig } from "./types";
import { useAnimator } from "./use-animator";

const UserInputService = game.GetService("UserInputService");

/** The props of a part that comes and goes. */
export interface PresenceProps {
  /** Keeps the part mounted, and hidden, while it is absent. */
  forceMount?: boolean;
  transition?: PresenceMotionConfig;
}

export const PRESENCE_KEYS = ["forceMount", "transition"] as const;

export interface PresenceOptions extends PresenceProps {
  present: boolean;
  /** False holds the reveal at its initial values, as until the part is placed. */
  ready?: boolean;
  onExitComplete?: () => void;
}

export interface PresenceState<T> {
  /** For the instance to animate. */
  ref: React.MutableRefObject<T | undefined>;
  mounted: boolean;
  visible: boolean;
  exiting: boolean;
  /** For the instance: its ref, whether it shows, and that it takes no input while it leaves. */
  props: { ref: PresenceState<T>["ref"]; Visible: boolean; Interactable?: false };
}

function endEditingIn(part: Instance | undefined): void {
  const box = UserInputService.GetFocusedTextBox();
  if (part && box?.IsDescendantOf(part)) box.ReleaseFocus();
}

/** Plays a part's transition as it comes and goes, and keeps it mounted until its exit ends. */
export function usePresence<T extends Instance = GuiObject>(
  options: PresenceOptions,
): PresenceState<T> {
  const { present, transition, ready = true } = options;
  const ref = React.useRef<T>();
  const latest = useLatest(options);
  const readMode = useModeReader();
  const animatorOf = useAnimator();
  // Not state: a part without a transition then comes and goes in one render.
  const shown = React.useRef(false);
  const [, rerender] = React.useState({});
  const exiting = !present && shown.current && transition?.exit !== undefined;

  React.useLayoutEffect(() => {
    const animator = animatorOf(transition && ref.current, transition?.target);
    const { initial, reveal, exit } = transition ?? {};
    if (present) {
      // Coming back during the exit goes on from where that had got to.
      if (initial && !shown.current) animator?.play({ values: initial, mode: "none" });
      shown.current = true;
      if (!ready) animator?.stop();
      else
        animator?.play({
          values: { ...animator.originals, ...reveal?.values },
          intent: reveal?.intent,
          mode: readMode(),
        });
    } else if (shown.current) {
      const onComplete = () => {
        shown.current = false;
        if (exiting) rerender({});
        latest.current.onExitComplete?.();
      };
      if (exiting) endEditingIn(ref.current);
      if (animator && exit)
        return animator.play({ ...exit, mode: readMode(), leaving: true, onComplete });
      animator?.stop();
      onComplete();
    } else {
      animator?.play({ values: exit?.values ?? initial ?? {}, mode: "none" });
    }
  }, [present, ready]);

  const visible = present || exiting;
  const isClosing = React.useContext(ClosingContext) || !present;
  const props = React.useMemo(
    () => ({ ref, Visible: visible, Interactable: isClosing ? (false as const) : undefined }),
    [visible, isClosing],
  );
  return { ref, mounted: visible || options.forceMount === true, visible, exiting, props };
}

/** Animates an instance that stays mounted between the `initial`, `reveal` and `exit` of `config`. */
export function usePresenceMotion<T extends Instance = Instance>(
  present: boolean,
  config: PresenceMotionConfig,
  onExitComplete?: () => void,
): React.MutableRefObject<T | undefined> {
  return usePresence<T>({ present, transition: config, onExitComplete }).ref;
}
