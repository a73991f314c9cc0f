import { ToggleGroupItem, ToggleGroupRoot } from "./parts";

export type {
  ToggleGroupItemProps,
  ToggleGroupMultipleProps,
  ToggleGroupProps,
  ToggleGroupSingleProps,
  ToggleGroupType,
} from "./parts";

export const ToggleGroup = { Root: ToggleGroupRoot, Item: ToggleGroupItem } as const;
