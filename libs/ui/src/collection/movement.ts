import { scrollIntoView } from "../focus";
import type { Collection, Item } from "./collection";

const GuiService = game.GetService("GuiService");

/** Whether Roblox's selection is on one of the items. */
export function holdsSelection(collection: Collection): boolean {
  return collection.itemOf(GuiService.SelectedObject) !== undefined;
}

/** Highlights an item and scrolls to it. The selection comes along if it is on an item. */
export function moveTo(collection: Collection, item: Item | undefined, scroll = true): void {
  const object = item?.object;
  if (!object) return;
  const carriesSelection = holdsSelection(collection);
  collection.highlight(item);
  if (carriesSelection) GuiService.SelectedObject = object;
  if (scroll) scrollIntoView(object);
}

/** Highlights an item, scrolls to it, and takes the selection there if the player has one. */
export function enterAt(collection: Collection, item: Item | undefined): void {
  moveTo(collection, item);
  if (item?.object && GuiService.SelectedObject) GuiService.SelectedObject = item.object;
}

/** Handles Home and End. Returns whether the key was one of them. */
export function moveToEnd(collection: Collection, key: Enum.KeyCode): boolean {
  if (key !== Enum.KeyCode.Home && key !== Enum.KeyCode.End) return false;
  const items = collection.enabled();
  moveTo(collection, items[key === Enum.KeyCode.Home ? 0 : items.size() - 1]);
  return true;
}
