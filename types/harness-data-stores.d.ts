// The type of `harness.dataStores`.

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

/** `store`, `key` and `method` narrow which requests fail. */
export interface DataStoreFailure extends Partial<DataStoreRequest> {
  /** How many requests fail: by default one, and `math.huge` for an outage. */
  times?: number;
  /** With `"after"`, a write takes effect although its caller gets the error. */
  when?: "before" | "after";
  /** A documented code, by default 502, or the name of an error without one: `"KeyThrottled"`. */
  code?: number | string;
  /** Replaces the documented message, and allows any code. */
  message?: string;
}

/** A store, or the name of a standard one in the scope `global`. */
export type DataStoreTarget = string | GlobalDataStore | DataStore | OrderedDataStore;

export interface DataStoreHarness {
  /** Makes the next requests that match fail. Returns what calls that off. */
  fail: (failure?: DataStoreFailure) => () => void;
  /** How long a trip to the backend takes. `UpdateAsync` makes two. At least a frame. */
  setLatency: (seconds: number) => void;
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

  /** The requests so far, oldest first. A read from the cache is none. */
  requests: () => DataStoreRequest[];
  /** Empties stores and caches, refills budgets, and forgets failures, latency and requests. */
  reset: () => void;
}
