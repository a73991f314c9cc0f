// Lattice UI also exports these parts by names of their own.
import { Checkbox } from "../components/checkbox";
import { ContextMenu } from "../components/context-menu";
import { Dialog } from "../components/dialog";
import { Menu } from "../components/menu";
import { Popover } from "../components/popover";
import { RadioGroup } from "../components/radio-group";
import { Select } from "../components/select";

export const CheckboxRoot: typeof Checkbox.Root = Checkbox.Root;
export const CheckboxIndicator: typeof Checkbox.Indicator = Checkbox.Indicator;

export const ContextMenuRoot: typeof ContextMenu.Root = ContextMenu.Root;
export const ContextMenuTrigger: typeof ContextMenu.Trigger = ContextMenu.Trigger;
export const ContextMenuPortal: typeof ContextMenu.Portal = ContextMenu.Portal;
export const ContextMenuContent: typeof ContextMenu.Content = ContextMenu.Content;
export const ContextMenuItem: typeof ContextMenu.Item = ContextMenu.Item;
export const ContextMenuGroup: typeof ContextMenu.Group = ContextMenu.Group;
export const ContextMenuLabel: typeof ContextMenu.Label = ContextMenu.Label;
export const ContextMenuSeparator: typeof ContextMenu.Separator = ContextMenu.Separator;

export const DialogRoot: typeof Dialog.Root = Dialog.Root;
export const DialogTrigger: typeof Dialog.Trigger = Dialog.Trigger;
export const DialogPortal: typeof Dialog.Portal = Dialog.Portal;
export const DialogOverlay: typeof Dialog.Overlay = Dialog.Overlay;
export const DialogContent: typeof Dialog.Content = Dialog.Content;
export const DialogClose: typeof Dialog.Close = Dialog.Close;

export const MenuRoot: typeof Menu.Root = Menu.Root;
export const MenuTrigger: typeof Menu.Trigger = Menu.Trigger;
export const MenuPortal: typeof Menu.Portal = Menu.Portal;
export const MenuContent: typeof Menu.Content = Menu.Content;
export const MenuItem: typeof Menu.Item = Menu.Item;
export const MenuGroup: typeof Menu.Group = Menu.Group;
export const MenuLabel: typeof Menu.Label = Menu.Label;
export const MenuSeparator: typeof Menu.Separator = Menu.Separator;

export const PopoverRoot: typeof Popover.Root = Popover.Root;
export const PopoverTrigger: typeof Popover.Trigger = Popover.Trigger;
export const PopoverAnchor: typeof Popover.Anchor = Popover.Anchor;
export const PopoverPortal: typeof Popover.Portal = Popover.Portal;
export const PopoverContent: typeof Popover.Content = Popover.Content;
export const PopoverClose: typeof Popover.Close = Popover.Close;

export const RadioGroupRoot: typeof RadioGroup.Root = RadioGroup.Root;
export const RadioGroupItem: typeof RadioGroup.Item = RadioGroup.Item;
export const RadioGroupIndicator: typeof RadioGroup.Indicator = RadioGroup.Indicator;

export const SelectRoot: typeof Select.Root = Select.Root;
export const SelectTrigger: typeof Select.Trigger = Select.Trigger;
export const SelectPortal: typeof Select.Portal = Select.Portal;
export const SelectContent: typeof Select.Content = Select.Content;
export const SelectItem: typeof Select.Item = Select.Item;
export const SelectGroup: typeof Select.Group = Select.Group;
export const SelectLabel: typeof Select.Label = Select.Label;
export const SelectSeparator: typeof Select.Separator = Select.Separator;
export const SelectValue: typeof Select.Value = Select.Value;
