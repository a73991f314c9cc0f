// The active focus scopes, and the one set of listeners that keeps the selection where they want it.
import { insertInOrder, type Ordered } from "../layer/open-order";
import { Links } from "./links";
import { linkInOrder, type NavigationOptions } from "./ordered";
import {
  canFocus,
  firstFocusable,
  isGamepad,
  isWithin,
  nearestFocusable,
  setSelection,
  usesSelection,
} from "./selection";

const GuiService = game.GetService("GuiService");
const UserInputService = game.GetService("UserInputService");

export interface FocusOptions extends NavigationOptions {
  /** Keeps the selection inside. False by default. */
  trapped?: boolean;
  /** Gives the selection back when the scope ends. True by default. */
  restoreFocus?: boolean;
  /** Takes the selection when the scope starts. True by default. */
  autoFocus?: boolean;
  /** What to select first, in place of the first control. */
  initialFocus?: () => GuiObject | undefined;
  /** Where the selection goes afterwards if it came from nowhere, such as the trigger. */
  returnTo?: { readonly current: GuiObject | undefined };
  /** Hears the selection leave a scope that is not trapped. */
  onFocusOutside?: (selected: GuiObject) => void;
}

export interface Scope extends Ordered {
  readonly root: GuiObject;
  readonly options: { readonly current: FocusOptions };
  /** What was selected before, best first. */
  origins: GuiObject[];
  last?: GuiObject;
}

const scopes: Scope[] = [];
let connections: RBXScriptConnection[] = [];
/** The selected object while it is in a scope, and where it was, to find its neighbour later. */
let held: { object: GuiObject; scope: Scope; at: Vector2; watch: RBXScriptConnection } | undefined;
let isQueued = false;
const links = new Links();

function topmost(matches: (scope: Scope) => boolean): Scope | undefined {
  return scopes.filter(matches).pop();
}

const usesKeyboard = () => UserInputService.GetLastInputType() === Enum.UserInputType.Keyboard;
const topTrap = () => topmost(({ options }) => options.current.trapped === true);
const scopeOf = (object: GuiObject) => topmost(({ root }) => isWithin(object, root));

/** What opened above a trap is not held by it: a dialog's dropdown is in another ScreenGui. */
function isAllowed(object: GuiObject): boolean {
  const trap = topTrap();
  return !trap || (scopeOf(object)?.order ?? 0) >= trap.order;
}

/** Whether the player could select the object now: it shows, and no trap shuts it out. */
export function canReach(object: GuiObject): boolean {
  return canFocus(object) && isAllowed(object);
}

function entryOf(scope: Scope): GuiObject | undefined {
  const { last, root } = scope;
  if (last && canFocus(last) && isWithin(last, root)) return last;
  const initial = scope.options.current.initialFocus?.();
  return initial && canFocus(initial) ? initial : firstFocusable(root);
}

function hold(object: GuiObject | undefined): void {
  held?.watch.Disconnect();
  held = undefined;
  const scope = object && scopeOf(object);
  if (!object || !scope) return;
  scope.last = object;
  const watch = object.AncestryChanged.Connect(queueReview);
  held = { object, scope, watch, at: object.AbsolutePosition };
}

function focus(object: GuiObject | undefined): void {
  setSelection(object);
  hold(object);
}

function review(): void {
  const selected = GuiService.SelectedObject;
  const trap = topTrap();
  if (held && (!selected || selected === held.object) && !canFocus(held.object)) {
    const neighbour = nearestFocusable(held.scope.root, held.at);
    return focus(neighbour ?? (trap && entryOf(trap)));
  }
  if (selected && trap && !isAllowed(selected)) return focus(entryOf(trap));
  const left = held?.scope;
  hold(selected);
  if (selected && left && (held?.scope.order ?? 0) < left.order) {
    left.options.current.onFocusOutside?.(selected);
  }
}

/** The innermost scope decides first, and none outside a trap does. */
function relink(): void {
  links.clear();
  const selected = GuiService.SelectedObject;
  if (!selected) return;
  const around = scopes.filter(({ root }) => isWithin(selected, root));
  for (let scope = around.pop(); scope; scope = around.pop()) {
    linkInOrder(links, scope.root, selected, scope.options.current);
    if (scope.options.current.trapped) return;
  }
}

/** Deferred, so that a render that replaces the selected object has finished. */
export function queueReview(): void {
  if (isQueued) return;
  isQueued = true;
  task.defer(() => {
    isQueued = false;
    if (!scopes.isEmpty()) review();
    relink();
  });
}

/** A player who picks up a gamepad in front of a dialog needs somewhere to start. */
function welcomeGamepad(): void {
  const trap = topTrap();
  if (trap && !GuiService.SelectedObject) focus(entryOf(trap));
}

function listen(): void {
  connections = [
    GuiService.GetPropertyChangedSignal("SelectedObject").Connect(queueReview),
    UserInputService.LastInputTypeChanged.Connect((inputType) => {
      if (isGamepad(inputType)) task.defer(welcomeGamepad);
    }),
  ];
}

function restore(scope: Scope): void {
  const selected = GuiService.SelectedObject;
  // The player, or a scope above, has already taken the selection elsewhere.
  if (selected && canFocus(selected) && !isWithin(selected, scope.root)) return;
  if (!selected && !usesSelection() && !usesKeyboard()) return;
  const places = [...scope.origins];
  const fallback = scope.options.current.returnTo?.current;
  if (fallback && usesSelection()) places.push(fallback);
  const origin = places.find(canReach);
  const trap = topTrap();
  focus(origin ?? (trap && usesSelection() ? entryOf(trap) : undefined));
}

function removeScope(scope: Scope): void {
  const index = scopes.indexOf(scope);
  scopes.remove(index);
  // A scope that was opened from this one now returns to where this one would have.
  for (const above of scopes) {
    if (!above.origins.some((origin) => isWithin(origin, scope.root))) continue;
    if (above.order > scope.order) above.origins = [...scope.origins];
  }
  if (held?.scope === scope) hold(undefined);
  if (scope.options.current.restoreFocus ?? true) restore(scope);
  if (!scopes.isEmpty()) return queueReview();
  links.clear();
  for (const connection of connections) connection.Disconnect();
}

/** Returns the function that ends the scope. */
export function pushScope(scope: Scope): () => void {
  if (scopes.isEmpty()) listen();
  insertInOrder(scopes, scope);
  const selected = GuiService.SelectedObject;
  const { autoFocus = true, trapped = false } = scope.options.current;
  if (selected && (scopeOf(selected)?.order ?? 0) >= scope.order) hold(selected);
  else {
    // A menu that closed as this scope opened has just handed the selection back to its trigger.
    if (selected) scope.origins.push(selected);
    if (autoFocus && usesSelection() && (topTrap()?.order ?? 0) <= scope.order) {
      const entry = entryOf(scope);
      if (entry || trapped) focus(entry);
    }
  }
  return () => removeScope(scope);
}
