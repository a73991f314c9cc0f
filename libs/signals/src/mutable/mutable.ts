import { misuse } from "../../../shared/misuse";
import { checkFunction, checkType } from "../../../shared/check-type";
import { batch, untrack } from "../graph/access";
import type { Backing, Table } from "./backing";
import { adopt, childAt, fill, replace, takeOver, trackDeeply } from "./proxy";
import { backingOfProxy, backings, isPlain } from "./registry";

/**
 * Makes a table reactive at every depth, key by key. Array methods that compile to Luau's `table`
 * library, such as `push` and `includes`, throw on a mutable: use `mutate` and `contentsOf`.
 */
export function createMutable<T extends object>(initial: T): T {
  const known = backings.get(initial);
  if (known) return known.proxy as T;
  checkType("createMutable", "the initial value", initial, "table");
  if (!isPlain(initial)) {
    misuse("createMutable: the table is frozen or has a metatable. Pass a plain copy of it");
  }
  return takeOver(initial).proxy as T;
}

function backingOf(caller: string, mutable: unknown): Backing {
  return (
    backingOfProxy(mutable) ??
    misuse(`${caller}: expected a mutable, got ${typeOf(mutable)}. Pass one from createMutable`)
  );
}

export function isMutable(value: unknown): boolean {
  return backingOfProxy(value) !== undefined;
}

/** A plain, shallow copy, tracked. The tables in it are still mutables. */
export function contentsOf<T>(mutable: T): T {
  if (!isMutable(mutable)) return mutable;
  const contents: Table = new Map();
  for (const [key, value] of mutable as Table) contents.set(key, value);
  return contents as T;
}

/** Lets `edit` change a plain, shallow copy, then stores what differs, all as one change. */
export function mutate<T extends object, Result>(mutable: T, edit: (draft: T) => Result): Result {
  const backing = backingOf("mutate", mutable);
  checkFunction("mutate", "the edit", edit);
  let result: Result | undefined;
  const apply = () => {
    const draft = contentsOf(mutable);
    result = edit(draft);
    fill(backing, draft as unknown as Table, replace);
  };
  batch(() => untrack(apply));
  return result as Result;
}

/**
 * Gives a mutable the contents of a table, key by key at every depth, as one change. The mutables
 * within it stay in their places, and only the readers of what differs run again.
 */
export function reconcile<T extends object>(mutable: T, contents: T): void {
  const root = backingOf("reconcile", mutable);
  // A copy, since the contents may hold parts of the very mutable that is about to change.
  const copy = unwrap(adopt(contents)?.proxy ?? contents);
  checkType("reconcile", "the contents", copy, "table");
  const filled = new Set([root]);
  const targets = new Map<unknown, Backing>([[copy, root]]);
  const put = (parent: Backing, key: unknown, value: unknown): void => {
    const child = isPlain(value) && !targets.has(value) ? childAt(parent, key) : undefined;
    if (!child || filled.has(child))
      return replace(parent, key, targets.get(value)?.proxy ?? value);
    filled.add(child);
    targets.set(value, child);
    fill(child, value as Table, put);
  };
  batch(() => fill(root, copy as Table, put));
}

/** Makes the running computation depend on everything in the mutable. */
export function trackAll(mutable: object): void {
  const backing = backingOfProxy(mutable);
  if (backing) trackDeeply(backing);
}

/** A plain, deep copy, with the same cycles and sharing. */
export function unwrap<T>(mutable: T, untracked = true): T {
  const root = backingOfProxy(mutable);
  if (!root) return mutable;
  if (!untracked) trackDeeply(root);
  const copies = new Map<Backing, Table>([[root, table.clone(root.raw)]]);
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    const copy = copies.get(parent)!;
    for (const [key] of parent.raw) {
      const child = childAt(parent, key);
      if (!child) continue;
      if (!copies.has(child)) {
        copies.set(child, table.clone(child.raw));
        pending.push(child);
      }
      copy.set(key, copies.get(child));
    }
  }
  return copies.get(root) as T;
}

/** The mutable that stands for this table, or the table if none does. */
export function withWrap<T extends object>(raw: T): T {
  return (backings.get(raw)?.proxy ?? raw) as T;
}

/** The table behind a mutable. Writes to it notify nobody. */
export function withoutWrap<T extends object>(mutable: T, untracked = true): T {
  if (!untracked) trackAll(mutable);
  return (backingOfProxy(mutable)?.raw ?? mutable) as T;
}
