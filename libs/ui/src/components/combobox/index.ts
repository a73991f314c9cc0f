import type { PortalProps } from "../../layer";
import type { PartProps } from "../../runtime";
import { defineListboxParts, type ListboxParts } from "../listbox";
import type { ListboxItemState } from "../listbox/context";
import { scope } from "./context";
import { ComboboxInput } from "./input";
import { ComboboxRoot } from "./root";

export const Combobox: ListboxParts & {
  readonly Root: typeof ComboboxRoot;
  readonly Input: typeof ComboboxInput;
} = {
  Root: ComboboxRoot,
  Input: ComboboxInput,
  ...defineListboxParts(scope),
};

/** The state of the item around the caller, to style it by. */
export function useComboboxItemContext(): ListboxItemState {
  return scope.useItem("useComboboxItemContext");
}

export type ComboboxPortalProps = PortalProps;
export type ComboboxGroupProps = PartProps;
export type ComboboxLabelProps = PartProps<TextLabel>;
export type ComboboxSeparatorProps = PartProps;
export type ComboboxItemContextValue = ListboxItemState;
export type {
  ListboxContentProps as ComboboxContentProps,
  ListboxItemProps as ComboboxItemProps,
  ListboxTriggerProps as ComboboxTriggerProps,
  ListboxValueProps as ComboboxValueProps,
} from "../listbox";
export type { ComboboxProps } from "./root";
export type { ComboboxInputProps } from "./input";
export { type ComboboxFilterFn, defaultComboboxFilter } from "./root";
