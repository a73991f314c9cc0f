import {
  motionDrag,
  motionDuration,
  motionExitDuration,
  motionOffset,
  motionSettle,
  motionTargets,
} from "./tokens";
import type {
  FeedbackEffectConfig,
  MotionProperties,
  MotionTone,
  PresenceMotionConfig,
  ResponseMotionConfig,
} from "./types";

export type MotionPlacement = "top" | "bottom" | "left" | "right";

type Fade = "BackgroundTransparency" | "GroupTransparency";

const DIRECTIONS = { top: [0, -1], bottom: [0, 1], left: [-1, 0], right: [1, 0] };

export function createPlacementOffset(
  placement: MotionPlacement | undefined,
  distance: number,
): UDim2 {
  const [x, y] = DIRECTIONS[placement ?? "bottom"];
  return UDim2.fromOffset(x * distance, y * distance);
}

function between(
  hidden: MotionProperties,
  shown: MotionProperties,
  duration: number,
  tone: MotionTone = "calm",
): PresenceMotionConfig {
  return {
    initial: hidden,
    reveal: { values: shown, intent: { duration, tone } },
    exit: { values: hidden, intent: { duration: motionExitDuration(duration), tone: "calm" } },
  };
}

function slide(fade: Fade, from: UDim2, duration: number, tone?: MotionTone): PresenceMotionConfig {
  const steps = between(
    { Position: from, [fade]: 1 },
    { Position: new UDim2(), [fade]: 0 },
    duration,
    tone,
  );
  return { ...steps, target: motionTargets.offsetWrapper() };
}

function surfaceReveal(fade: Fade) {
  return (offsetY = motionOffset.surface, duration = motionDuration.reveal): PresenceMotionConfig =>
    slide(fade, UDim2.fromOffset(0, offsetY), duration);
}

function popperEntrance(fade: Fade) {
  return (
    placement?: MotionPlacement,
    distance = motionOffset.popper,
    duration = motionDuration.reveal,
  ): PresenceMotionConfig =>
    slide(fade, createPlacementOffset(placement, distance), duration, "responsive");
}

export const createSurfaceRevealRecipe = surfaceReveal("BackgroundTransparency");
export const createCanvasGroupRevealRecipe = surfaceReveal("GroupTransparency");
export const createPopperEntranceRecipe = popperEntrance("BackgroundTransparency");
export const createCanvasGroupPopperEntranceRecipe = popperEntrance("GroupTransparency");

export function createToastRevealRecipe(duration = motionDuration.toast): PresenceMotionConfig {
  return between({ GroupTransparency: 1 }, { GroupTransparency: 0 }, duration);
}

export function createOverlayFadeRecipe(duration = motionDuration.overlay): PresenceMotionConfig {
  return between({ BackgroundTransparency: 1 }, { BackgroundTransparency: 0.5 }, duration);
}

export function createIndicatorRevealRecipe(
  size: UDim2,
  duration = motionDuration.reveal,
): PresenceMotionConfig {
  const hidden = { Size: new UDim2(), BackgroundTransparency: 1 };
  return between(hidden, { Size: size, BackgroundTransparency: 0 }, duration, "expressive");
}

function response(seconds: number, tone: MotionTone) {
  return (duration = seconds): ResponseMotionConfig => ({ settle: { duration, tone } });
}

export const createIndicatorSettleRecipe = response(motionSettle.selection, "responsive");
export const createSelectionResponseRecipe = response(motionSettle.selection, "responsive");
export const createToggleResponseRecipe = response(motionSettle.toggle, "responsive");
export const createProgressResponseRecipe = response(motionSettle.progress, "responsive");
export const createFieldResponseRecipe = response(motionSettle.field, "calm");
export const createToastResponseRecipe = response(motionSettle.toast, "calm");

export function createSliderThumbResponseRecipe(
  isDragging: boolean,
  duration?: number,
): ResponseMotionConfig {
  return response(isDragging ? motionDrag.active : motionDrag.idle, "responsive")(duration);
}

function feedback(seconds: number, recoverScale: number) {
  return (duration = seconds): FeedbackEffectConfig => ({
    accent: { duration, tone: "expressive" },
    recover: { duration: duration * recoverScale, tone: "calm" },
  });
}

export const createPressFeedbackEffect = feedback(0.1, 1.2);
export const createFocusAccentEffect = feedback(0.15, 0.8);
