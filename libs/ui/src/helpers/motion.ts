import React from "@rbxts/react";
import { type MotionProperties, type MotionTargetContract, usePresence } from "../motion";
import type { PresenceMotionConfig } from "../motion";
import { blend, canBlend, isAllowedBy } from "../motion/animator";

export type PresenceMotionPhase = "exited" | "preparing" | "visible" | "exiting";

export interface MotionPropertyContext {
  target?: MotionTargetContract;
}

export interface PresenceMotionControllerOptions {
  present: boolean;
  config: PresenceMotionConfig;
  /** False holds the reveal until it turns true, or `markReady` is called. */
  ready?: boolean;
  forceMount?: boolean;
  onExitComplete?: () => void;
}

export interface PresenceMotionController<T extends Instance = Instance> {
  ref: React.MutableRefObject<T | undefined>;
  phase: PresenceMotionPhase;
  mounted: boolean;
  ready: boolean;
  present: boolean;
  isExiting: boolean;
  isVisible: boolean;
  markReady: () => void;
}

/** `usePresence`, in Lattice UI's terms. */
export function usePresenceMotionController<T extends Instance = Instance>(
  options: PresenceMotionControllerOptions,
): PresenceMotionController<T> {
  const { present } = options;
  const [isMarked, setMarked] = React.useState(false);
  React.useEffect(() => (present ? () => setMarked(false) : undefined), [present]);
  const markReady = React.useCallback(() => setMarked(true), []);
  const ready = isMarked || options.ready !== false;
  const { ref, mounted, exiting } = usePresence<T>({
    ...options,
    ready,
    transition: options.config,
  });
  const coming = ready ? "visible" : "preparing";
  const phase = present ? coming : exiting ? "exiting" : "exited";
  const isVisible = exiting || phase === "visible";
  return { ref, phase, mounted, ready, present, isExiting: exiting, isVisible, markReady };
}

const propertiesOf = (instance: Instance) => instance as unknown as MotionProperties;

/** Whether the instance has the property, and the context's target lets motion touch it. */
export function validateMotionProperty(
  instance: Instance,
  name: string,
  context?: MotionPropertyContext,
): boolean {
  return isAllowedBy(context?.target, name) && pcall(() => propertiesOf(instance)[name])[0];
}

export function readMotionProperty(
  instance: Instance,
  name: string,
  context?: MotionPropertyContext,
): unknown {
  return validateMotionProperty(instance, name, context) ? propertiesOf(instance)[name] : undefined;
}

/** Says whether it was written. */
export function writeMotionProperty(
  instance: Instance,
  name: string,
  value: unknown,
  context?: MotionPropertyContext,
): boolean {
  return (
    isAllowedBy(context?.target, name) && pcall(() => (propertiesOf(instance)[name] = value))[0]
  );
}

export function applyMotionProperties(
  instance: Instance,
  values: MotionProperties = {},
  context?: MotionPropertyContext,
): void {
  for (const [name, value] of pairs(values)) writeMotionProperty(instance, name, value, context);
}

export function canInterpolateMotionValue(from: unknown, to: unknown): boolean {
  return from === to || (typeOf(from) === typeOf(to) && canBlend(from));
}

/** What cannot be blended changes at the end. */
export function interpolateMotionValue(from: unknown, to: unknown, alpha: number): unknown {
  if (alpha >= 1 || from === to) return to;
  return alpha > 0 && canInterpolateMotionValue(from, to) ? blend(from, to, alpha) : from;
}

/** A datatype prints as the list of its numbers. */
function numbersOf(value: unknown): number[] {
  return tostring(value)
    .split(",")
    .map((part) => tonumber(part.gsub("[{}]", "")[0]) ?? 0 / 0);
}

/** Whether no part of one value is further than `precision` from that of the other. */
export function areMotionValuesEqual(a: unknown, b: unknown, precision = 0.0005): boolean {
  if (a === b || !canInterpolateMotionValue(a, b)) return a === b;
  const others = numbersOf(b);
  return numbersOf(a).every((part, index) => math.abs(part - others[index]) <= precision);
}

export { areMotionValuesEqual as isMotionValueSettled };
