import type { PartComponent } from "../../runtime";
import { createFamily } from "../menu/family";
import { createMenuParts } from "../menu/parts";
import type * as menu from "../menu/types";
import { createTrigger, type ContextMenuTriggerProps } from "./trigger";

export { useMenuItemContext as useContextMenuItemContext } from "../menu/item-context";
export type { ContextMenuTriggerProps };
export type ContextMenuProps = menu.MenuProps;
export type ContextMenuPortalProps = menu.MenuPortalProps;
export type ContextMenuContentProps = menu.MenuContentProps;
export type ContextMenuItemProps = menu.MenuItemProps;
export type ContextMenuGroupProps = menu.MenuGroupProps;
export type ContextMenuLabelProps = menu.MenuLabelProps;
export type ContextMenuSeparatorProps = menu.MenuSeparatorProps;
export type ContextMenuSelectEvent = menu.MenuSelectEvent;
export type ContextMenuItemContextValue = menu.MenuItemContextValue;

const family = createFamily({ name: "ContextMenu", align: "start", triggerToggles: false });

/** A list of actions that a right click, a long press or a secondary button opens. */
export const ContextMenu: menu.MenuParts & {
  readonly Trigger: PartComponent<ContextMenuTriggerProps>;
} = {
  ...createMenuParts(family),
  Trigger: createTrigger(family),
};
