import React from "@rbxts/react";
import type { Animator } from "./animator";
import { useModeReader } from "./policy";
import type {
  FeedbackEffectConfig,
  MotionIntent,
  MotionProperties,
  MotionStateTargets,
  MotionTargetContract,
  ResponseMotionConfig,
} from "./types";
import { useAnimator } from "./use-animator";

const AT_ONCE: MotionIntent = { duration: 0 };

function differs(values: MotionProperties, previous: MotionProperties): boolean {
  for (const [name, value] of pairs(values)) if (previous[name] !== value) return true;
  return false;
}

/** Starts the instance at `values`, and animates it whenever they change. */
function useGoal<T extends Instance>(
  values: MotionProperties,
  intent: MotionIntent | undefined,
  target: MotionTargetContract | undefined,
): React.MutableRefObject<T | undefined> {
  const ref = React.useRef<T>();
  const readMode = useModeReader();
  const animatorOf = useAnimator();
  const last = React.useRef<{ animator?: Animator; values: MotionProperties }>({ values });

  React.useLayoutEffect(() => {
    const animator = animatorOf(ref.current, target);
    if (animator !== last.current.animator) animator?.play({ values, mode: "none" });
    else if (differs(values, last.current.values))
      animator?.play({ values, intent, mode: readMode() });
    last.current = { animator, values };
  });
  return ref;
}

/** Keeps a part at `values`: by its `transition` if it has one, and otherwise at once. */
export function usePartMotion<T extends Instance = GuiObject>(
  values: MotionProperties,
  transition: ResponseMotionConfig | undefined,
): React.MutableRefObject<T | undefined> {
  return useGoal<T>(values, transition ? transition.settle : AT_ONCE, transition?.target);
}

/** Settles an instance on the properties of its state. */
export function useResponseMotion<T extends Instance = Instance>(
  active: boolean,
  properties: MotionStateTargets,
  config?: ResponseMotionConfig,
): React.MutableRefObject<T | undefined> {
  return useGoal<T>(
    active ? properties.active : properties.inactive,
    config?.settle,
    config?.target,
  );
}

/** Like `useResponseMotion`, with one intent for the way in and another for the way back. */
export function useFeedbackEffect<T extends Instance = Instance>(
  active: boolean,
  properties: MotionStateTargets,
  config?: FeedbackEffectConfig,
): React.MutableRefObject<T | undefined> {
  const intent = active ? config?.accent : config?.recover;
  return useGoal<T>(active ? properties.active : properties.inactive, intent, config?.target);
}
