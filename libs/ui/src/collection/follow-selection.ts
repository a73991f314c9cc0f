import { scrollIntoView } from "../focus";
import type { Collection, Item } from "./collection";

const GuiService = game.GetService("GuiService");

type Link = `NextSelection${"Up" | "Down" | "Left" | "Right"}`;

const VERTICAL: readonly Link[] = ["NextSelectionUp", "NextSelectionDown"];
const HORIZONTAL: readonly Link[] = ["NextSelectionLeft", "NextSelectionRight"];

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
  let linked: GuiObject | undefined;
  let links = new Array<Link>();

  function unlink() {
    if (linked) for (const name of links) linked[name] = undefined;
    linked = undefined;
    links = [];
  }

  function link(object: GuiObject, name: Link, target: GuiObject | undefined) {
    const leads = target !== undefined && target !== object;
    // A link that the game has set is its own business.
    if (object[name] !== undefined || !(leads || enclosed)) return;
    object[name] = target ?? object;
    links.push(name);
  }

  function relink() {
    unlink();
    const object = GuiService.SelectedObject;
    if (!object || !collection.itemOf(object) || collection.options.spatial) return;
    linked = object;
    const across = collection.options.orientation === "horizontal";
    const [back, forward] = across ? HORIZONTAL : VERTICAL;
    const items = collection.enabled();
    link(object, back!, collection.neighbor(-1, items)?.object);
    link(object, forward!, collection.neighbor(1, items)?.object);
    for (const side of across ? VERTICAL : HORIZONTAL) link(object, side, undefined);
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
    unlink();
  };
}
