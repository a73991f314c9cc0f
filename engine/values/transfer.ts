// What becomes of values that pass through a Bindable or a remote.
import { fail } from "../kernel/errors";
import { type Args, mapArgs } from "../kernel/varargs";

/** Says whether a value that is no table can make the journey. */
export type Filter = (value: unknown) => boolean;

function keyText(key: unknown): string {
  if (typeIs(key, "string") || typeIs(key, "number")) return tostring(key);
  return `<${typeOf(key).gsub("^%l", string.upper)[0]}> (${tostring(key)})`;
}

function copy(value: unknown, passes: Filter | undefined, open: Set<unknown>): unknown {
  if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
  if (!typeIs(value, "table")) return !passes || passes(value) ? value : undefined;
  if (open.has(value)) fail("tables cannot be cyclic");
  open.add(value);
  const copied = new Map<unknown, unknown>();
  if (rawget(value, 1) !== undefined) {
    for (const [index, item] of ipairs(value as defined[])) {
      copied.set(index, copy(item, passes, open));
    }
  } else {
    for (const [key, field] of pairs(value)) copied.set(keyText(key), copy(field, passes, open));
  }
  open.delete(value);
  return copied;
}

/** A table with a first element is an array, which ends at its first nil and loses other keys. */
export function copyArguments(args: Args, passes?: Filter): Args {
  const open = new Set<unknown>();
  return mapArgs(args, (value) => copy(value, passes, open));
}
