// A proxy is userdata. Were it an empty table, `table.insert`, `table.find` and `pairs`, which
// ignore metatables, would give wrong answers in silence. On userdata they throw.
import { misuse } from "../../../shared/misuse";
import { same } from "../../../shared/values";
import { batch } from "../graph/access";
import { type Backing, commit, lengthOf, type Table } from "./backing";
import { trackAbsence, trackShape, trackValue } from "./backing";
import { backingOfProxy, backings, hold, isPlain } from "./registry";

declare const newproxy: (hasMetatable: true) => object;

function marker(name: string): symbol {
  return table.freeze({ name }) as unknown as symbol;
}

/** As a key of a mutable: the table behind it. */
export const RAW = marker("RAW");
/** As a key of a mutable: the table behind it, having tracked all that is in it. */
export const RAW_TRACKED = marker("RAW_TRACKED");
/** As a key of a mutable: tracks which keys it has. */
export const TRACK = marker("TRACK");
export const SELF = TRACK;
/** As a key of a mutable: true. */
export const PROXY = marker("PROXY");

export function trackDeeply(root: Backing): void {
  const seen = new Set([root]);
  const pending = [root];
  for (let backing = pending.pop(); backing; backing = pending.pop()) {
    trackShape(backing, "keys");
    for (const [key] of backing.raw) {
      trackValue(backing, key);
      const child = backing.children?.get(key);
      if (!child || seen.has(child)) continue;
      seen.add(child);
      pending.push(child);
    }
  }
}

function readMissing(backing: Backing, key: unknown): unknown {
  if (key === PROXY) return true;
  if (key === RAW_TRACKED) trackDeeply(backing);
  if (key === RAW || key === RAW_TRACKED) return backing.raw;
  if (key === TRACK) trackShape(backing, "keys");
  else trackAbsence(backing, key);
}

function read(proxy: object, key: unknown): unknown {
  const backing = getmetatable(proxy) as Backing;
  const value = backing.raw.get(key);
  if (value === undefined) return readMissing(backing, key);
  trackValue(backing, key);
  if (!typeIs(value, "table")) return value;
  let child = backing.children?.get(key);
  // They differ for a table that is not plain, and after a write to the raw table.
  if (child?.raw !== value) hold(backing, key, (child = adopt(value)));
  return child ? child.proxy : value;
}

function step(proxy: object, previous: unknown): LuaTuple<[unknown, unknown]> {
  const [key] = next((getmetatable(proxy) as Backing).raw, previous);
  return $tuple(key, key === undefined ? undefined : read(proxy, key));
}

function iterate(proxy: object): LuaTuple<[typeof step, object]> {
  trackShape(getmetatable(proxy) as Backing, "keys");
  return $tuple(step, proxy);
}

function measure(proxy: object): number {
  const backing = getmetatable(proxy) as Backing;
  trackShape(backing, "length");
  return lengthOf(backing.raw);
}

/** The tables within `incoming` that must keep their identity: mutables, and those met twice. */
function findShared(incoming: Table): Set<unknown> {
  const shared = new Set<unknown>();
  const seen = new Set([incoming]);
  const pending = [incoming];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const [, value] of parent) {
      const known = backings.get(value);
      if (known) shared.add(known.raw);
      else if (!isPlain(value)) continue;
      else if (seen.has(value)) shared.add(value);
      else {
        seen.add(value);
        pending.push(value);
      }
    }
  }
  return shared;
}

/** Puts `value` itself under `key`. Adding or removing a key needs a batch. */
export function replace(backing: Backing, key: unknown, value: unknown): void {
  const child = adopt(value);
  const stored = child ? child.raw : value;
  if (same(backing.raw.get(key), stored)) return;
  hold(backing, key, child);
  commit(backing, key, stored);
}

/** Gives `backing` the keys of `contents`, and no others. */
export function fill(backing: Backing, contents: Table, put: typeof replace): void {
  for (const [key] of backing.raw) if (!contents.has(key)) replace(backing, key, undefined);
  for (const [key, value] of contents) put(backing, key, value);
}

/**
 * A new table is merged into the one that is there, so that only readers of what differs run
 * again. But not into one that is also held elsewhere, where the change would show too.
 */
function merge(parent: Backing, key: unknown, incoming: Table): void {
  const shared = findShared(incoming);
  const put = (backing: Backing, key: unknown, value: unknown) => {
    const current = backing.children?.get(key);
    const isNew = isPlain(value) && !backings.has(value) && !shared.has(value);
    const isFree = current?.holders === 1 && !shared.has(current.raw);
    if (isNew && isFree && current.raw === backing.raw.get(key)) fill(current, value, put);
    else replace(backing, key, value);
  };
  put(parent, key, incoming);
}

function write(proxy: object, key: unknown, value: unknown): void {
  if (key === undefined || key !== key) {
    misuse(`A mutable cannot have ${tostring(key)} as a key. Check the key before writing`);
  }
  const backing = getmetatable(proxy) as Backing;
  const previous = backing.raw.get(key);
  if (same(previous, value)) return;
  if (isPlain(value) && isPlain(previous)) batch(() => merge(backing, key, value));
  else if (previous === undefined || value === undefined) batch(() => replace(backing, key, value));
  else replace(backing, key, value);
}

function describe(): string {
  return "Mutable";
}

function createBacking(raw: Table): Backing {
  const proxy = newproxy(true);
  const backing = getmetatable(proxy) as Record<string, unknown>;
  backing.__index = read;
  backing.__newindex = write;
  backing.__iter = iterate;
  backing.__len = measure;
  backing.__tostring = describe;
  backing.raw = raw;
  backing.proxy = proxy;
  backing.holders = 0;
  const made = backing as unknown as Backing;
  backings.set(raw, made).set(proxy, made);
  return made;
}

/** The backing of a mutable or a plain table. A new table gets one, as do all within it. */
export function adopt(value: unknown): Backing | undefined {
  if (!isPlain(value)) return backingOfProxy(value);
  const known = backings.get(value);
  if (known) return known;
  const root = createBacking(value);
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const [key, nested] of parent.raw) {
      let child = backings.get(nested);
      if (!child && isPlain(nested)) pending.push((child = createBacking(nested)));
      if (!child) continue;
      parent.raw.set(key, child.raw);
      hold(parent, key, child);
    }
  }
  return root;
}
