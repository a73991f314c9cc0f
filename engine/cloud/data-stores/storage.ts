// What Roblox's backend holds, and every server of a game shares.
import { unixTime } from "../../kernel/clock";
import { decodeJson } from "../../values/json-decode";
import { createBackend } from "../backend";
import { createSortedList, insertSorted, removeSorted, type SortedList } from "../sorted-list";
import type { Contents } from "./contents";
import { rerank, type Score } from "./rankings";

const HOUR = 3_600_000;
const RETENTION = 30 * 24 * HOUR;

export interface Version {
  id: string;
  /** Unix milliseconds, as are all times here. */
  time: number;
  keyCreated: number;
  /** Absent from the version that marks a removal. */
  contents: Contents | undefined;
  superseded?: number;
}

/** The keys of one store, in all its scopes. */
export interface Bucket {
  name: string;
  isOrdered: boolean;
  /** By `scope/key`, oldest first. */
  histories: Map<string, Version[]>;
  /** The same paths, in order. Only a standard store lists them. */
  paths: SortedList<string>;
  /** Of an ordered store, by `scope/`: its scores, lowest first, once a script has asked for them. */
  rankings: Map<string, SortedList<Score>>;
  created?: number;
  updated?: number;
}

export const dataStores = createBackend({ outlivesCleanup: true });

const inByteOrder = () => createSortedList((a: string, b: string) => a < b);

/** Of the standard stores that have been opened. */
export const standardNames = inByteOrder();

/** A value that a script wants stored. `transform` is the function of `UpdateAsync` that gave it. */
export interface Write {
  bucket: Bucket;
  value: unknown;
  transform?: Callback;
}

/** Each hears before the value is checked, in the thread that asks. */
export const writeObservers: Array<(write: Write) => void> = [];

const standard = new Map<string, Bucket>();
const ordered = new Map<string, Bucket>();
let versionsMade = 0;

export function nowInMillis(): number {
  return math.floor(unixTime() * 1000);
}

export function bucketNamed(name: string, isOrdered: boolean): Bucket {
  const buckets = isOrdered ? ordered : standard;
  let bucket = buckets.get(name);
  if (bucket) return bucket;
  bucket = { name, isOrdered, histories: new Map(), paths: inByteOrder(), rankings: new Map() };
  buckets.set(name, bucket);
  if (!isOrdered) insertSorted(standardNames, name);
  return bucket;
}

function hasExpired({ contents, time, superseded }: Version): boolean {
  return (contents ? (superseded ?? math.huge) : time) <= nowInMillis() - RETENTION;
}

/** The versions of a key that have not expired, oldest first. Do not change the list. */
export function versionsOf(bucket: Bucket, path: string): Version[] {
  const versions = bucket.histories.get(path) ?? [];
  return !versions.isEmpty() && hasExpired(versions[0])
    ? versions.filter((version) => !hasExpired(version))
    : versions;
}

/** The latest version, unless the key is absent or removed. */
export function currentVersion(bucket: Bucket, path: string): Version | undefined {
  const history = bucket.histories.get(path);
  const latest = history?.[history.size() - 1];
  return latest?.contents && latest;
}

export function valueOf(version: Version | undefined): unknown {
  return version?.contents && decodeJson(version.contents.json);
}

function keep(bucket: Bucket, path: string, versions: Version[]): void {
  const isKept = !versions.isEmpty();
  if (!bucket.isOrdered && isKept !== bucket.histories.has(path)) {
    (isKept ? insertSorted : removeSorted)(bucket.paths, path);
  }
  if (!isKept) {
    bucket.histories.delete(path);
    return;
  }
  versions[versions.size() - 1].superseded = undefined;
  bucket.histories.set(path, versions);
}

/** Adds a version. Without contents, it removes the key. */
export function write(bucket: Bucket, path: string, contents: Contents | undefined): Version {
  const time = nowInMillis();
  const current = currentVersion(bucket, path);
  const id = "%016X.%010d".format(time, ++versionsMade);
  const version = { id, time, keyCreated: current?.keyCreated ?? time, contents };
  const versions = bucket.isOrdered ? [] : (bucket.histories.get(path) ?? []);
  while (!versions.isEmpty() && hasExpired(versions[0])) versions.shift();
  if (current) current.superseded = time;
  // Within one UTC hour, each write takes the place of the one before.
  if (contents && current?.time.idiv(HOUR) === time.idiv(HOUR)) versions.pop();
  if (contents || !bucket.isOrdered) versions.push(version);
  keep(bucket, path, versions);
  if (bucket.isOrdered) rerank(bucket, path, current?.contents, contents);
  bucket.created ??= time;
  bucket.updated = time;
  return version;
}

export function dropVersion(bucket: Bucket, path: string, id: string): void {
  const others = versionsOf(bucket, path).filter((version) => version.id !== id);
  keep(bucket, path, others);
}

// The buckets are emptied in place, since scripts still hold their stores.
dataStores.onClear.push(() => {
  for (const buckets of [standard, ordered]) {
    for (const [, bucket] of buckets) {
      bucket.histories.clear();
      bucket.paths.chunks.clear();
      bucket.rankings.clear();
      bucket.created = undefined;
    }
  }
});
