import { misuse } from "../../../shared/misuse";
import { checkType } from "../../../shared/check-type";
import { batch, untrack } from "../graph/access";
import type { Backing, Table } from "./backing";
import { adopt, fill, replace, trackDeeply } from "./proxy";
import { backingOfProxy, backings } from "./registry";

/**
 * Makes a table reactive at every depth, key by key. Array methods that compile to Luau's `table`
 * library, such as `push` and `includes`, throw on a mutable: use `mutate` and `contentsOf`.
 */
export function createMutable<T extends object>(initial: T): T {
  const backing = adopt(initial);
  if (!backing) {
    checkType("createMutable", "the initial value", initial, "table");
    misuse("createMutable: the table is frozen or has a metatable. Pass a plain copy of it");
  }
  // The caller holds it, so nothing may be merged into it.
  backing.holders += 1;
  return backing.proxy as T;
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
  const backing = backingOfProxy(mutable);
  if (!backing) {
    misuse(`mutate: expected a mutable, got ${typeOf(mutable)}. Pass one from createMutable`);
  }
  checkType("mutate", "the edit", edit, "function");
  let result: Result | undefined;
  const apply = () => {
    const draft = contentsOf(mutable);
    result = edit(draft);
    fill(backing, draft as unknown as Table, replace);
  };
  batch(() => untrack(apply));
  return result as Result;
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
    for (const [key, value] of parent.raw) {
      const child = adopt(value);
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
