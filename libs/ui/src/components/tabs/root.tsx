import React, { useLayoutEffect, useState } from "@rbxts/react";
import { type ActivationMode, type Orientation, useRovingGroup } from "../../collection";
import type { ObjectRef } from "../../layer";
import { useControllableState } from "../../runtime";
import { TabsProvider, type TabsState, useOuterTabs } from "./context";
import { useShoulderButtons } from "./shoulder-buttons";

export type TabsOrientation = Orientation;

export interface TabsProps extends React.PropsWithChildren {
  value?: string;
  /** The first enabled tab by default. */
  defaultValue?: string;
  onValueChange?: (value: string) => void;
  /** Horizontal by default. */
  orientation?: TabsOrientation;
  loop?: boolean;
  /** Automatic by default. */
  activationMode?: ActivationMode;
  /** Whether L1 and R1 switch tabs. True by default. */
  shoulderButtons?: boolean;
}

/** Opens the first enabled tab when none is open, or when the open one goes or is disabled. */
function useFallback({ group, value, choose }: TabsState): void {
  useLayoutEffect(() => {
    // A tab that has yet to mount keeps its claim.
    let isAwaited = value !== undefined;
    const review = () => {
      const open = group.withValue(value);
      if (open) isAwaited = false;
      if (isAwaited || (open && !open.options.disabled)) return;
      const first = group.enabled().shift();
      if (first) choose(first.options.value!);
    };
    review();
    return group.onItemsChanged(review);
  }, [value ?? false]);
}

export function TabsRoot(props: TabsProps): React.Element {
  const { orientation = "horizontal", activationMode = "automatic", loop } = props;
  const [value, choose] = useControllableState<string | undefined>({
    name: "Tabs.Root",
    value: props.value,
    defaultValue: props.defaultValue,
    onChange: (chosen) => props.onValueChange?.(chosen!),
    optional: true,
  });
  const group = useRovingGroup({ orientation, loop, entryValue: value });
  const [panels] = useState(() => new Set<ObjectRef>());
  const depth = (useOuterTabs()?.depth ?? -1) + 1;
  const tabs = { group, value, choose, activationMode, panels, depth };
  useFallback(tabs);
  useShoulderButtons(tabs, props.shoulderButtons ?? true);
  return <TabsProvider value={tabs}>{props.children}</TabsProvider>;
}
