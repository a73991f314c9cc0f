import React, { useMemo } from "@rbxts/react";
import { createStrictContext } from "../../runtime";
import type { MenuItemContextValue } from "./types";

const [Provider, useItemState] = createStrictContext<MenuItemContextValue>("Menu.Item");

export function ItemState(props: React.PropsWithChildren<MenuItemContextValue>): React.Element {
  const { highlighted, disabled } = props;
  const value = useMemo(() => ({ highlighted, disabled }), [highlighted, disabled]);
  return <Provider value={value}>{props.children}</Provider>;
}

/** The state of the item around the caller, to style it by. */
export function useMenuItemContext(): MenuItemContextValue {
  return useItemState("useMenuItemContext");
}
