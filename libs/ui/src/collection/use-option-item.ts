import type { Collection } from "./collection";
import { type RovingItemProps, useRovingItem } from "./use-roving-group";

/** Whether moving the selection to an item chooses it, or only a press does. */
export type ActivationMode = "automatic" | "manual";

/** A roving group in which exactly one item is chosen. */
export interface OptionGroup {
  readonly group: Collection;
  readonly activationMode: ActivationMode;
  readonly choose: (value: string) => void;
}

/** The behaviour props of a tab or a radio button. Entering the group never chooses. */
export function useOptionItem(
  { group, activationMode, choose }: OptionGroup,
  value: string,
  disabled: boolean | undefined,
): RovingItemProps {
  return useRovingItem(group, {
    value,
    disabled,
    onSelect: () => choose(value),
    onHighlight: (previous) => {
      if (previous && activationMode === "automatic") choose(value);
    },
  });
}
