import type React from "@rbxts/react";
import type { PortalProps } from "../../layer";
import type { PresenceProps } from "../../motion";
import type { AnchoredContentProps } from "../../popper";
import type { PartComponent, PartProps } from "../../runtime";

export interface MenuSubProps extends React.PropsWithChildren {
  open?: boolean;
  defaultOpen?: boolean;
  onOpenChange?: (open: boolean) => void;
}

export interface MenuProps extends MenuSubProps {
  /** Keeps the pointer and the selection from everything else. True by default. */
  modal?: boolean;
}

export type MenuTriggerProps = PartProps<TextButton> & { disabled?: boolean };
export type MenuPortalProps = PortalProps;
export type MenuGroupProps = PartProps<Frame>;
export type MenuLabelProps = PartProps<TextLabel>;
export type MenuSeparatorProps = PartProps<Frame>;
export type MenuItemIndicatorProps = PartProps<Frame> & PresenceProps;

export type MenuContentProps = AnchoredContentProps & {
  /** Whether a step past one end arrives at the other. True by default. */
  loop?: boolean;
};

export interface MenuSelectEvent {
  defaultPrevented: boolean;
  /** Keeps the menu open. */
  readonly preventDefault: () => void;
}

export interface MenuItemContextValue {
  readonly highlighted: boolean;
  readonly disabled: boolean;
}

export type MenuSubTriggerProps = MenuTriggerProps & {
  /** What typeahead matches, in place of the text that the item shows. */
  textValue?: string;
};

export type MenuItemProps = MenuSubTriggerProps & { onSelect?: (event: MenuSelectEvent) => void };

export type MenuCheckboxItemProps = MenuItemProps & {
  checked?: boolean | "indeterminate";
  defaultChecked?: boolean | "indeterminate";
  onCheckedChange?: (checked: boolean) => void;
};

export type MenuRadioGroupProps = MenuGroupProps & {
  value?: string;
  defaultValue?: string;
  onValueChange?: (value: string) => void;
};

export type MenuRadioItemProps = MenuItemProps & { value: string };

/** The parts that Menu and ContextMenu have in common. */
export interface MenuParts {
  readonly Root: PartComponent<MenuProps>;
  readonly Portal: PartComponent<MenuPortalProps>;
  readonly Content: PartComponent<MenuContentProps>;
  readonly Item: PartComponent<MenuItemProps>;
  readonly CheckboxItem: PartComponent<MenuCheckboxItemProps>;
  readonly RadioGroup: PartComponent<MenuRadioGroupProps>;
  readonly RadioItem: PartComponent<MenuRadioItemProps>;
  readonly ItemIndicator: PartComponent<MenuItemIndicatorProps>;
  readonly Group: PartComponent<MenuGroupProps>;
  readonly Label: PartComponent<MenuLabelProps>;
  readonly Separator: PartComponent<MenuSeparatorProps>;
  readonly Sub: PartComponent<MenuSubProps>;
  readonly SubTrigger: PartComponent<MenuSubTriggerProps>;
  readonly SubContent: PartComponent<MenuContentProps>;
}
