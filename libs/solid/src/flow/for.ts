import { misuse } from "../../../shared/misuse";
import { isCallable } from "../../../shared/values";
import type { Element } from "../elements/element";
import { isIterable } from "../props/proxy";
import { createList, rowRenderer } from "./list";
import { identity } from "./rows";

interface ListProps {
  /** Shown while there are no items. */
  Fallback?: Element;
  /** The first row's LayoutOrder, in place of the next free one. `false` leaves LayoutOrder alone. Read once. */
  Order?: number | false;
}

export interface ForProps<T> extends ListProps {
  Each: readonly T[] | undefined | false;
  Children: (item: T, index: () => number) => Element;
}

export interface IndexProps<T> extends ListProps {
  Each: readonly T[] | undefined | false;
  Children: (item: () => T, index: number) => Element;
}

type Entry<C> = C extends readonly (infer T)[]
  ? [number, T]
  : C extends ReadonlyMap<infer K, infer V>
    ? [K, V]
    : [keyof C, C[keyof C]];

export interface FastForProps<C> extends ListProps {
  Each: C | undefined | false;
  Children: (item: Entry<C>[1], key: () => Entry<C>[0]) => Element;
}

const NONE: readonly unknown[] = [];

/** A mutable store is read once, rather than tracked again at each comparison. */
function copyOf(proxy: object): unknown[] {
  const copy = new Map<unknown, unknown>();
  for (const [key, value] of proxy as Map<unknown, unknown>) copy.set(key, value);
  return copy as unknown as unknown[];
}

function tableOf(each: unknown, name: string): readonly unknown[] {
  if (isIterable(each) && !isCallable(each))
    return typeIs(each, "table") ? (each as unknown[]) : copyOf(each);
  if (each === undefined || each === false) return NONE;
  const hint = isCallable(each) ? ": call it, as in Each={items()}" : "";
  return misuse(`${name} needs a list as Each, got ${typeOf(each)}${hint}`);
}

function list(
  name: string,
  props: ListProps & { Each: unknown; Children: unknown },
  isByPosition: boolean,
) {
  return createList({
    read: () => {
      const items = tableOf(props.Each, name);
      if (items.size() === 0) {
        for (const [_] of items as unknown as Map<unknown, unknown>) {
          misuse(`${name} needs a list as Each, got a table with keys: use FastFor`);
        }
      }
      return $tuple(items);
    },
    render: rowRenderer(props, name),
    fallback: () => props.Fallback,
    order: props.Order,
    isByPosition,
  });
}

/** One row for each item, duplicates included. A row follows its item when that moves. */
export function For<T>(props: ForProps<T>): Element {
  return list("For", props, false);
}

/** One row for each position. A row stays when its item changes. */
export function Index<T>(props: IndexProps<T>): Element {
  return list("Index", props, true);
}

/** A table's keys, in order if they have one. */
function keysOf(each: Map<defined, defined>): defined[] {
  const keys: defined[] = [];
  let areNumbers = true;
  let areStrings = true;
  let isList = true;
  for (const [key] of each) {
    keys.push(key);
    areNumbers &&= typeIs(key, "number");
    areStrings &&= typeIs(key, "string");
    isList &&= key === keys.size();
  }
  if (!isList && (areNumbers || areStrings)) keys.sort();
  return keys;
}

function distinctEntries(each: readonly unknown[]): LuaTuple<[unknown[], unknown[]]> {
  const entries = each as unknown as Map<defined, defined>;
  const all = keysOf(entries);
  const isList = each.size() === all.size();
  const seen = new Set<unknown>();
  const items: defined[] = [];
  const keys: defined[] = [];
  for (const key of all) {
    const item = entries.get(key)!;
    const id = identity(item);
    if (seen.has(id)) continue;
    seen.add(id);
    items.push(item);
    keys.push(isList ? (key as number) - 1 : key);
  }
  return $tuple(items, keys);
}

/** One row for each distinct value of a list, a record or a Map. */
export function FastFor<C extends object>(props: FastForProps<C>): Element {
  return createList({
    read: () => distinctEntries(tableOf(props.Each, "FastFor")),
    render: rowRenderer(props, "FastFor"),
    fallback: () => props.Fallback,
    order: props.Order,
  });
}
