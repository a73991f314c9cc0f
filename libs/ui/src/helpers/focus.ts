import React from "@rbxts/react";
import { canReach } from "../focus/scope-stack";
import { setSelection } from "../focus/selection";
import type { ObjectRef } from "../layer";
import { claimPress } from "../runtime";

const GuiService = game.GetService("GuiService");

export type ActivationGuard = () => boolean;
export type OrderedSelectionDirection = -1 | 1;

export interface OrderedSelectionEntry {
  id: number;
  order: number;
  ref: ObjectRef;
  getDisabled?: () => boolean;
  getVisible?: () => boolean;
}

export interface FocusRestoreSnapshot {
  readonly object?: GuiObject;
}

/** Gives a function that is true at its first call in a frame: one key can fire two events. */
export function useActivationGuard(): ActivationGuard {
  const identity = React.useRef();
  return React.useCallback(() => claimPress(identity), []);
}

export function getFocusedGuiObject(): GuiObject | undefined {
  return GuiService.SelectedObject;
}

/** Selects the object on any device, if it shows and no trap shuts it out. Returns it if so. */
export function focusGuiObject(object: GuiObject | undefined): GuiObject | undefined {
  if (!object || !canReach(object)) return undefined;
  setSelection(object);
  return object;
}

export function clearFocus(): void {
  setSelection(undefined);
}

export function captureRestoreSnapshot(): FocusRestoreSnapshot {
  return { object: GuiService.SelectedObject };
}

export function restoreSnapshot(snapshot: FocusRestoreSnapshot | undefined): GuiObject | undefined {
  if (!snapshot?.object) clearFocus();
  return focusGuiObject(snapshot?.object);
}

export function getOrderedSelectionEntries<T extends OrderedSelectionEntry>(entries: T[]): T[] {
  return table.clone(entries).sort((a, b) => a.order < b.order);
}

export function isOrderedSelectionEntryAvailable(entry: OrderedSelectionEntry): boolean {
  const object = entry.ref.current;
  const isOffered = !entry.getDisabled?.() && entry.getVisible?.() !== false;
  return isOffered && object !== undefined && object.Visible && object.Selectable;
}

function availableOf<T extends OrderedSelectionEntry>(entries: T[]): T[] {
  return getOrderedSelectionEntries(entries).filter((each) =>
    isOrderedSelectionEntryAvailable(each),
  );
}

export function findOrderedSelectionEntry<T extends OrderedSelectionEntry>(
  entries: T[],
  accepts: (entry: T) => boolean,
): T | undefined {
  return availableOf(entries).find((entry) => accepts(entry));
}

export function getCurrentOrderedSelectionEntry<T extends OrderedSelectionEntry>(
  entries: T[],
): T | undefined {
  return findOrderedSelectionEntry(entries, ({ ref }) => ref.current === GuiService.SelectedObject);
}

export function getFirstOrderedSelectionEntry<T extends OrderedSelectionEntry>(
  entries: T[],
): T | undefined {
  return availableOf(entries)[0];
}

/** The available entry one step on, stopping at the ends. From no entry, the end that is nearer. */
export function getRelativeOrderedSelectionEntry<T extends OrderedSelectionEntry>(
  entries: T[],
  currentId: number | undefined,
  direction: OrderedSelectionDirection,
): T | undefined {
  const available = availableOf(entries);
  const index = available.findIndex(({ id }) => id === currentId);
  if (index < 0) return available[direction > 0 ? 0 : available.size() - 1];
  return available[index + direction] ?? available[index];
}

export function focusOrderedSelectionEntry(entry: OrderedSelectionEntry | undefined): void {
  focusGuiObject(entry?.ref.current);
}
