import type {
  MemoryStoreHarness,
  MemoryStoreKind,
  MemoryStoreRequest,
} from "../../../types/harness";
import {
  checkExpiration,
  checkKey,
  checkSortKey,
  encodeValue,
  MAX_EXPIRATION,
  valueOf,
} from "../../cloud/memory-stores/contents";
import { STATUSES } from "../../cloud/memory-stores/errors";
import {
  dropExpired,
  enqueue,
  memoryStores,
  put,
  quotas,
  remove,
  structureNamed,
} from "../../cloud/memory-stores/storage";
import { selectFrom } from "../../cloud/sorted-list";
import { checkString } from "../../values/datatypes/arguments";
import { checkOneOf, checkSettings, namesOf, serviceHarness } from "./common";

const MAPS: MemoryStoreKind[] = ["HashMap", "SortedMap"];

function open(kind: MemoryStoreKind, kinds: MemoryStoreKind[], name: unknown, callee: string) {
  dropExpired();
  return structureNamed(
    checkOneOf(kind, kinds, `The kind of ${callee}`),
    checkString(name, 2, callee),
  );
}

export const service: MemoryStoreHarness = {
  ...serviceHarness<MemoryStoreRequest, string>(memoryStores, {
    methods: [
      "AddAsync",
      "GetAsync",
      "GetRangeAsync",
      "GetSizeAsync",
      "ListItemsAsync",
      "ReadAsync",
      "RemoveAsync",
      "SetAsync",
      "UpdateAsync",
    ],
    fields: [
      ["store", "string"],
      ["key", "string"],
    ],
    defaultCode: "InternalError",
    textOf: (code, message) =>
      `${code}: ${message ?? STATUSES[checkOneOf(code as "InternalError", namesOf(STATUSES), "The option code of fail")]}`,
  }),
  get: (kind, name, key) =>
    valueOf(open(kind, MAPS, name, "get").items.get(checkString(key, 3, "get"))),
  getAll: (kind, name) => {
    const order = selectFrom(open(kind, [...MAPS, "Queue"], name, "getAll").order);
    if (kind === "Queue") return order.map((item) => valueOf(item) as defined);
    const values: Record<string, unknown> = {};
    for (const item of order) values[item.key] = valueOf(item);
    return values;
  },
  set: (kind, name, given, value, options = {}) => {
    const map = open(kind, MAPS, name, "set");
    const key = checkKey(checkString(given, 3, "set"));
    checkSettings(
      options,
      5,
      [
        ["expiration", "number"],
        ["sortKey", "number", "string"],
      ],
      "set",
    );
    const sortKey = kind === "SortedMap" ? checkSortKey(options.sortKey) : undefined;
    const old = map.items.get(key);
    if (value !== undefined)
      put(
        map,
        { key, sortKey },
        encodeValue(value),
        checkExpiration(options.expiration ?? MAX_EXPIRATION),
      );
    else if (old) remove(old);
  },
  add: (name, value, options = {}) => {
    const queue = open("Queue", ["Queue"], checkString(name, 1, "add"), "add");
    checkSettings(
      options,
      3,
      [
        ["expiration", "number"],
        ["priority", "number"],
      ],
      "add",
    );
    enqueue(
      queue,
      encodeValue(value),
      checkExpiration(options.expiration ?? MAX_EXPIRATION),
      checkSortKey(options.priority ?? 0) as number,
    );
  },
  setQuota: (quota) => {
    const { bytes, requests } = checkSettings(
      quota,
      1,
      [
        ["bytes", "number"],
        ["requests", "number"],
      ],
      "setQuota",
    );
    quotas.bytes = bytes;
    quotas.requests = requests;
  },
};
