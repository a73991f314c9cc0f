import { definePart, omit, renderPart, type PartComponent } from "../../runtime";
import { createFamily } from "./family";
import { createMenuParts } from "./parts";
import type {
  MenuContentProps,
  MenuGroupProps,
  MenuItemProps,
  MenuLabelProps,
  MenuParts,
  MenuPortalProps,
  MenuProps,
  MenuSeparatorProps,
  MenuTriggerProps,
} from "./types";

export { useMenuItemContext } from "./item-context";
export type * from "./types";

const family = createFamily({ name: "Menu", align: "center", triggerToggles: true });

const Trigger = definePart<MenuTriggerProps>("Menu.Trigger", (props, ref) => {
  const root = family.useRoot("Menu.Trigger");
  const enabled = props.disabled !== true;
  function Activated() {
    if (root.open) root.close();
    else if (enabled) root.openAt();
  }
  const own = { ref: root.triggerRef, Active: enabled, Selectable: enabled, Event: { Activated } };
  return renderPart("textbutton", omit(props, ["disabled"]), own, ref);
});

/** A list of actions that a button opens. */
export const Menu: MenuParts & { readonly Trigger: PartComponent<MenuTriggerProps> } = {
  ...createMenuParts(family),
  Trigger,
};

export const MenuRoot: PartComponent<MenuProps> = Menu.Root;
export const MenuTrigger: PartComponent<MenuTriggerProps> = Menu.Trigger;
export const MenuPortal: PartComponent<MenuPortalProps> = Menu.Portal;
export const MenuContent: PartComponent<MenuContentProps> = Menu.Content;
export const MenuItem: PartComponent<MenuItemProps> = Menu.Item;
export const MenuGroup: PartComponent<MenuGroupProps> = Menu.Group;
export const MenuLabel: PartComponent<MenuLabelProps> = Menu.Label;
export const MenuSeparator: PartComponent<MenuSeparatorProps> = Menu.Separator;
