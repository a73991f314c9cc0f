import { useState } from "@rbxts/react";
import { type Collection, type Item, type ItemOptions, selectItem } from "./collection";
import { moveTo } from "./movement";

/** The behaviour props of an item's button. */
export type ListItemProps = {
  Selectable: boolean;
  ref: (object: GuiObject | undefined) => void;
  Event: { Activated: () => void; MouseMoved: () => void };
};

export interface ListItem {
  readonly item: Item;
  readonly highlighted: boolean;
  readonly props: ListItemProps;
}

/** The ref by which an item joins and leaves its collection. */
export function membershipRef(collection: Collection, item: Item): ListItemProps["ref"] {
  return (object) => {
    if (object === item.object) return;
    const wasHighlighted = collection.highlighted === item;
    if (item.object) collection.remove(item);
    if (object) collection.add(item, object);
    else if (wasHighlighted) item.showHighlight?.(false);
  };
}

/** Gives an item the options of this render. */
export function updateItem(collection: Collection, item: Item, options: ItemOptions): void {
  const { disabled, textValue } = item.options;
  if (options.disabled !== disabled || options.textValue !== textValue) collection.itemsChanged();
  item.options = options;
}

function createItemProps(list: Collection, item: Item): ListItemProps {
  return {
    Selectable: true,
    ref: membershipRef(list, item),
    Event: {
      Activated: () => {
        if (item.options.disabled) return;
        moveTo(list, item, false);
        selectItem(item);
      },
      // Not `MouseEnter`: rows that scroll under a still mouse must not take the highlight.
      MouseMoved: () => {
        if (!item.options.disabled && list.highlighted !== item) moveTo(list, item, false);
      },
    },
  };
}

/** Makes a button an item of a list. It renders again only when its own highlight changes. */
export function useListItem(list: Collection, options: ItemOptions): ListItem {
  // One hook holds everything, since a long list pays for each hook in every row.
  const [state, setState] = useState((): ListItem => {
    const item: Item = {
      options,
      showHighlight: (highlighted) => setState({ item, highlighted, props }),
    };
    const props = createItemProps(list, item);
    return { item, highlighted: false, props };
  });
  updateItem(list, state.item, options);
  // A render that its highlight did not cause comes from above, and may have moved it.
  if (state.item.wasHighlighted === state.highlighted) list.itemsChanged();
  state.item.wasHighlighted = state.highlighted;
  if (!options.disabled) return state;
  return { item: state.item, highlighted: false, props: { ...state.props, Selectable: false } };
}
