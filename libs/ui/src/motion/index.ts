export { MotionProvider, useMotionPolicy, useSystemReducedMotion } from "./policy";
export type { MotionMode, MotionPolicy, MotionProviderProps } from "./policy";
export * from "./presence";
export * from "./recipes";
export * from "./tokens";
export type * from "./types";
export * from "./use-presence";
export * from "./use-response";
