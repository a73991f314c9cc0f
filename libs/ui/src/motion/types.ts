export type MotionTempo = "instant" | "swift" | "steady" | "gentle";
export type MotionTone = "calm" | "responsive" | "expressive";

/** How a change feels. `duration`, in seconds, wins over `tempo`. */
export interface MotionIntent {
  duration?: number;
  tempo?: MotionTempo;
  tone?: MotionTone;
}

export type MotionProperties = Record<string, unknown>;

/** What motion may touch. With the role "offset-wrapper", `Position` counts from where the instance rests. */
export interface MotionTargetContract {
  role: "appearance" | "offset-wrapper" | "size-wrapper" | "layout" | "custom";
  label?: string;
  allowProperties?: string[];
  denyProperties?: string[];
}

export interface MotionStep {
  values: MotionProperties;
  intent?: MotionIntent;
}

export interface PresenceMotionConfig {
  target?: MotionTargetContract;
  initial?: MotionProperties;
  reveal?: MotionStep;
  exit?: MotionStep;
}

export interface ResponseMotionConfig {
  target?: MotionTargetContract;
  settle?: MotionIntent;
}

export interface FeedbackEffectConfig {
  target?: MotionTargetContract;
  accent?: MotionIntent;
  recover?: MotionIntent;
}

export interface MotionStateTargets {
  active: MotionProperties;
  inactive: MotionProperties;
}
