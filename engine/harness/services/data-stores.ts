// `harness.dataStores`: the backend's failures and speed, and another server's view of it.
import type { DataStoreHarness, DataStoreRequest } from "../../../types/harness";
import { contentsOf } from "../../cloud/data-stores/contents";
import { errorText } from "../../cloud/data-stores/errors";
import { runningServers } from "../../game/servers";
import { OWN_WORLD, type Side } from "../../kernel/owners";
import { valueAndInfo } from "../../side/api/data-stores/objects";
import { METHODS } from "../../side/api/data-stores/requests";
import { requestTypeArgument } from "../../side/api/data-stores/service";
import { currentVersion, dataStores, valueOf, write } from "../../cloud/data-stores/storage";
import { checkName, keysOf, placeOf, storeNode, storeOf } from "../../side/api/data-stores/stores";
import { anyNodeBehind } from "../../side/tree/handle";
import { isA, type Node } from "../../side/tree/node";
import { badArgument, fail } from "../../kernel/errors";
import { checkSettings, namesOf, serviceHarness } from "./common";

const ENTRY_OPTIONS = [
  ["userIds", "table"],
  ["metadata", "table"],
];

/** Each has budgets and caches of its own. */
function serverSides(): Side[] {
  return [OWN_WORLD, ...runningServers().map(({ side }) => side)];
}

function budgetsOf(side: Side): typeof import("../../side/api/data-stores/budgets") {
  return side.importModule("side/api/data-stores/budgets");
}

function checkStore(value: unknown, callee: string): Node {
  if (typeIs(value, "string")) {
    return storeNode(checkName("DataStore name", value), "global", false);
  }
  const node = anyNodeBehind(value);
  if (node && isA(node, "GlobalDataStore")) return node;
  badArgument(1, callee, "data store or its name", value);
}

function failureText(code: number | string, message: string | undefined): string {
  if (message !== undefined) return `${code}: ${message}`;
  return (
    errorText(code) ??
    fail(`Roblox documents no data store error ${code}\n\nhint: Give it a \`message\``)
  );
}

dataStores.onClear.push(() => {
  for (const side of serverSides()) {
    budgetsOf(side).clearSpending();
    side
      .importModule<typeof import("../../side/api/data-stores/stores")>(
        "side/api/data-stores/stores",
      )
      .clearCaches();
  }
});

export const service: DataStoreHarness = {
  ...serviceHarness<DataStoreRequest, number | string>(dataStores, {
    methods: namesOf(METHODS),
    fields: [
      ["store", "string"],
      ["key", "string"],
    ],
    defaultCode: 502,
    textOf: failureText,
  }),
  setBudget: (requestType, requests) => {
    if (!(typeIs(requests, "number") && requests >= 0)) {
      badArgument(2, "setBudget", "number of 0 or more", requests);
    }
    for (const side of serverSides())
      budgetsOf(side).setRemaining(requestTypeArgument(requestType), requests);
  },

  get: (store, key) => {
    const { bucket, path } = placeOf(checkStore(store, "get"), key);
    return valueOf(currentVersion(bucket, path));
  },
  getInfo: (store, key) => {
    const { bucket, path } = placeOf(checkStore(store, "getInfo"), key);
    const [, info] = valueAndInfo(bucket, currentVersion(bucket, path));
    return info as DataStoreKeyInfo | undefined;
  },
  getAll: (target) => {
    const store = storeOf(checkStore(target, "getAll"));
    const values: Record<string, unknown> = {};
    for (const key of keysOf(store)) {
      values[key] = valueOf(currentVersion(store.bucket, store.prefix + key));
    }
    return values;
  },
  set: (store, key, value, options = {}) => {
    const { bucket, path } = placeOf(checkStore(store, "set"), key);
    checkSettings(options, 4, ENTRY_OPTIONS, "set");
    if (value !== undefined) {
      write(bucket, path, contentsOf(bucket.isOrdered, value, options.userIds, options.metadata));
    } else if (currentVersion(bucket, path)) {
      write(bucket, path, undefined);
    }
  },
};
