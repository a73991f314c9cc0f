import { unwrap } from "../../host";
import { fail } from "../../kernel/errors";
import { checkNumber, checkType } from "./arguments";
import { type Datatype, defineDatatype } from "./define";

type Entries = Map<unknown, unknown>;

interface Data {
  entries: Entries;
  frozen: boolean;
}

const UNSHAREABLE = new Set([
  "function",
  "thread",
  "userdata",
  "Instance",
  "RBXScriptSignal",
  "RBXScriptConnection",
]);

function checkKey(key: unknown): unknown {
  const isIndex = typeIs(key, "number") && key >= 0 && key < 2 ** 32 && key % 1 === 0;
  if (isIndex || typeIs(key, "string")) return key;
  fail("SharedTable keys must be strings or nonnegative integers less than 2^32");
}

/** `enclosing` holds the plain tables that are being converted around this value. */
function toShared(value: unknown, enclosing: defined[] = []): unknown {
  if (UNSHAREABLE.has(typeOf(value))) fail(`A SharedTable cannot hold a ${typeOf(value)} value`);
  if (!typeIs(value, "table")) return value;
  if (enclosing.includes(value)) fail("A SharedTable cannot be made from a cyclic table");
  const entries: Entries = new Map();
  for (const [key, member] of value as Entries) {
    entries.set(checkKey(key), toShared(member, [...enclosing, value]));
  }
  return sharedTable.create({ entries, frozen: false });
}

function writableEntries(value: unknown, callee: string): Entries {
  const { entries, frozen } = sharedTable.check(value, 1, callee);
  if (frozen) fail("attempt to modify a frozen SharedTable");
  return entries;
}

const sharedTable: Datatype<SharedTable, Data> = defineDatatype({
  name: "SharedTable",
  index: ({ entries }, key) => entries.get(checkKey(key)),
  metamethods: {
    __newindex: (owner: unknown, key: unknown, value: unknown) => {
      writableEntries(owner, "__newindex").set(checkKey(key), toShared(value));
    },
    // A loop sees a snapshot, so it may change the table.
    __iter: (owner: unknown) => $tuple(next, table.clone((unwrap(owner) as Data).entries)),
  },
});

/** A deep copy passes `copies`, which keeps cycles and shared members as they are. */
function copy(original: Data, frozen: boolean, copies?: Map<Data, SharedTable>): SharedTable {
  const entries = table.clone(original.entries);
  const result = sharedTable.create({ entries, frozen });
  if (!copies) return result;
  copies.set(original, result);
  for (const [key, value] of original.entries) {
    const nested = sharedTable.match(value);
    if (nested) entries.set(key, copies.get(nested) ?? copy(nested, frozen, copies));
  }
  return result;
}

function cloner(callee: string, frozen: boolean) {
  return (original: unknown, deep: unknown) =>
    copy(sharedTable.check(original, 1, callee), frozen, deep === true ? new Map() : undefined);
}

function increment(owner: unknown, key: unknown, delta: unknown): number {
  const entries = writableEntries(owner, "increment");
  const before = entries.get(checkKey(key));
  if (!typeIs(before, "number")) fail(`attempt to increment a ${typeOf(before)} value`);
  entries.set(key, before + checkNumber(delta, 3, "increment"));
  return before;
}

function update(owner: unknown, key: unknown, updater: unknown): void {
  const entries = writableEntries(owner, "update");
  const compute: (value: unknown) => unknown = checkType("function", updater, 3, "update");
  const value = compute(entries.get(checkKey(key)));
  entries.set(key, toShared(value));
}

export const library = table.freeze({
  new: (source: unknown = {}): unknown => toShared(checkType("table", source, 1, "new")),
  clear: (owner: unknown): void => writableEntries(owner, "clear").clear(),
  clone: cloner("clone", false),
  cloneAndFreeze: cloner("cloneAndFreeze", true),
  increment,
  isFrozen: (owner: unknown): boolean => sharedTable.check(owner, 1, "isFrozen").frozen,
  size: (owner: unknown): number => sharedTable.check(owner, 1, "size").entries.size(),
  update,
});
