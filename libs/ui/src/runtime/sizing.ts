// Roblox makes an instance with no size 0 by 0, so a part that was given none needs defaults.
import React from "@rbxts/react";
import type { GuiProps } from "./props";

interface PartProps {
  asChild?: boolean;
  children?: React.ReactNode;
  Size?: unknown;
}

const BLOCK = { AutomaticSize: Enum.AutomaticSize.Y, Size: UDim2.fromScale(1, 0) };

const hasSize = (props: GuiProps): boolean =>
  props.Size !== undefined || props.AutomaticSize !== undefined;

/** The props of a part's instance: its child's with `asChild`. Undefined if that is a component. */
export function hostProps(props: object): GuiProps | undefined {
  const { asChild, children } = props as PartProps;
  if (!asChild) return props as GuiProps;
  if (!React.isValidElement(children) || !typeIs(children.type, "string")) return undefined;
  return children.props as GuiProps;
}

/** Whether neither the part nor its instance is given a size. */
export function isUnsized(props: object): boolean {
  const host = hostProps(props);
  return host !== undefined && !hasSize(host) && !hasSize(props as GuiProps);
}

/** Defaults that make a part's own frame as wide as its parent and as tall as its children. */
export function blockUnlessSized(props: PartProps): GuiProps | undefined {
  return !props.asChild && isUnsized(props) ? BLOCK : undefined;
}

/** Defaults with which a part that was given no size fits its text or children. */
export function fitUnlessSized(props: object): GuiProps {
  const { children, Size } = props as PartProps;
  const host = hostProps(props);
  // A component may size itself, and would be overruled.
  const hostIsSized = host ? host.Size !== undefined : React.isValidElement(children);
  return Size !== undefined || hostIsSized ? {} : { AutomaticSize: Enum.AutomaticSize.XY };
}
