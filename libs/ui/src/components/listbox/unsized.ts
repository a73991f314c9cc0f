import React from "@rbxts/react";
import type { GuiProps } from "../../runtime";

/** The props of a part's instance: its child's with `asChild`. Undefined if that is a component. */
export function hostProps(props: object): GuiProps | undefined {
  const { asChild, children } = props as { asChild?: boolean; children?: React.ReactNode };
  if (!asChild) return props as GuiProps;
  if (!React.isValidElement(children) || !typeIs(children.type, "string")) return undefined;
  return children.props as GuiProps;
}

/** Whether nothing gives the part a size, so that Roblox would make it 0 by 0 and unusable. */
export function isUnsized(props: object): boolean {
  const { Size, AutomaticSize } = props as GuiProps;
  if (Size !== undefined || AutomaticSize !== undefined) return false;
  const host = hostProps(props);
  return host !== undefined && host.Size === undefined && host.AutomaticSize === undefined;
}
