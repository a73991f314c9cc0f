import type { OptionGroup } from "../../collection";
import type { ObjectRef } from "../../layer";
import { createStrictContext } from "../../runtime";

export interface TabsState extends OptionGroup {
  readonly value?: string;
  /** Each `Tabs.Content`, whether it shows or not. */
  readonly panels: Set<ObjectRef>;
  /** How many other tabs these are inside. */
  readonly depth: number;
}

export const [TabsProvider, useTabs, useOuterTabs] = createStrictContext<TabsState>("Tabs.Root");
