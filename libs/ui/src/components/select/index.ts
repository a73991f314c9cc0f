import type { PortalProps } from "../../layer";
import type { PartProps } from "../../runtime";
import { defineListboxParts, type ListboxParts } from "../listbox";
import type { ListboxItemState } from "../listbox/context";
import { scope, SelectRoot } from "./root";

export const Select: ListboxParts & { readonly Root: typeof SelectRoot } = {
  Root: SelectRoot,
  ...defineListboxParts(scope),
};

/** The state of the item around the caller, to style it by. */
export function useSelectItemContext(): ListboxItemState {
  return scope.useItem("useSelectItemContext");
}

export type SelectPortalProps = PortalProps;
export type SelectGroupProps = PartProps;
export type SelectLabelProps = PartProps<TextLabel>;
export type SelectSeparatorProps = PartProps;
export type SelectItemContextValue = ListboxItemState;
export type {
  ListboxContentProps as SelectContentProps,
  ListboxItemProps as SelectItemProps,
  ListboxTriggerProps as SelectTriggerProps,
  ListboxValueProps as SelectValueProps,
} from "../listbox";
export type { SelectProps } from "./root";
