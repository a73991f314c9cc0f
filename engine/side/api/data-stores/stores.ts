// The instances that `GetDataStore` and its like return: a view of a bucket, with a read cache.
import type { DataStoreMethod } from "../../../../types/harness";
import { createNode } from "../../tree/class";
import { setParent } from "../../tree/hierarchy";
import type { Node } from "../../tree/node";
import { getService } from "../../tree/place";
import { stringArgument } from "../../../kernel/arguments";
import { fail } from "../../../kernel/errors";
import { refuse } from "../../../cloud/data-stores/errors";
import type { Request } from "./requests";
import { type Bucket, bucketNamed, type Version } from "../../../cloud/data-stores/storage";

const MAX_NAME = 50;

export interface Store {
  bucket: Bucket;
  /** What goes before each key: `scope/`, or nothing with `AllScopes`. */
  prefix: string;
  cache: Map<string, { version: Version | undefined; expiry: number }>;
}

/** A key, as one store instance names it. */
export interface Place {
  store: Store;
  bucket: Bucket;
  key: string;
  path: string;
}

const nodes = new Map<string, Node>();

export function checkName(label: string, name: string): string {
  if (name === "") fail(`${label} can't be empty.`);
  return name.size() <= MAX_NAME ? name : fail(`${label} exceeds the ${MAX_NAME} character limit.`);
}

/** Without a scope, the store sees all of them. */
export function storeNode(name: string, scope: string | undefined, isOrdered: boolean): Node {
  const prefix = scope !== undefined ? `${scope}/` : "";
  const id = `${isOrdered} ${name.size()} ${name} ${prefix}`;
  const known = nodes.get(id);
  if (known) return known;
  const node = createNode(isOrdered ? "OrderedDataStore" : "DataStore", name);
  node.state = { bucket: bucketNamed(name, isOrdered), prefix, cache: new Map() } satisfies Store;
  nodes.set(id, node);
  setParent(node, getService("DataStoreService"));
  return node;
}

export function storeOf(node: Node): Store {
  return node.state as Store;
}

function withoutScope(path: string): string {
  const [scope, key] = path.match("^([^/]+)/(.*)$") as LuaTuple<[string?, string?]>;
  if (scope === undefined) fail(`With AllScopes, a key must be written scope/key, got "${path}"`);
  checkName("Scope", scope);
  return key!;
}

export function placeOf(node: Node, keyArgument: unknown): Place {
  const store = storeOf(node);
  const key = stringArgument(keyArgument, 1);
  const bare = store.prefix === "" && key !== "" ? withoutScope(key) : key;
  if (bare === "") refuse(101);
  if (bare.size() > MAX_NAME) refuse(102);
  return { store, bucket: store.bucket, key, path: store.prefix + key };
}

export function requestFor(method: DataStoreMethod, bucket: Bucket, key?: string): Request {
  return { method, store: bucket.name, key, isOrdered: bucket.isOrdered };
}

export function startsWith(text: string, prefix: string): boolean {
  return text.sub(1, prefix.size()) === prefix;
}

/** The keys that a store sees, as it names them. Removed ones are among them. */
export function keysOf({ bucket, prefix }: Store): string[] {
  const keys: string[] = [];
  for (const [path] of bucket.histories) {
    if (startsWith(path, prefix)) keys.push(path.sub(prefix.size() + 1));
  }
  return keys;
}

export function clearCaches(): void {
  for (const [, node] of nodes) storeOf(node).cache.clear();
}
