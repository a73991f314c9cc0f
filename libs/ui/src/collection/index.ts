export { bindKeys } from "./bind-keys";
export type { Collection, Item, ItemOptions, Orientation } from "./collection";
export { STEPS } from "./list-keys";
export { enterAt, holdsSelection, moveTo } from "./movement";
export { type ListOptions, useList } from "./use-list";
export { type ListItem, useListItem } from "./use-list-item";
export { type RovingGroupOptions, useRovingGroup, useRovingItem } from "./use-roving-group";
export { type Choice, type ChoiceType, useChoices } from "./use-choices";
export { type ActivationMode, type OptionGroup, useOptionItem } from "./use-option-item";
