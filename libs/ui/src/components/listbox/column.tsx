import React from "@rbxts/react";
import type { GuiProps } from "../../runtime";
import { hostProps, isUnsized } from "../../runtime/sizing";

const COLUMN = { Size: UDim2.fromScale(1, 0), AutomaticSize: Enum.AutomaticSize.Y };

/** Whether the game lays these children out itself. */
function hasLayout(children: React.ReactNode): boolean {
  return React.Children.toArray(children).some(
    (child) =>
      React.isValidElement(child) &&
      typeIs(child.type, "string") &&
      child.type.lower().sub(-6) === "layout",
  );
}

/** The props with which a part that was given no size stacks its children at its parent's width. */
export function columnUnlessSized(
  props: object,
): { own: GuiProps; defaults: GuiProps } | undefined {
  if (!isUnsized(props)) return undefined;
  const isLaidOut = hasLayout(hostProps(props)?.children as React.ReactNode);
  const layout = isLaidOut ? undefined : <uilistlayout SortOrder={Enum.SortOrder.LayoutOrder} />;
  return { own: { children: layout }, defaults: COLUMN };
}
