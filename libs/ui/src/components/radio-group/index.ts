import { RadioGroupIndicator, RadioGroupItem, RadioGroupRoot } from "./parts";

export type {
  RadioGroupIndicatorProps,
  RadioGroupItemProps,
  RadioGroupOrientation,
  RadioGroupProps,
} from "./parts";

export const RadioGroup = {
  Root: RadioGroupRoot,
  Item: RadioGroupItem,
  Indicator: RadioGroupIndicator,
} as const;
