// The client's half of a patch: see `protocol.ts`.
import type { OtherKey, Patch, Table, Wrapped } from "./protocol";

/** What a client knows of the server's Instances. */
export interface Instances {
  /** Keys by id. One that is removed because it was destroyed no longer arrives itself. */
  readonly keys: Map<number, unknown>;
  /** The ids of those that arrived as nil. */
  readonly missing: number[];
}

export function createInstances(): Instances {
  return { keys: setmetatable(new Map<number, unknown>(), { __mode: "v" }), missing: [] };
}

function keyOf(name: string): unknown {
  const mark = name.sub(1, 1);
  if (mark === "#") return tonumber(name.sub(2));
  return mark === "$" ? name.sub(2) : name;
}

function applyEntry(old: unknown, entry: unknown, instances: Instances): unknown {
  if (!typeIs(entry, "table")) return entry;
  if ("!" in entry) {
    const { value, id } = entry as Wrapped;
    if (value === undefined && id !== undefined) instances.missing.push(id);
    return value;
  }
  let isChanged = !typeIs(old, "table");
  const copy: Table = isChanged ? new Map() : table.clone(old as Table);
  const update = (key: unknown, inner: unknown): void => {
    const value = applyEntry(copy.get(key), inner, instances);
    isChanged ||= value !== copy.get(key);
    copy.set(key, value);
  };
  const updateOther = ({ key: sent, entry: inner, id, isPartial }: OtherKey): void => {
    if (id === undefined) return update(sent, inner);
    const key = sent ?? instances.keys.get(id);
    // A part of an entry is of no use to a client that never got the whole.
    if (key === undefined || (isPartial && !copy.has(key))) return void instances.missing.push(id);
    instances.keys.set(id, key);
    update(key, inner);
  };
  for (const [name, inner] of entry as Patch) {
    if (name === "@") for (const other of inner as OtherKey[]) updateOther(other);
    else update(keyOf(name), inner);
  }
  // Later patches build on this table, so nobody may change it.
  return isChanged ? table.freeze(copy) : old;
}

/** The state after a patch. Tables that it does not change keep their identity. */
export function applyPatch(old: unknown, patch: Patch, instances: Instances): unknown {
  return patch.has("state") ? applyEntry(old, patch.get("state"), instances) : old;
}
