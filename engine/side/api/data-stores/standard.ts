// What only a standard store has: versions, and a list of its keys.
import type { DataStoreMethod } from "../../../../types/harness";
import type { Behaviour } from "../../tree/behaviour";
import type { Node } from "../../tree/node";
import { numberArgument, stringArgument } from "../../../kernel/arguments";
import { enumArgument } from "../../../values/enum-argument";
import { refuse } from "../../../cloud/data-stores/errors";
import { describedBy } from "../cloud/answers";
import { pagesOf } from "../cloud/pages";
import { type ValueAndInfo, valueAndInfo } from "./objects";
import { byName, pageSizeArgument } from "./pages";
import { send } from "./requests";
import {
  currentVersion,
  dropVersion,
  nowInMillis,
  type Version,
  versionsOf,
} from "../../../cloud/data-stores/storage";
import { type Place, placeOf, requestFor, storeOf } from "./stores";
import { transfer } from "../../../cloud/data-stores/throughput";

const TEN_MINUTES = 600_000;

function readLatest(method: DataStoreMethod, place: Place, matches: (each: Version) => boolean) {
  const { bucket, key, path } = place;
  const found = send(requestFor(method, bucket, key), () => {
    const version = versionsOf(bucket, path).filter(matches).pop();
    transfer("read", bucket, path, version?.contents);
    return version;
  });
  return valueAndInfo(bucket, found);
}

function getVersion(node: Node, key: unknown, version: unknown): ValueAndInfo {
  const place = placeOf(node, key);
  const id = stringArgument(version, 2);
  return readLatest("GetVersionAsync", place, (each) => each.id === id);
}

function getVersionAtTime(node: Node, key: unknown, timestamp: unknown): ValueAndInfo {
  const place = placeOf(node, key);
  const time = numberArgument(timestamp, 2);
  if (!(time > 0 && time <= nowInMillis() + TEN_MINUTES)) refuse("InvalidTimestamp");
  return readLatest("GetVersionAtTimeAsync", place, (each) => each.time <= time);
}

function removeVersion(node: Node, keyArgument: unknown, version: unknown): void {
  const { bucket, key, path } = placeOf(node, keyArgument);
  const id = stringArgument(version, 2);
  send(requestFor("RemoveVersionAsync", bucket, key), () => dropVersion(bucket, path, id));
}

function listVersions(
  node: Node,
  keyArgument: unknown,
  direction: unknown,
  minDate: unknown,
  maxDate: unknown,
  pageSize: unknown,
): Instance {
  const { bucket, key, path } = placeOf(node, keyArgument);
  const order = enumArgument<Enum.SortDirection>("SortDirection", direction ?? "Ascending", 2);
  const isAscending = order.Name === "Ascending";
  const earliest = numberArgument(minDate ?? 0, 3);
  const latest = numberArgument(maxDate ?? 0, 4);
  const isInRange = ({ time }: Version) => time >= earliest && (latest === 0 || time <= latest);
  return pagesOf<Version>("DataStoreVersionPages", {
    pageSize: pageSizeArgument(pageSize, 5, 1024),
    fetch: (count, last) =>
      send(requestFor("ListVersionsAsync", bucket, key), () => {
        const follows = ({ id }: Version) => !last || (isAscending ? id > last.id : id < last.id);
        const rest = versionsOf(bucket, path).filter((each) => isInRange(each) && follows(each));
        if (!isAscending) rest.sort((a, b) => a.id > b.id);
        return rest.filter((_, index) => index < count);
      }),
    present: ({ id, time, contents }) =>
      describedBy("DataStoreObjectVersionInfo", {
        Version: id,
        CreatedTime: time,
        IsDeleted: contents === undefined,
      }),
  });
}

function listKeys(
  node: Node,
  prefix: unknown,
  pageSize: unknown,
  cursor: unknown,
  excludeDeleted: unknown,
): Instance {
  const store = storeOf(node);
  const isListed = (key: string) =>
    excludeDeleted === true
      ? currentVersion(store.bucket, store.prefix + key) !== undefined
      : !versionsOf(store.bucket, store.prefix + key).isEmpty();
  const request = requestFor("ListKeysAsync", store.bucket);
  return pagesOf<string>("DataStoreKeyPages", {
    ...byName({ request, all: store.bucket.paths, scope: store.prefix, isListed }, prefix, cursor),
    pageSize: pageSizeArgument(pageSize, 2, 50),
    present: (key) => describedBy("DataStoreKey", { KeyName: key }),
  });
}

export const behaviours: Record<string, Behaviour> = {
  DataStore: {
    methods: {
      GetVersionAsync: getVersion,
      GetVersionAtTimeAsync: getVersionAtTime,
      RemoveVersionAsync: removeVersion,
      ListVersionsAsync: listVersions,
      ListKeysAsync: listKeys,
    },
  },
};
