// The type of `harness.dataStores`.
import type { Failure, ServiceHarness } from "./harness-services";

export type DataStoreMethod =
  | "GetAsync"
  | "BatchGetAsync"
  | "SetAsync"
  | "IncrementAsync"
  | "UpdateAsync"
  | "RemoveAsync"
  | "GetSortedAsync"
  | "GetVersionAsync"
  | "GetVersionAtTimeAsync"
  | "RemoveVersionAsync"
  | "ListDataStoresAsync"
  | "ListKeysAsync"
  | "ListVersionsAsync";

export interface DataStoreRequest {
  /** For a further page, the method that gave the first. */
  method: DataStoreMethod;
  /** The store's name. */
  store?: string;
  key?: string;
}

/** Its `code` is a documented one, by default 502, or the name of an error without one. */
export type DataStoreFailure = Failure<DataStoreRequest, number | string>;

/** A store, or the name of a standard one in the scope `global`. */
export type DataStoreTarget = string | GlobalDataStore | DataStore | OrderedDataStore;

export interface DataStoreHarness extends ServiceHarness<DataStoreRequest, number | string> {
  /** Sets how many requests are left. `math.huge` ends throttling. */
  setBudget: (
    requestType: Enum.DataStoreRequestType | Enum.DataStoreRequestType["Name"],
    requests: number,
  ) => void;

  /** Reads as another server would, but at once: past the cache, budgets and failures. */
  get: (store: DataStoreTarget, key: string) => unknown;
  getInfo: (store: DataStoreTarget, key: string) => DataStoreKeyInfo | undefined;
  /** Every value, by key. */
  getAll: (store: DataStoreTarget) => Record<string, unknown>;
  /** Writes as another server would, but at once. No value removes the key. */
  set: (
    store: DataStoreTarget,
    key: string,
    value: unknown,
    options?: { userIds?: number[]; metadata?: object },
  ) => void;
}
