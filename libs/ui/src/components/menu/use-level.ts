import { useEffect, useMemo, useRef, useState } from "@rbxts/react";
import { enterAt, holdsSelection, useList, type Item } from "../../collection";
import type { GuiProps } from "../../runtime";
import type { Level } from "./family";

const UserInputService = game.GetService("UserInputService");

/** How the player came into a level. Keys need an item to start from; a pointer does not. */
export type Entry = "keys" | "pointer";

export function currentEntry(): Entry {
  const device = UserInputService.GetLastInputType().Name;
  return device === "Keyboard" || device.sub(1, 7) === "Gamepad" ? "keys" : "pointer";
}

export interface LevelOptions {
  readonly open: boolean;
  /** Unset while the keys belong to the level above. */
  readonly entry: Entry | undefined;
  readonly loop: boolean | undefined;
  readonly onLeft?: () => void;
  readonly highlightPath?: () => void;
}

export interface LevelBehavior {
  readonly level: Level;
  /** The behaviour props of the panel. */
  readonly own: GuiProps;
  readonly initialFocus: () => GuiObject | undefined;
}

/** The highlight and the keys of one panel. */
export function useLevelBehavior(options: LevelOptions): LevelBehavior {
  const { open, entry, loop = true, highlightPath } = options;
  const active = open && entry !== undefined;
  const [subTriggers] = useState(() => new Set<Item>());
  const closeSub = useRef<() => void>();

  const list = useList({ active, loop, onKey: (key) => stepSideways(key) });
  const start = () => list.highlighted ?? list.enabled()[0];

  function stepSideways(key: Enum.KeyCode): boolean {
    const item = list.highlighted;
    if (key === Enum.KeyCode.Right || key === Enum.KeyCode.DPadRight) {
      if (item && subTriggers.has(item) && !item.options.disabled) item.options.onSelect?.();
    } else if (key === Enum.KeyCode.Left || key === Enum.KeyCode.DPadLeft) {
      (closeSub.current ?? options.onLeft)?.();
    } else return false;
    return true;
  }

  useEffect(() => {
    if (active) enterAt(list, entry === "keys" ? start() : list.highlighted);
    else list.highlight(undefined);
  }, [active]);

  const MouseLeave = () => {
    if (!closeSub.current && !holdsSelection(list)) list.highlight(undefined);
  };

  return {
    level: useMemo(() => ({ open, list, subTriggers, closeSub, highlightPath }), [open]),
    // Hovering otherwise passes through to the items of a panel that this one overlaps.
    own: { InputSink: Enum.InputSink.All, Event: { MouseLeave } },
    initialFocus: () => start()?.object,
  };
}
