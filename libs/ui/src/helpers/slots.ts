import React from "@rbxts/react";
import { type AnyRef, type GuiProps, omit } from "../runtime";
import { splitChildren } from "../runtime/slot";

export type PassthroughProps<T extends Instance = GuiObject> = React.InstanceProps<T>;

export interface SlotChildren {
  /** The one child that is no UI modifier, if there is exactly one. */
  target: React.ReactElement<GuiProps> | undefined;
  modifiers: React.ReactElement[];
}

/** The props that a part hands on to its instance. */
export function getPassthroughProps<T extends Instance = GuiObject>(
  props: object,
  ownKeys: readonly string[],
): PassthroughProps<T> {
  return omit(props as GuiProps, ownKeys) as PassthroughProps<T>;
}

/** The same props, typed for `Slot`. */
export function toSlotProps<T extends Instance>(props: PassthroughProps<T>): GuiProps {
  return props as GuiProps;
}

/** The value, if it is a ref object or a ref callback. */
export function toRef<T>(value: unknown): AnyRef<T> {
  return typeIs(value, "function") || typeIs(value, "table") ? (value as AnyRef<T>) : undefined;
}

export function getElementRef<T>(element: React.ReactElement): AnyRef<T> {
  return toRef((element as { ref?: unknown }).ref);
}

export function resolveSlotChildren(children: React.ReactNode): SlotChildren {
  const [targets, modifiers] = splitChildren(children);
  return { target: targets.size() === 1 ? targets[0] : undefined, modifiers };
}

export function getSlotChild(children: React.ReactNode): SlotChildren["target"] {
  return resolveSlotChildren(children).target;
}

/** Children for the target: the modifiers that stood beside it, and then its own. */
export function mergeSlotModifiers(
  modifiers: React.ReactElement[],
  children: React.ReactNode,
): React.ReactNode {
  return modifiers.isEmpty() ? children : [...modifiers, ...React.Children.toArray(children)];
}
