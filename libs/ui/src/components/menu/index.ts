import { definePart, omit, renderPart, type PartComponent } from "../../runtime";
import { createFamily } from "./family";
import { createMenuParts } from "./parts";
import type { MenuParts, MenuTriggerProps } from "./types";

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
