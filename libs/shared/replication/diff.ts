// The server's half of a patch: see `protocol.ts`.
import { same } from "../values";
import type { OtherKey, Patch, Table, Wrapped } from "./protocol";

const EMPTY: Table = new Map();
const REMOVED: Wrapped = { "!": true };

/** Snapshots keep the Instances alive for as long as their ids matter. */
const ids = new WeakMap<Instance, number>();
let lastId = 0;

function idOf(value: unknown): number | undefined {
  if (!typeIs(value, "Instance")) return undefined;
  if (!ids.has(value)) ids.set(value, ++lastId);
  return ids.get(value);
}

export function isId(value: unknown): value is number {
  return typeIs(value, "number") && value % 1 === 0 && value >= 1 && value <= lastId;
}

function put(patch: Patch, key: unknown, entry: unknown, isPartial?: true): void {
  if (typeIs(key, "string")) {
    patch.set(key.find("^[#$@!]")[0] === undefined ? key : `$${key}`, entry);
  } else if (typeIs(key, "number")) {
    patch.set(`#${key}`, entry);
  } else {
    if (!patch.has("@")) patch.set("@", []);
    (patch.get("@") as OtherKey[]).push({ key, entry, id: idOf(key), isPartial });
  }
}

function compare(old: Table, latest: Table, missing: ReadonlySet<unknown> | undefined): Patch {
  const patch: Patch = new Map();
  for (const [key, value] of latest) {
    const isMissing = missing !== undefined && (missing.has(idOf(key)) || missing.has(idOf(value)));
    const before = isMissing ? undefined : old.get(key);
    if (!typeIs(value, "table")) {
      if (same(before, value)) continue;
      const id = idOf(value);
      put(patch, key, id === undefined ? value : ({ "!": true, value, id } satisfies Wrapped));
    } else if (!typeIs(before, "table")) {
      put(patch, key, compare(EMPTY, value as Table, undefined));
    } else if (before !== value || missing) {
      const inner = compare(before as Table, value as Table, missing);
      if (!inner.isEmpty()) put(patch, key, inner, true);
    }
  }
  for (const [key] of old) if (!latest.has(key)) put(patch, key, REMOVED);
  return patch;
}

/**
 * What turns one snapshot into another: empty if they are equal. Either may be nil, or no table.
 * The Instances whose ids are `missing` are sent again.
 */
export function diff(old: unknown, latest: unknown, missing?: ReadonlySet<number>): Patch {
  return compare(new Map([["state", old]]), new Map([["state", latest]]), missing);
}
