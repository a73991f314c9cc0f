import { type Collection, selectItem } from "./collection";
import { holdsSelection, moveTo, moveToEnd } from "./movement";
import { CHARACTER_KEYS, type Typeahead } from "./typeahead";

const Key = Enum.KeyCode;
const PAGE = 10;

/** How far each key moves the highlight. */
export const STEPS: ReadonlyMap<Enum.KeyCode, number> = new Map<Enum.KeyCode, number>([
  [Key.Up, -1],
  [Key.Down, 1],
  [Key.DPadUp, -1],
  [Key.DPadDown, 1],
  [Key.PageUp, -PAGE],
  [Key.PageDown, PAGE],
]);

const CONFIRM_KEYS: readonly Enum.KeyCode[] = [Key.Return, Key.KeypadEnter, Key.ButtonA];

export const LIST_KEYS: readonly Enum.KeyCode[] = [
  ...[Key.Up, Key.Down, Key.Left, Key.Right, Key.PageUp, Key.PageDown, Key.Home, Key.End],
  ...[Key.DPadUp, Key.DPadDown, Key.DPadLeft, Key.DPadRight, Key.Space],
  ...CONFIRM_KEYS,
  ...CHARACTER_KEYS,
];

/** What a key does in an open list. Returns whether the list takes it, as a `KeyHandler` does. */
export function handleListKey(
  list: Collection,
  typeahead: Typeahead | undefined,
  key: Enum.KeyCode,
): boolean | "repeat" {
  const steps = STEPS.get(key);
  if (steps !== undefined) {
    // Roblox moves its selection by itself, along the links that `followSelection` sets.
    if (math.abs(steps) === 1 && holdsSelection(list)) return false;
    moveTo(list, list.neighbor(steps));
    return "repeat";
  }
  if (moveToEnd(list, key)) return true;

  const isSpace = key === Key.Space;
  if (typeahead && (isSpace ? typeahead.isSearching() : CHARACTER_KEYS.includes(key))) {
    moveTo(list, typeahead.search(key));
    return true;
  }
  if (!isSpace && !CONFIRM_KEYS.includes(key)) return false;
  // Whatever is selected hears these two as `Activated`.
  const activates = key === Key.Return || key === Key.ButtonA;
  if (activates && holdsSelection(list)) return false;
  selectItem(list.highlighted);
  return true;
}
