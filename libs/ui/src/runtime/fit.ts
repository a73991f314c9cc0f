import React from "@rbxts/react";
import type { PartProps } from "./part";
import type { GuiProps } from "./props";

/** Defaults with which a part that was given no size fits its text or children. */
export function fitUnlessSized(props: object): GuiProps {
  const { asChild, children, Size } = props as PartProps;
  const child = asChild === true && React.isValidElement<GuiProps>(children) && children;
  // A component may size itself, and would be overruled.
  const childIsSized = child && (!typeIs(child.type, "string") || child.props.Size !== undefined);
  return Size !== undefined || childIsSized ? {} : { AutomaticSize: Enum.AutomaticSize.XY };
}
