import React from "@rbxts/react";
import { createAnimator, type Animator } from "./animator";
import type { MotionTargetContract } from "./types";

/** Gives the animator of an instance, and stops it when the instance changes or the component unmounts. */
export function useAnimator(): (
  instance: Instance | undefined,
  target?: MotionTargetContract,
) => Animator | undefined {
  const held = React.useRef<Animator>();
  React.useLayoutEffect(() => () => held.current?.stop(), []);
  return (instance, target) => {
    if (held.current?.instance !== instance) {
      held.current?.stop();
      held.current = instance && createAnimator(instance, target);
    }
    return held.current;
  };
}
