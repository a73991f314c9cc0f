import { getType, isList } from "../format/type-of";
import { isJestError } from "../error";

/** A table of anything. Walk it with `pairs`, which no metamethod can redirect. */
export type Table = Map<unknown, unknown>;

export interface Asymmetric {
  asymmetricMatch(other: unknown): boolean;
}

export const isTable = (value: unknown): value is Table => typeIs(value, "table");

const index = (owner: unknown, key: unknown): unknown => (owner as Table).get(key);

/** `owner[key]`, or nil where reading throws, as it does on Instances and strict tables. */
export function field(owner: unknown, key: unknown): unknown {
  if (isTable(owner) && getmetatable(owner) === undefined) return owner.get(key);
  const [isReadable, value] = pcall(index, owner, key);
  return isReadable ? value : undefined;
}

export function metafield(value: unknown, key: string): unknown {
  const metatable: unknown = getmetatable(value as object);
  return isTable(metatable) ? field(metatable, key) : undefined;
}

export function isAsymmetric(value: unknown): value is Asymmetric {
  return isTable(value) && typeIs(field(value, "asymmetricMatch"), "function");
}

/** A table that can stand for some of another's fields: any but a filled array, Set or Error. */
export function isRecord(value: unknown): value is Table {
  if (!isTable(value) || getType(value) !== "table") return false;
  return next(value)[0] === undefined || !isList(value);
}

export function isInstanceOf(value: unknown, prototype: Table): boolean {
  if (!isTable(value)) return false;
  // Jest Roblox's own failures descend from LuauPolyfill's Error, which we cannot require.
  if (isJestError(value) && rawget(prototype, "captureStackTrace") !== undefined) return true;
  const create = field(prototype, "new");
  if (create !== undefined && field(value, "new") === create) return true;

  const visited = new Set<unknown>();
  let link: unknown = value;
  while (isTable(link) && !visited.has(link)) {
    visited.add(link);
    link = metafield(link, "__index");
    if (link === prototype) return true;
  }
  return false;
}

/** JavaScript's `Object.is`: NaN is itself, and 0 is not -0. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a !== b) return a !== a && b !== b;
  return a !== 0 || 1 / (a as number) === 1 / (b as number);
}
