// What stands behind a mutable, and who is reading which part of it.
import { isListening } from "../graph/access";
import { onCleanup } from "../graph/owners";
import { createSignal } from "../graph/primitives";

export type Table = Map<unknown, unknown>;

/** Calling it subscribes, and calling it with a value notifies. */
type Trigger = (notice?: true) => void;

/** Also the metatable of its proxy. */
export interface Backing {
  readonly raw: Table;
  readonly proxy: object;
  /** The nested tables by key. Holding them keeps their readers alive. */
  children?: Map<unknown, Backing>;
  values?: Map<unknown, Trigger>;
  absent?: Map<unknown, { readonly trigger: Trigger; readers: number }>;
  keys?: Trigger;
  length?: Trigger;
}

const ALWAYS = { eq: false } as const;

function createTrigger(): Trigger {
  return createSignal(true, ALWAYS) as unknown as Trigger;
}

export function trackValue(backing: Backing, key: unknown): void {
  if (!isListening()) return;
  const values = (backing.values ??= new Map());
  let trigger = values.get(key);
  if (!trigger) values.set(key, (trigger = createTrigger()));
  trigger();
}

/** No deletion will come to free this key's trigger, so it goes with its last reader. */
export function trackAbsence(backing: Backing, key: unknown): void {
  if (!isListening() || key === undefined || key !== key) return;
  const absent = (backing.absent ??= new Map());
  const wait = absent.get(key) ?? { trigger: createTrigger(), readers: 0 };
  absent.set(key, wait);
  wait.readers += 1;
  const { trigger } = wait;
  trigger();
  onCleanup(() => {
    wait.readers -= 1;
    if (wait.readers === 0) absent.delete(key);
  });
}

export function trackShape(backing: Backing, part: "keys" | "length"): void {
  if (isListening()) (backing[part] ??= createTrigger())();
}

export function lengthOf(raw: Table): number {
  return (raw as unknown as defined[]).size();
}

/** Stores a changed value and tells its readers. */
export function commit(backing: Backing, key: unknown, value: unknown): void {
  const { raw, values } = backing;
  const isAdded = !raw.has(key);
  const length = lengthOf(raw);
  raw.set(key, value);
  const trigger = isAdded ? backing.absent?.get(key)?.trigger : values?.get(key);
  if (value === undefined) values?.delete(key);
  trigger?.(true);
  if (isAdded || value === undefined) backing.keys?.(true);
  if (length !== lengthOf(raw)) backing.length?.(true);
}
