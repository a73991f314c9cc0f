import React from "@rbxts/react";

export interface TooltipProviderProps extends React.PropsWithChildren {
  /** Milliseconds of hovering before a tooltip opens. 700 by default. */
  delayDuration?: number;
  /** For this many milliseconds after one closes, the next opens at once. 300 by default. */
  skipDelayDuration?: number;
}

/** Tooltips that take turns. */
export interface TooltipGroup {
  delayDuration: number;
  skipDelayDuration: number;
  /** Closes the one that is open. */
  closeCurrent?: () => void;
  closedAt: number;
}

const DEFAULTS = { delayDuration: 700, skipDelayDuration: 300, closedAt: -math.huge };
const GroupContext = React.createContext<TooltipGroup>({ ...DEFAULTS });

export function useTooltipGroup(): TooltipGroup {
  return React.useContext(GroupContext);
}

/** Whether the player is going from one tooltip to the next. */
export function isWarm(group: TooltipGroup): boolean {
  if (group.closeCurrent) return true;
  return (time() - group.closedAt) * 1000 < group.skipDelayDuration;
}

export function TooltipProvider(props: TooltipProviderProps): React.ReactElement {
  const [group] = React.useState<TooltipGroup>(() => ({ ...DEFAULTS }));
  group.delayDuration = props.delayDuration ?? DEFAULTS.delayDuration;
  group.skipDelayDuration = props.skipDelayDuration ?? DEFAULTS.skipDelayDuration;
  return <GroupContext.Provider value={group}>{props.children}</GroupContext.Provider>;
}
