import { useLayoutEffect } from "@rbxts/react";
import { useLatest } from "../runtime";
import { bindKeys } from "./bind-keys";
import type { Collection } from "./collection";
import { followSelection } from "./follow-selection";
import { handleListKey, LIST_KEYS } from "./list-keys";
import { Typeahead } from "./typeahead";
import { useCollection } from "./use-collection";

export interface ListOptions {
  /** Whether the list is open. Of the active lists, the last to become so hears the keys. */
  readonly active: boolean;
  readonly loop?: boolean;
  /** Defaults to true. */
  readonly typeahead?: boolean;
  /** Hears the list's keys first, Left and Right among them. Returns true to take one. */
  readonly onKey?: (key: Enum.KeyCode) => boolean;
}

const activeLists = new Array<Collection>();

/** A vertical list with one highlight, moved by pointer, keyboard and gamepad. */
export function useList(options: ListOptions): Collection {
  const list = useCollection(options);
  const latest = useLatest(options);

  useLayoutEffect(() => {
    if (!options.active) return;
    const typeahead = new Typeahead(list);
    activeLists.push(list);
    const stopFollowing = followSelection(list, true);
    const unbind = bindKeys(LIST_KEYS, (key) => {
      if (activeLists[activeLists.size() - 1] !== list) return false;
      if (latest.current.onKey?.(key)) return true;
      return handleListKey(list, latest.current.typeahead === false ? undefined : typeahead, key);
    });
    return () => {
      unbind();
      stopFollowing();
      activeLists.remove(activeLists.indexOf(list));
    };
  }, [options.active]);

  return list;
}
