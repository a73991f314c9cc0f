// `harness.dataStores`: the backend's failures and speed, and another server's view of it.
import type { DataStoreFailure, DataStoreHarness } from "../../types/harness";
import { contentsOf } from "../cloud/data-stores/contents";
import { errorText } from "../cloud/data-stores/errors";
import { addFault, clearFaults } from "../cloud/data-stores/faults";
import { traffic } from "../cloud/data-stores/traffic";
import { runningServers } from "../game/servers";
import { OWN_WORLD, type Side } from "../kernel/owners";
import { valueAndInfo } from "../side/api/data-stores/objects";
import { METHODS } from "../side/api/data-stores/requests";
import { requestTypeArgument } from "../side/api/data-stores/service";
import { clearStorage, currentVersion, valueOf, write } from "../cloud/data-stores/storage";
import { checkName, keysOf, placeOf, storeNode, storeOf } from "../side/api/data-stores/stores";
import { clearThroughput } from "../cloud/data-stores/throughput";
import { anyNodeBehind } from "../side/tree/handle";
import { checkType } from "../values/datatypes/arguments";
import { isA, type Node } from "../side/tree/node";
import { badArgument, fail } from "../kernel/errors";
import { checkAmount, checkOptions } from "./checks";

const FAILURE_OPTIONS = [
  ["times", "number"],
  ["store", "string"],
  ["key", "string"],
  ["method", "string"],
  ["when", "string"],
  ["code", "number", "string"],
  ["message", "string"],
];

const ENTRY_OPTIONS = [
  ["userIds", "table"],
  ["metadata", "table"],
];

/** Each has budgets and caches of its own. */
function serverSides(): Side[] {
  return [OWN_WORLD, ...runningServers().map(({ side }) => side)];
}

function budgetsOf(side: Side): typeof import("../side/api/data-stores/budgets") {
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

function failureText({ code = 502, message }: DataStoreFailure): string {
  if (message !== undefined) return `${code}: ${message}`;
  return (
    errorText(code) ??
    fail(`Roblox documents no data store error ${code}\n\nhint: Give it a \`message\``)
  );
}

function addFailure(failure: DataStoreFailure = {}): () => void {
  checkOptions(checkType("table", failure, 1, "fail"), FAILURE_OPTIONS, "fail");
  const { times = 1, when = "before", store, key, method } = failure;
  if (times < 0 || math.floor(times) !== times) {
    fail(`The option times of fail must be a whole number or math.huge, got ${times}`);
  }
  if (when !== "before" && when !== "after") {
    fail(`The option when of fail must be "before" or "after", got "${when}"`);
  }
  if (method !== undefined && !(method in METHODS)) {
    fail(`The option method of fail must name a request, such as "SetAsync", got "${method}"`);
  }
  const text = failureText(failure);
  return addFault({ filter: { store, key, method }, text, isAfter: when === "after", times });
}

export const dataStores: DataStoreHarness = {
  fail: addFailure,
  setLatency: (seconds) => {
    traffic.latency = checkAmount(seconds, "setLatency");
  },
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
    checkOptions(checkType("table", options, 4, "set"), ENTRY_OPTIONS, "set");
    if (value !== undefined) {
      write(bucket, path, contentsOf(bucket.isOrdered, value, options.userIds, options.metadata));
    } else if (currentVersion(bucket, path)) {
      write(bucket, path, undefined);
    }
  },

  requests: () => traffic.sent.map((request) => table.clone(request)),
  reset: () => {
    clearStorage();
    clearFaults();
    for (const side of serverSides()) {
      budgetsOf(side).clearSpending();
      side
        .importModule<typeof import("../side/api/data-stores/stores")>(
          "side/api/data-stores/stores",
        )
        .clearCaches();
    }
    clearThroughput();
    traffic.latency = 0;
    traffic.sent.clear();
  },
};
