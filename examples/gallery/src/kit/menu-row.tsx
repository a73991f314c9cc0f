import React from "@rbxts/react";
import { useMenuItemContext } from "@studless/ui";
import { Item } from "./controls";

type Props = Parameters<typeof Item>[0];

/** An `Item` that shows the state of the menu item around it. */
export const MenuRow = React.forwardRef<TextButton, Props>((props, ref) => {
  const { highlighted, disabled } = useMenuItemContext();
  return <Item {...props} ref={ref} highlighted={highlighted} muted={disabled} />;
});
