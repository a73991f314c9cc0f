import { useLayoutEffect, useState } from "@rbxts/react";
import { bindKeys } from "./bind-keys";
import type { Collection, CollectionOptions, Item, ItemOptions } from "./collection";
import { followSelection } from "./follow-selection";
import { moveToEnd } from "./movement";
import { useCollection } from "./use-collection";
import { type ListItemProps, membershipRef, updateItem } from "./use-list-item";

const GuiService = game.GetService("GuiService");
const GROUP_KEYS = [Enum.KeyCode.Home, Enum.KeyCode.End, Enum.KeyCode.Space];

export interface RovingGroupOptions extends CollectionOptions {
  /** The value of the item at which a selection from outside arrives. */
  readonly entryValue?: string;
}

/** Roblox itself activates the selected button for Return and A, but not for Space. */
function handleGroupKey(group: Collection, key: Enum.KeyCode): boolean {
  if (moveToEnd(group, key)) return true;
  const options = group.highlighted?.options;
  if (options && !options.disabled) options.onSelect?.();
  return true;
}

/**
 * Buttons that the selection steps through in order, with Home and End. It leaves across the
 * orientation, and past the ends unless the group loops.
 */
export function useRovingGroup(options: RovingGroupOptions): Collection {
  const group = useCollection(options);

  useLayoutEffect(() => {
    let unbind: (() => void) | undefined;
    const stopFollowing = followSelection(group, false, (item) => {
      if (!item) {
        unbind?.();
        unbind = undefined;
        group.highlight(undefined);
      } else if (!unbind) {
        unbind = bindKeys(GROUP_KEYS, (key) => handleGroupKey(group, key));
        const { entryValue } = group.options as RovingGroupOptions;
        if (entryValue === undefined) return;
        const entry = group.find((other) => other.options.value === entryValue);
        if (entry?.object) GuiService.SelectedObject = entry.object;
      }
    });
    return () => {
      stopFollowing();
      unbind?.();
    };
  }, []);

  return group;
}

export type RovingItemProps = {
  Selectable: boolean;
  ref: ListItemProps["ref"];
  Event: { Activated: () => void };
};

/**
 * The behaviour props of a button in a roving group. `onHighlight` gets no previous item when the
 * selection comes from outside the group.
 */
export function useRovingItem(group: Collection, options: ItemOptions): RovingItemProps {
  const [{ item, ref, Event }] = useState(() => {
    const created: Item = { options };
    const Activated = () => {
      if (!created.options.disabled) created.options.onSelect?.();
    };
    return { item: created, ref: membershipRef(group, created), Event: { Activated } };
  });
  updateItem(group, item, options);
  return { Selectable: !options.disabled, ref, Event };
}
