import { ELLIPSIS, takeRoom } from "./limits";
import type { CompareKeys, FormatConfig, Printer, Refs } from "./types";

/** What an item costs beside its text and indentation. */
const ITEM_BYTES = 8;

/** A table's keys, by type and then as text unless `compare` says otherwise. */
export function sortedKeys(source: object, compare?: CompareKeys): defined[] {
  const keys: defined[] = [];
  let areStrings = true;
  for (const [key] of pairs(source as Map<defined, unknown>)) {
    keys.push(key);
    areStrings &&= typeIs(key, "string");
  }
  if (compare) {
    table.sort(keys, (a, b) => compare(a as never, b as never) < 0);
  } else if (areStrings) {
    table.sort(keys);
  } else {
    const labels = new Map<defined, string>();
    for (const key of keys) labels.set(key, type(key) + tostring(key));
    table.sort(keys, (a, b) => labels.get(a)! < labels.get(b)!);
  }
  return keys;
}

/** Whether a table has an array part, and nothing else. */
export function isList(source: object): boolean {
  const size = (source as defined[]).size();
  for (const [key] of pairs(source as Map<defined, unknown>)) {
    if (!typeIs(key, "number") || key < 1 || key > size || key % 1 !== 0) return false;
  }
  return size > 0;
}

/** What goes between braces: `count` items, of which at most `width` are shown. */
export function printItems(
  count: number,
  width: number,
  config: FormatConfig,
  indentation: string,
  depth: number,
  printItem: (index: number, indentation: string) => string,
): string {
  if (count === 0) return "";
  const inner = indentation + config.indent;
  const items: string[] = [];
  let ending = config.min ? "" : ",";
  for (const index of $range(0, count - 1)) {
    if (index === width || !takeRoom(config, inner.size() + ITEM_BYTES, depth)) {
      items.push(ELLIPSIS);
      ending = "";
      break;
    }
    items.push(printItem(index, inner));
  }
  const { spacingInner, spacingOuter } = config;
  const joined = items.join(`,${spacingInner}${inner}`);
  return spacingOuter + inner + joined + ending + spacingOuter + indentation;
}

export function printList(
  list: ReadonlyArray<unknown>,
  config: FormatConfig,
  indentation: string,
  depth: number,
  refs: Refs,
  printer: Printer,
): string {
  return printItems(list.size(), config.maxWidth, config, indentation, depth, (index, inner) =>
    list[index] === undefined ? "" : printer(list[index], config, inner, depth, refs),
  );
}

/** Keys with their values. `maxWidth` shortens a Map, but never a plain table. */
export function printEntries(
  source: object,
  config: FormatConfig,
  indentation: string,
  depth: number,
  refs: Refs,
  printer: Printer,
  isMap = false,
): string {
  const keys = sortedKeys(source, config.compareKeys);
  const width = isMap ? config.maxWidth : math.huge;
  return printItems(keys.size(), width, config, indentation, depth, (index, inner) => {
    const key = printer(keys[index], config, inner, depth, refs);
    const value = printer(rawget(source, keys[index]), config, inner, depth, refs);
    return key + (isMap ? " => " : ": ") + value;
  });
}
