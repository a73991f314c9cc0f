import type { Orientation } from "../focus/links";
import { claimPress } from "../runtime";

export type { Orientation };

/** What an item tells its collection. Each render replaces it. */
export interface ItemOptions {
  readonly value?: string;
  /** What typeahead matches. Without it, the text that the item shows. */
  readonly textValue?: string;
  readonly disabled?: boolean;
  /** Called when the item is clicked, tapped or confirmed by key or button. */
  readonly onSelect?: () => void;
  /** Called when the highlight arrives, with the item that had it. */
  readonly onHighlight?: (previous: Item | undefined) => void;
}

export interface Item {
  options: ItemOptions;
  object?: GuiObject;
  /** As of its last render. */
  wasHighlighted?: boolean;
  /** Renders the item again, if it shows the highlight. */
  readonly showHighlight?: (highlighted: boolean) => void;
}

/** Chooses an item of a list, unless it is disabled or has been chosen in this frame. */
export function selectItem(item: Item | undefined): void {
  if (item?.object && !item.options.disabled && claimPress(item.object)) item.options.onSelect?.();
}

export interface CollectionOptions {
  readonly orientation?: Orientation;
  /** Whether a step past one end arrives at the other. */
  readonly loop?: boolean;
  /** Lets the selection go to whatever is nearest, in place of the next item. */
  readonly spatial?: boolean;
}

/** The items of a list or group, and the highlighted one. It lives outside React's state. */
export class Collection {
  highlighted?: Item;
  private readonly arrival = new Map<Item, number>();
  private readonly byObject = new Map<GuiObject, Item>();
  private readonly listeners = new Set<() => void>();
  private arrivals = 0;
  private changePending = false;

  constructor(public options: CollectionOptions) {}

  add(item: Item, object: GuiObject): void {
    item.object = object;
    this.arrival.set(item, this.arrivals++);
    this.byObject.set(object, item);
    this.itemsChanged();
  }

  remove(item: Item): void {
    if (item.object) this.byObject.delete(item.object);
    item.object = undefined;
    this.arrival.delete(item);
    if (this.highlighted === item) this.highlighted = undefined;
    this.itemsChanged();
  }

  /** Tells the listeners, once for all the items of a commit. */
  itemsChanged(): void {
    if (this.changePending || this.listeners.isEmpty()) return;
    this.changePending = true;
    task.defer(() => {
      this.changePending = false;
      for (const listener of [...this.listeners]) listener();
    });
  }

  onItemsChanged(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
    };
  }

  itemOf(object: GuiObject | undefined): Item | undefined {
    return object && this.byObject.get(object);
  }

  /** The item with this value, even if it is disabled. */
  withValue(value: string | undefined): Item | undefined {
    for (const [item] of this.arrival) {
      if (item.options.value === value) return item;
    }
  }

  /** Every item, in no order. */
  all(): Item[] {
    return [...this.arrival].map(([item]) => item);
  }

  /** Any enabled item that passes the test. */
  find(test: (item: Item) => boolean): Item | undefined {
    for (const [item] of this.arrival) {
      if (!item.options.disabled && test(item)) return item;
    }
  }

  /** The items that can be reached, in the order in which the player sees them. */
  enabled(): Item[] {
    const across = this.options.orientation === "horizontal";
    const placed = new Array<{ item: Item; main: number; cross: number; arrival: number }>();
    for (const [object, item] of this.byObject) {
      if (item.options.disabled || !object.Visible) continue;
      const { X, Y } = object.AbsolutePosition;
      const arrival = this.arrival.get(item)!;
      placed.push({ item, main: across ? X : Y, cross: across ? Y : X, arrival });
    }
    placed.sort((a, b) => {
      if (a.main !== b.main) return a.main < b.main;
      return a.cross !== b.cross ? a.cross < b.cross : a.arrival < b.arrival;
    });
    return placed.map(({ item }) => item);
  }

  /** The item `steps` from the highlight. With no highlight, an end. */
  neighbor(steps: number, items = this.enabled()): Item | undefined {
    const count = items.size();
    if (count === 0) return undefined;
    const index = this.highlighted ? items.indexOf(this.highlighted) : -1;
    if (index < 0) return items[steps > 0 ? 0 : count - 1];
    const wraps = this.options.loop === true && math.abs(steps) === 1;
    return items[wraps ? (index + steps) % count : math.clamp(index + steps, 0, count - 1)];
  }

  /** Moves the highlight, and nothing else: see `moveTo`. */
  highlight(item: Item | undefined): void {
    const previous = this.highlighted;
    if (item === previous) return;
    this.highlighted = item;
    previous?.showHighlight?.(false);
    item?.showHighlight?.(true);
    item?.options.onHighlight?.(previous);
  }
}
