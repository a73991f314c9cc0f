// Which tables are part of a mutable.
import type { Backing, Table } from "./backing";

/**
 * By raw table and by proxy. The values are weak too: Luau never frees a weak key that its own
 * value refers to.
 */
export const backings = setmetatable(new Map<unknown, Backing>(), { __mode: "kv" });

/** Objects of a class and frozen tables are held as they are, like numbers. */
export function isPlain(value: unknown): value is Table {
  return typeIs(value, "table") && getmetatable(value) === undefined && !table.isfrozen(value);
}

export function backingOfProxy(value: unknown): Backing | undefined {
  return type(value) === "userdata" ? backings.get(value) : undefined;
}

/** Makes `child` the nested table under `key`, in place of any other. */
export function hold(parent: Backing, key: unknown, child: Backing | undefined): void {
  if (child) (parent.children ??= new Map()).set(key, child);
  else parent.children?.delete(key);
}
