// The difference between two tables, in a shape that a remote carries unharmed.
//
// A remote cuts sparse arrays short and turns other keys into strings, so a patch is a dictionary:
//   name = entry      a string key; "$name" if it starts with one of  # $ @ !
//   "#12" = entry     a number key
//   "@" = [{ key, entry }]   all other keys
// An entry is a plain value, a patch of the table there, or { "!" = true, value }. The last form
// removes a key, and carries Instances, which arrive as nil if the client cannot see them.
import { same } from "../../../shared/values";
import type { Table } from "../node";

export type Patch = Map<string, unknown>;
type OtherKeys = Array<{ key: unknown; entry: unknown }>;

const EMPTY: Table = new Map();

function put(patch: Patch, key: unknown, entry: unknown): void {
  if (typeIs(key, "string")) {
    patch.set(key.find("^[#$@!]")[0] === undefined ? key : `$${key}`, entry);
  } else if (typeIs(key, "number")) {
    patch.set(`#${key}`, entry);
  } else {
    if (!patch.has("@")) patch.set("@", []);
    (patch.get("@") as OtherKeys).push({ key, entry });
  }
}

function isLocal(value: unknown): boolean {
  return typeIs(value, "function") || typeIs(value, "thread");
}

function refuse(path: string, problem: string): never {
  error(`${path} ${problem}, which a remote cannot carry. Leave it out with a filter`, 0);
}

function compare(old: Table, latest: Table, path: string, open: Set<Table>): Patch {
  if (open.has(latest)) refuse(path, "is a table inside itself");
  open.add(latest);
  const patch: Patch = new Map();
  for (const [key, value] of latest) {
    const before = old.get(key);
    if (same(before, value)) continue;
    if (isLocal(key) || typeIs(key, "table")) refuse(path, `has a ${typeOf(key)} as a key`);
    const place = (): string => (path === "" ? tostring(key) : `${path}.${tostring(key)}`);
    if (isLocal(value)) refuse(place(), `is a ${typeOf(value)}`);
    if (typeIs(value, "table")) {
      const wasTable = typeIs(before, "table");
      const inner = compare(wasTable ? (before as Table) : EMPTY, value as Table, place(), open);
      if (!wasTable || !inner.isEmpty()) put(patch, key, inner);
    } else {
      put(patch, key, typeIs(value, "Instance") ? { "!": true, value } : value);
    }
  }
  for (const [key] of old) if (!latest.has(key)) put(patch, key, { "!": true });
  open.delete(latest);
  return patch;
}

/** What turns one state into another. Either may be nil, or no table. Empty if they are equal. */
export function diff(old: unknown, latest: unknown): Patch {
  return compare(new Map([["state", old]]), new Map([["state", latest]]), "", new Set());
}

function keyOf(name: string): unknown {
  const mark = name.sub(1, 1);
  if (mark === "#") return tonumber(name.sub(2));
  return mark === "$" ? name.sub(2) : name;
}

function applyEntry(old: unknown, entry: unknown): unknown {
  if (!typeIs(entry, "table")) return entry;
  const patch = entry as Patch;
  if (patch.has("!")) return patch.get("value");
  const copy = table.clone(typeIs(old, "table") ? (old as Table) : EMPTY);
  const update = (key: unknown, inner: unknown): void => {
    if (key !== undefined) copy.set(key, applyEntry(copy.get(key), inner));
  };
  for (const [name, inner] of patch) {
    if (name !== "@") update(keyOf(name), inner);
    else for (const other of inner as OtherKeys) update(other.key, other.entry);
  }
  // Later patches build on this table, so nobody may change it.
  return table.freeze(copy);
}

/** The state after a patch. Tables that it does not touch keep their identity. */
export function applyPatch(old: unknown, patch: Patch): unknown {
  return patch.has("state") ? applyEntry(old, patch.get("state")) : old;
}
