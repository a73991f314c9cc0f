import type { MotionTargetContract } from "./types";

/** Seconds that a reveal takes. */
export const motionDuration = { reveal: 0.12, overlay: 0.15, toast: 0.14 };
/** Seconds that a change of state takes. */
export const motionSettle = {
  selection: 0.1,
  field: 0.1,
  toggle: 0.08,
  progress: 0.12,
  toast: 0.14,
};
/** Seconds by which a thumb follows, during a drag and after it. */
export const motionDrag = { active: 0.03, idle: 0.04 };
/** Pixels that a reveal travels. */
export const motionOffset = { popper: 10, surface: 8 };

/** An exit takes this share of the time of its reveal. */
export const MOTION_EXIT_SCALE = 0.8;

export function motionExitDuration(revealDuration: number): number {
  return revealDuration * MOTION_EXIT_SCALE;
}

export function createMotionTargetContract(
  role: MotionTargetContract["role"],
  options?: Omit<MotionTargetContract, "role">,
): MotionTargetContract {
  return { ...options, role };
}

function targetOf(role: MotionTargetContract["role"]): (label?: string) => MotionTargetContract {
  return (label) => ({ role, label });
}

export const motionTargets = {
  appearance: targetOf("appearance"),
  offsetWrapper: targetOf("offset-wrapper"),
  sizeWrapper: targetOf("size-wrapper"),
  layout: targetOf("layout"),
  custom: (options: Omit<MotionTargetContract, "role">): MotionTargetContract =>
    createMotionTargetContract("custom", options),
};
