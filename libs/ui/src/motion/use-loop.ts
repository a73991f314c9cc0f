import React from "@rbxts/react";
import type { MotionProperties } from "./types";

const TweenService = game.GetService("TweenService");

export interface Loop {
  from: MotionProperties;
  to: MotionProperties;
  info: TweenInfo;
}

/** Plays `loop` on the instance, or without one leaves it at `rest`. Keep both stable. */
export function useLoop(
  ref: React.RefObject<Instance | undefined>,
  loop: Loop | undefined,
  rest?: MotionProperties,
): void {
  React.useLayoutEffect(() => {
    const instance = ref.current;
    if (!instance) return;
    for (const [name, value] of pairs(loop?.from ?? rest ?? {}))
      (instance as unknown as MotionProperties)[name] = value;
    if (!loop) return;
    const tween = TweenService.Create(instance, loop.info, loop.to);
    tween.Play();
    return () => tween.Cancel();
  }, [loop ?? rest ?? false]);
}
