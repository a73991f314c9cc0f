import type React from "@rbxts/react";
import type { Collection, Item } from "../../collection";
import type { PopperAlign } from "../../popper";
import { createStrictContext } from "../../runtime";

export interface RootState {
  readonly open: boolean;
  readonly modal: boolean;
  readonly triggerRef: React.RefObject<GuiObject>;
  /** Where the pointer opened the menu. Without it, the content goes beside the trigger. */
  readonly point: Vector2 | undefined;
  readonly openAt: (point?: Vector2) => void;
  readonly close: () => void;
}

/** One panel of items: the content, or a submenu's. */
export interface Level {
  readonly open: boolean;
  readonly list: Collection;
  /** The items that lead to a submenu. */
  readonly subTriggers: Set<Item>;
  /** Closes the submenu that is open, if one is. */
  readonly closeSub: React.MutableRefObject<(() => void) | undefined>;
  /** Highlights the triggers that lead here. */
  readonly highlightPath?: () => void;
}

type Provider<T> = React.Provider<T | undefined>;

export interface FamilyOptions {
  readonly name: string;
  readonly align: PopperAlign;
  /** Whether a press on the trigger is left to the trigger, rather than dismissing the menu. */
  readonly triggerToggles: boolean;
}

/** Menu and ContextMenu each have their own contexts, so that one button can open both. */
export interface Family extends FamilyOptions {
  readonly RootProvider: Provider<RootState>;
  readonly useRoot: (part: string) => RootState;
  readonly LevelProvider: Provider<Level>;
  readonly useLevel: (part: string) => Level;
}

export function createFamily(options: FamilyOptions): Family {
  const { name } = options;
  const [RootProvider, useRoot] = createStrictContext<RootState>(`${name}.Root`);
  const [LevelProvider, useLevel] = createStrictContext<Level>(`${name}.Content`);
  return { ...options, RootProvider, useRoot, LevelProvider, useLevel };
}
