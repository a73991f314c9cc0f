import {
  checkKey,
  checkSortKey,
  encodeValue,
  valueOf,
} from "../../../cloud/memory-stores/contents";
import { refuse, STATUSES } from "../../../cloud/memory-stores/errors";
import {
  dropExpired,
  type Item,
  memoryStores,
  type Position,
  precedes,
  put,
  remove,
  sortKeyPrecedes,
  spend,
} from "../../../cloud/memory-stores/storage";
import { selectFrom } from "../../../cloud/sorted-list";
import { functionArgument, requireArgument, stringArgument } from "../../../kernel/arguments";
import { describeError } from "../../../kernel/output";
import { enumArgument } from "../../../values/enum-argument";
import type { Behaviour } from "../../tree/behaviour";
import { isA, type Node } from "../../tree/node";
import { countArgument } from "../cloud/arguments";
import { pagesOf } from "../cloud/pages";
import { transform, travel } from "../cloud/requests";
import { expirationArgument, request } from "./service";

const MAX_COUNT = 200;
const MAX_ATTEMPTS = 20;

const keyArgument = (value: unknown) => checkKey(stringArgument(value, 1));
const isSorted = (map: Node) => isA(map, "MemoryStoreSortedMap");

function entry(map: Node, item: Item | undefined): LuaTuple<unknown[]> {
  if (isSorted(map)) return $tuple(valueOf(item), item?.sortKey);
  return $tuple(valueOf(item));
}

function get(map: Node, name: unknown) {
  const key = keyArgument(name);
  return entry(
    map,
    request(map, "GetAsync", key, ({ items }) => items.get(key)),
  );
}

function set(map: Node, name: unknown, value: unknown, expiration: unknown, rank: unknown) {
  const key = keyArgument(name);
  requireArgument(value, 2);
  const json = encodeValue(value);
  const seconds = expirationArgument(expiration, 3);
  const sortKey = isSorted(map) ? checkSortKey(rank) : undefined;
  return request(map, "SetAsync", key, (into) => put(into, { key, sortKey }, json, seconds));
}

function transformed(callback: Callback, item: Item | undefined) {
  const [succeeded, value, rank] = pcall(transform, callback, valueOf(item), item?.sortKey);
  if (succeeded) return { value, rank };
  refuse("TransformCallbackFailed", `${STATUSES.TransformCallbackFailed} ${describeError(value)}`);
}

function update(map: Node, name: unknown, given: unknown, expiration: unknown) {
  const key = keyArgument(name);
  const callback = functionArgument(given, 2);
  const seconds = expirationArgument(expiration, 3);
  const written = request(map, "UpdateAsync", key, (structure) => {
    for (const _ of $range(1, MAX_ATTEMPTS)) {
      if (!isSorted(map)) spend(structure, 1);
      const seen = structure.items.get(key);
      const { value, rank } = transformed(callback, seen);
      if (value === undefined) return undefined;
      const json = encodeValue(value);
      const sortKey = isSorted(map) ? checkSortKey(rank) : undefined;
      travel(memoryStores);
      dropExpired();
      if (structure.items.get(key) !== seen) continue;
      put(structure, { key, sortKey }, json, seconds);
      return structure.items.get(key);
    }
    refuse("UpdateConflict");
  });
  return entry(map, written);
}

function removeKey(map: Node, name: unknown): void {
  const key = keyArgument(name);
  request(map, "RemoveAsync", key, ({ items }) => {
    const item = items.get(key);
    if (item) remove(item);
  });
}

function boundArgument(value: unknown, position: number): Partial<Position> | undefined {
  if (value === undefined) return undefined;
  if (!typeIs(value, "table")) return { key: stringArgument(value, position) };
  const { key, sortKey } = value as Record<string, unknown>;
  if (key === undefined && sortKey === undefined) return undefined;
  return {
    key: key !== undefined ? stringArgument(key, position) : undefined,
    sortKey: checkSortKey(sortKey),
  };
}

/** A bound without a key ranks the same as every item that has its sort key. */
function isBefore(a: Partial<Position>, b: Partial<Position>): boolean {
  const hasKeys = a.key !== undefined && b.key !== undefined;
  return hasKeys ? precedes(a as Position, b as Position) : sortKeyPrecedes(a.sortKey, b.sortKey);
}

function getRange(
  map: Node,
  direction: unknown,
  size: unknown,
  low: unknown,
  high: unknown,
): object[] {
  const isAscending = enumArgument("SortDirection", direction, 1).Name === "Ascending";
  const count = countArgument(size, 2, MAX_COUNT);
  const lower = boundArgument(low, 3);
  const upper = boundArgument(high, 4);
  return request(map, "GetRangeAsync", undefined, (structure) => {
    const items = selectFrom(structure.order, {
      isBelow: lower && ((item) => !isBefore(lower, item)),
      isAbove: upper && ((item) => !isBefore(item, upper)),
      isDescending: !isAscending,
      count,
    });
    spend(structure, math.max(0, items.size() - 1));
    return items.map((item) => ({ key: item.key, value: valueOf(item), sortKey: item.sortKey }));
  });
}

function listItems(map: Node, size: unknown): Instance {
  const pageSize = countArgument(size, 1, MAX_COUNT);
  return pagesOf<Item>("MemoryStoreHashMapPages", {
    pageSize,
    fetch: (count, last) =>
      request(map, "ListItemsAsync", undefined, (structure) => {
        const isBelow = last && ((item: Item) => !precedes(last, item));
        const items = selectFrom(structure.order, { isBelow, count });
        spend(structure, math.min(pageSize, items.size()));
        return items;
      }),
    present: (item) => ({ key: item.key, value: valueOf(item) }),
  });
}

const common = { GetAsync: get, SetAsync: set, UpdateAsync: update, RemoveAsync: removeKey };

export const behaviours: Record<string, Behaviour> = {
  MemoryStoreHashMap: { methods: { ...common, ListItemsAsync: listItems } },
  MemoryStoreSortedMap: {
    methods: {
      ...common,
      GetRangeAsync: getRange,
      GetSizeAsync: (map) => request(map, "GetSizeAsync", undefined, ({ count }) => count),
    },
  },
};
