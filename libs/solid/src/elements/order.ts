// A layout breaks ties in LayoutOrder by age, so what is mounted later would come last. This numbers
// a list's rows, and the children of an element that has a layout, in the order of the JSX.
import { isCallable } from "../../../shared/values";
import { createEffect, onCleanup, untrack } from "../../../signals/src";
import { createTrigger } from "../hooks/listen";
import { inOrder } from "../props/in-order";
import { isIterable } from "../props/proxy";

export interface OrderedRow {
  readonly content: unknown;
  /** The number that it was last given, if it is one instance. */
  order: number | false;
}

export interface OrderedList {
  readonly rows: readonly OrderedRow[];
  readonly fallback: unknown;
  /** The first row's LayoutOrder, if the game chose one. */
  readonly start: number | false | undefined;
  /** Set once it is numbered along with what stands around it. */
  isEnclosed?: boolean;
}

/** What each mounted dynamic child last gave. */
export const lastShown = new Map<unknown, unknown>();
const lists = new Map<unknown, OrderedList>();
/** The numbers that were given here, to tell them from the game's own. */
const given = new WeakMap<Instance, number>();
const watched = new Map<Instance, { track: () => void; notify: () => void; groups: number }>();

// The numbering that is under way.
let place = 0;
let isTaken = false;

function advance(): void {
  if (isTaken) place += 1;
  isTaken = false;
}

function numberObject(object: Instance): void {
  const left = given.get(object) ?? 0;
  if (left !== place) {
    if (!object.IsA("GuiObject") || object.LayoutOrder !== left) return;
    object.LayoutOrder = place;
    given.set(object, place);
  } else if (place === 0 && !(object.IsA("GuiObject") && object.LayoutOrder === 0)) return;
  isTaken = true;
}

function numberRow(row: OrderedRow): void {
  const first = place;
  if (typeIs(row.content, "Instance")) {
    numberObject(row.content);
    row.order = first;
  } else numberParts(row.content, true);
  // A row that shows nothing keeps its number.
  if (isTaken || place === first) place += 1;
  isTaken = false;
}

function numberRows({ rows, fallback, start }: OrderedList): void {
  if (start === false) return;
  let expected = start ?? place;
  for (const row of rows) {
    if (row.order === expected) expected += 1;
    else {
      place = expected;
      numberRow(row);
      expected = place;
    }
  }
  place = expected;
  numberParts(fallback, true);
}

/** Within a row, objects that were made one after the other share a number. */
function numberParts(part: unknown, isInRow: boolean): void {
  if (typeIs(part, "Instance")) {
    if (!isInRow) advance();
    return numberObject(part);
  }
  const list = lists.get(part);
  if (list || lastShown.has(part)) {
    advance();
    if (list) {
      list.isEnclosed = true;
      numberRows(list);
    } else numberParts(lastShown.get(part), isInRow);
    advance();
  } else if (isIterable(part) && !isCallable(part)) {
    for (const each of inOrder(part)) numberParts(each, isInRow);
  }
}

/** Runs `number` now, and after each change to what `parent` shows until it returns false. */
function keepNumbering(parent: Instance, number: () => boolean): void {
  let watch = watched.get(parent);
  if (!watch) {
    const [track, notify] = createTrigger();
    watched.set(parent, (watch = { track, notify, groups: 0 }));
  }
  watch.groups += 1;
  onCleanup(() => --watch.groups === 0 && watched.delete(parent));
  createEffect(() => {
    place = 0;
    isTaken = false;
    if (untrack(number)) watch.track();
  });
}

/** Says that a dynamic child or a list in `parent` has changed. */
export function reorder(parent: Instance): void {
  watched.get(parent)?.notify();
}

/** Keeps a list's rows in order. `accessor` is what stands for the list among children. */
export function orderList(accessor: Callback, list: OrderedList, parent: Instance): void {
  lists.set(accessor, list);
  onCleanup(() => lists.delete(accessor));
  keepNumbering(parent, () => {
    if (!list.isEnclosed) numberRows(list);
    return !list.isEnclosed;
  });
}

/** Keeps mounted children in order, if `parent` lays them out. */
export function orderChildren(children: unknown, parent: Instance): void {
  if (!parent.FindFirstChildWhichIsA("UIGridStyleLayout")) return;
  keepNumbering(parent, () => {
    numberParts(children, false);
    return true;
  });
}
