// What users hold of a node: a table that can be called, with `val` and the other members.
import { misuse } from "../../../shared/misuse";
import { latest, peek, read, write } from "./access";
import type { Source } from "./state";
import { readOrWrite } from "./varargs";

export type Handle = [node: Source];

export function accessorOf(node: Source): () => unknown {
  return () => read(node);
}

function setterOf(handle: Handle): (update: unknown) => unknown {
  const node = handle[0];
  return (update) => {
    if (update === handle) misuse("Call `set` with a dot, not a colon");
    return write(node, typeIs(update, "function") ? update(latest(node)) : update);
  };
}

function keep(handle: Handle, key: string, value: unknown): unknown {
  rawset(handle, key, value);
  return value;
}

function refuseWrite(): never {
  misuse("A memo cannot be written. Write a signal that it reads");
}

export const SIGNAL: LuaMetatable<Handle> = {
  __call: readOrWrite(read, write),
  __newindex: (handle, key, value) => {
    if (key !== "val") misuse(`A signal's \`${key}\` cannot be assigned. Assign its \`val\``);
    write(handle[0], value);
  },
};

export const MEMO: LuaMetatable<Handle> = {
  __call: (handle, value) => {
    if (value !== undefined) refuseWrite();
    return read(handle[0]);
  },
  __newindex: refuseWrite,
};

/** `accessor` and `set` are made when first asked for: most signals never need them. */
function member(handle: Handle, key: unknown): unknown {
  if (key === "val") return read(handle[0]);
  if (key === "peek") return peek(handle[0]);
  if (key === "accessor") return keep(handle, key, accessorOf(handle[0]));
  if (key === "set" && getmetatable(handle) === SIGNAL) return keep(handle, key, setterOf(handle));
  return undefined;
}

SIGNAL.__index = member;
MEMO.__index = member;
