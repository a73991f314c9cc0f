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
  return typeIs(value, "table") ? (childAt(backing, key)?.proxy ?? value) : value;
}

/** The nested mutable under `key`, if that holds a plain table. */
export function childAt(backing: Backing, key: unknown): Backing | undefined {
  const value = backing.raw.get(key);
  const known = backing.children?.get(key);
  if (known?.raw === value) return known;
  // They differ for a table that is not plain, and after a write to the raw table.
  const child = adopt(value);
  hold(backing, key, child);
  if (child) backing.raw.set(key, child.raw);
  return child;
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

/** Puts `value` under `key`. Adding or removing a key needs a batch. */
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

function write(proxy: object, key: unknown, value: unknown): void {
  if (key === undefined || key !== key) {
    misuse(`A mutable cannot have ${tostring(key)} as a key. Check the key before writing`);
  }
  const backing = getmetatable(proxy) as Backing;
  const previous = backing.raw.get(key);
  if (same(previous, value)) return;
  if (previous === undefined || value === undefined) batch(() => replace(backing, key, value));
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
  const made = backing as unknown as Backing;
  backings.set(raw, made).set(proxy, made);
  return made;
}

/**
 * Makes `raw` the table behind a mutable. Each table within it is replaced by a copy, since the
 * caller may hold that one too: as an entry of a catalogue, or as every player's defaults.
 */
export function takeOver(raw: Table, original = raw): Backing {
  const root = createBacking(raw);
  const copies = new Map<unknown, Backing>([[original, root]]);
  const pending = [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const [key, nested] of parent.raw) {
      let child = backings.get(nested) ?? copies.get(nested);
      if (!child && isPlain(nested)) {
        child = createBacking(table.clone(nested));
        copies.set(nested, child);
        pending.push(child);
      }
      if (!child) continue;
      parent.raw.set(key, child.raw);
      hold(parent, key, child);
    }
  }
  return root;
}

/** The backing of a mutable, or a new one for a copy of a plain table. */
export function adopt(value: unknown): Backing | undefined {
  if (!isPlain(value)) return backingOfProxy(value);
  return backings.get(value) ?? takeOver(table.clone(value), value);
}
