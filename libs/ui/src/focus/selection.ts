import { scrollIntoView } from "./scroll-into-view";

const GuiService = game.GetService("GuiService");
const UserInputService = game.GetService("UserInputService");

export function isGamepad(inputType: Enum.UserInputType): boolean {
  return inputType.Name.sub(1, 7) === "Gamepad";
}

/** Whether the player navigates by selection. For anyone else it would take over WASD. */
export function usesSelection(): boolean {
  return GuiService.SelectedObject !== undefined || isGamepad(UserInputService.GetLastInputType());
}

export function isWithin(object: Instance, root: Instance): boolean {
  return object === root || object.IsDescendantOf(root);
}

/** Whether the object is showing in a player's GUI. */
export function isShown(object: GuiObject): boolean {
  for (let at: Instance | undefined = object; at; at = at.Parent) {
    if (at.IsA("GuiObject") && !at.Visible) return false;
    if (at.IsA("LayerCollector") && !at.Enabled) return false;
    if (at.IsA("BasePlayerGui")) return true;
  }
  return false;
}

export function canFocus(object: GuiObject): boolean {
  return object.Selectable && isShown(object);
}

export function setSelection(object: GuiObject | undefined): void {
  GuiService.SelectedObject = object;
  if (object) scrollIntoView(object);
}

/** Selects the object, unless the player is using a mouse or a finger. True if it did. */
export function moveFocus(object: GuiObject | undefined): boolean {
  if (!object || !usesSelection() || !canFocus(object)) return false;
  setSelection(object);
  return true;
}

/** The control in `root` whose rank is least, comparing its numbers in turn. */
function bestIn(root: GuiObject, rank: (object: GuiObject) => number[]): GuiObject | undefined {
  let best: { object: GuiObject; ranks: number[] } | undefined;
  for (const object of [root, ...root.GetDescendants()]) {
    if (!object.IsA("GuiObject") || !object.Interactable || !canFocus(object)) continue;
    // A ScrollingFrame is selectable by default, but the player wants what is in it.
    const ranks = [object === root || object.IsA("ScrollingFrame") ? 1 : 0, ...rank(object)];
    const rival = best?.ranks;
    const differs = rival ? ranks.findIndex((value, index) => value !== rival[index]) : -1;
    if (!rival || (differs >= 0 && ranks[differs] < rival[differs])) best = { object, ranks };
  }
  return best?.object;
}

/** The least `SelectionOrder`, then the highest, then the leftmost. */
export function firstFocusable(root: GuiObject): GuiObject | undefined {
  return bestIn(root, ({ SelectionOrder, AbsolutePosition: at }) => [SelectionOrder, at.Y, at.X]);
}

export function nearestFocusable(root: GuiObject, point: Vector2): GuiObject | undefined {
  return bestIn(root, (object) => [object.AbsolutePosition.sub(point).Magnitude]);
}
