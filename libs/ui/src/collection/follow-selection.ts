import { scrollIntoView } from "../focus";
import { LINKS, Links } from "../focus/links";
import type { Collection, Item } from "./collection";

const GuiService = game.GetService("GuiService");

/**
 * Keeps the highlight on the selected item, and points that item's `NextSelection…` at its
 * neighbours. Roblox then does the moving, for D-pad, stick and arrows, with its own repeat rate.
 * An `enclosed` collection lets the selection out on no side. Returns a function that stops it.
 */
export function followSelection(
  collection: Collection,
  enclosed: boolean,
  onSelected?: (item: Item | undefined) => void,
): () => void {
  const links = new Links();

  function relink() {
    links.clear();
    const object = GuiService.SelectedObject;
    if (!object || !collection.itemOf(object) || collection.options.spatial) return;
    const across = collection.options.orientation === "horizontal";
    const [back, forward] = LINKS[across ? "horizontal" : "vertical"];
    const items = collection.enabled();
    const stay = enclosed ? object : undefined;
    const step = (by: number) => {
      const target = collection.neighbor(by, items)?.object;
      return target && target !== object ? target : stay;
    };
    links.set(object, back, step(-1));
    links.set(object, forward, step(1));
    for (const side of LINKS[across ? "vertical" : "horizontal"]) links.set(object, side, stay);
  }

  function follow() {
    const item = collection.itemOf(GuiService.SelectedObject);
    onSelected?.(item);
    // The callback may have moved the selection on.
    const selected = collection.itemOf(GuiService.SelectedObject);
    if (selected?.object) {
      collection.highlight(selected);
      if (selected.object) scrollIntoView(selected.object);
    }
    relink();
  }

  const connection = GuiService.GetPropertyChangedSignal("SelectedObject").Connect(follow);
  const stopListening = collection.onItemsChanged(relink);
  follow();
  return () => {
    connection.Disconnect();
    stopListening();
    links.clear();
  };
}
