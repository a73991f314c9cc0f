import type React from "@rbxts/react";
import type { Collection, Item } from "../../collection";
import { createStrictContext } from "../../runtime";

/** What the items of a Select or Combobox need from their root. */
export interface Listbox {
  readonly list: Collection;
  readonly values: readonly string[];
  readonly choose: (value: string, text: string) => void;
  /** Told the text of each chosen item, so that the root can show it. */
  readonly reportText: (value: string, text: string) => void;
  /** The item to highlight when the list opens. */
  readonly entry: () => Item | undefined;
  /** Whether an item with this text is listed. */
  readonly matches?: (text: string) => boolean;
}

/** What the other parts need. It changes more often, so items do not read it. */
export interface ListboxState {
  readonly open: boolean;
  readonly setOpen: (open: boolean) => void;
  readonly disabled: boolean;
  /** The texts of the chosen items. */
  readonly texts: readonly string[];
  readonly placeholder?: string;
  readonly triggerRef: React.MutableRefObject<GuiObject | undefined>;
  readonly inputRef?: React.MutableRefObject<TextBox | undefined>;
}

export interface ListboxItemState {
  readonly highlighted: boolean;
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** Select and Combobox each have their own, so that errors name the right root. */
export class ListboxScope {
  readonly ListboxProvider: React.Provider<Listbox | undefined>;
  readonly StateProvider: React.Provider<ListboxState | undefined>;
  readonly ItemProvider: React.Provider<ListboxItemState | undefined>;
  readonly useListbox: (part: string) => Listbox;
  readonly useState: (part: string) => ListboxState;
  readonly useItem: (part: string) => ListboxItemState;

  constructor(readonly name: string) {
    [this.ListboxProvider, this.useListbox] = createStrictContext<Listbox>(`${name}.Root`);
    [this.StateProvider, this.useState] = createStrictContext<ListboxState>(`${name}.Root`);
    [this.ItemProvider, this.useItem] = createStrictContext<ListboxItemState>(`${name}.Item`);
  }
}
