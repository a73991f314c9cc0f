// Reading and writing one key, in any kind of store.
import type { DataStoreMethod } from "../../../../types/harness";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { readProperty } from "../../tree/values";
import { currentFrame, framesIn } from "../../../kernel/clock";
import {
  functionArgument,
  numberArgument,
  requireArgument,
  typedArgument,
} from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { spend } from "./budgets";
import { type Contents, contentsOf, isInteger } from "../../../cloud/data-stores/contents";
import { refuse } from "../../../cloud/data-stores/errors";
import { metadataOf, type ValueAndInfo, valueAndInfo } from "./objects";
import { optionsArgument } from "../cloud/arguments";
import { transform, travel } from "../cloud/requests";
import { requireServer, send } from "./requests";
import {
  currentVersion,
  dataStores,
  valueOf,
  type Version,
  write,
  writeObservers,
} from "../../../cloud/data-stores/storage";
import { type Place, placeOf, requestFor, storeOf } from "./stores";
import { transfer } from "../../../cloud/data-stores/throughput";

const CACHE_SECONDS = 4;
const MAX_BATCH = 100;

function read({ bucket, path }: Place): Version | undefined {
  const version = currentVersion(bucket, path);
  transfer("read", bucket, path, version?.contents);
  return version;
}

function commit({ bucket, path }: Place, contents: Contents | undefined): Version {
  transfer("write", bucket, path, contents);
  return write(bucket, path, contents);
}

function remember({ store, path }: Place, version: Version | undefined): void {
  store.cache.set(path, { version, expiry: currentFrame() + framesIn(CACHE_SECONDS) });
}

/** Sends a request whose answer is the key's latest version, and caches that. */
function exchange(method: DataStoreMethod, place: Place, serve: () => Version | undefined) {
  const version = send(requestFor(method, place.bucket, place.key), serve);
  remember(place, version);
  return version;
}

function get(node: Node, key: unknown, options: unknown): ValueAndInfo {
  requireServer();
  const place = placeOf(node, key);
  const chosen = optionsArgument("DataStoreGetOptions", options, 2);
  const cached = place.store.cache.get(place.path);
  const usesCache = !chosen || readProperty<boolean>(chosen, "UseCache");
  const isFresh = usesCache && cached !== undefined && cached.expiry > currentFrame();
  const version = isFresh ? cached.version : exchange("GetAsync", place, () => read(place));
  return valueAndInfo(place.bucket, version);
}

function set(
  node: Node,
  key: unknown,
  value: unknown,
  userIds: unknown,
  options: unknown,
): string | undefined {
  const place = placeOf(node, key);
  const { isOrdered } = place.bucket;
  requireArgument(value, 2);
  const metadata = metadataOf(optionsArgument("DataStoreSetOptions", options, 4));
  for (const observer of writeObservers) observer({ bucket: place.bucket, value });
  const contents = contentsOf(isOrdered, value, userIds, metadata);
  const version = exchange("SetAsync", place, () => commit(place, contents));
  return isOrdered ? undefined : version!.id;
}

function increment(
  node: Node,
  key: unknown,
  delta: unknown,
  userIds: unknown,
  options: unknown,
): ValueAndInfo {
  const place = placeOf(node, key);
  const amount = numberArgument(delta ?? 1, 2);
  if (!isInteger(amount)) refuse(103, "double");
  const metadata = metadataOf(optionsArgument("DataStoreIncrementOptions", options, 4));
  const contents = contentsOf(place.bucket.isOrdered, amount, userIds, metadata);
  const version = exchange("IncrementAsync", place, () => {
    const before = valueOf(currentVersion(place.bucket, place.path)) ?? 0;
    if (!isInteger(before)) refuse(502, "IncrementAsync needs a key that holds an integer");
    return commit(place, { ...contents, json: tostring(before + amount) });
  });
  return valueAndInfo(place.bucket, version);
}

/** What the function given to `UpdateAsync` wants written, if anything. */
function transformed({ bucket }: Place, version: Version | undefined, callback: Callback) {
  const [before, info] = valueAndInfo(bucket, version);
  const [value, userIds, metadata] = transform(callback, before, info);
  if (value === undefined) return undefined;
  for (const observer of writeObservers) observer({ bucket, value, transform: callback });
  return contentsOf(bucket.isOrdered, value, userIds, metadata);
}

function update(node: Node, key: unknown, given: unknown): ValueAndInfo {
  const place = placeOf(node, key);
  const { bucket, path } = place;
  const callback = functionArgument(given, 2);
  const { latest, written } = send(requestFor("UpdateAsync", bucket, place.key), () => {
    for (;;) {
      const seen = read(place);
      const contents = transformed(place, seen, callback);
      if (!contents) {
        spend(bucket.isOrdered ? "OrderedWrite" : "StandardWrite", -1);
        return { latest: seen, written: undefined };
      }
      travel(dataStores);
      if (currentVersion(bucket, path) !== seen) continue;
      const version = commit(place, contents);
      return { latest: version, written: version };
    }
  });
  remember(place, latest);
  return valueAndInfo(bucket, written);
}

function remove(node: Node, key: unknown): ValueAndInfo {
  const place = placeOf(node, key);
  const removed = send(requestFor("RemoveAsync", place.bucket, place.key), () => {
    const version = currentVersion(place.bucket, place.path);
    if (version) commit(place, undefined);
    return version;
  });
  remember(place, undefined);
  return valueAndInfo(place.bucket, removed);
}

function batchGet(node: Node, keys: unknown): Map<string, { value: unknown }> {
  const { bucket } = storeOf(node);
  if (!bucket.isOrdered) fail("BatchGetAsync is only supported on an OrderedDataStore");
  const places = (typedArgument("table", keys, 1) as defined[]).map((key) => placeOf(node, key));
  const weight = places.size();
  if (weight < 1 || weight > MAX_BATCH) {
    fail(`BatchGetAsync takes between 1 and ${MAX_BATCH} keys, got ${weight}`);
  }
  return send({ ...requestFor("BatchGetAsync", bucket), weight }, () => {
    const found = new Map<string, { value: unknown }>();
    for (const place of places) {
      const version = read(place);
      if (version) found.set(place.key, { value: valueOf(version) });
    }
    return found;
  });
}

export const behaviours: Record<string, Behaviour> = {
  GlobalDataStore: {
    methods: {
      GetAsync: get,
      SetAsync: set,
      IncrementAsync: increment,
      UpdateAsync: update,
      RemoveAsync: remove,
      BatchGetAsync: batchGet,
    },
  },
};
