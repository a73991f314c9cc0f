// What becomes of values that pass through a Bindable or a remote.
import { fail } from "../kernel/errors";
import { type Args, mapArgs } from "../kernel/varargs";

/** What a value that is no table arrives as. */
export type Convert = (value: unknown) => unknown;

/** Roblox walks a table on a stack of this many slots. An array takes one, a dictionary two. */
const STACK_SLOTS = 300;

/** The engine's own names for types, where they are not those of `typeof`. */
const INNER_NAMES: Record<string, string | undefined> = {
  BrickColor: "int",
  CFrame: "CoordinateFrame",
  Enum: "null",
  Enums: "null",
  RBXScriptConnection: "Connection",
  RBXScriptSignal: "EventInstance",
  Rect: "Rect2D",
  RotationCurveKey: "null",
  userdata: "null",
};

function keyText(key: unknown): string {
  if (typeIs(key, "string") || typeIs(key, "number")) return tostring(key);
  const kind = INNER_NAMES[typeOf(key)] ?? typeOf(key).gsub("^%l", string.upper)[0];
  return `<${kind}> (${tostring(key)})`;
}

function copy(
  value: unknown,
  convert: Convert | undefined,
  open: Set<unknown>,
  slots: number,
): unknown {
  if (typeIs(value, "number") || typeIs(value, "string")) return value;
  if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
  if (!typeIs(value, "table")) return convert ? convert(value) : value;
  if (open.has(value)) fail("tables cannot be cyclic");
  if (slots >= STACK_SLOTS) fail("Max lua stack size reached");
  open.add(value);
  const copied = new Map<unknown, unknown>();
  if (rawget(value, 1) !== undefined) {
    for (const [index, item] of ipairs(value as defined[])) {
      copied.set(index, copy(item, convert, open, slots + 1));
    }
  } else {
    for (const [key, field] of pairs(value)) {
      copied.set(keyText(key), copy(field, convert, open, slots + 2));
    }
  }
  open.delete(value);
  return copied;
}

/** A table with a first element is an array, which ends at its first nil and loses other keys. */
export function copyArguments(args: Args, convert?: Convert): Args {
  const open = new Set<unknown>();
  return mapArgs(args, (value) => copy(value, convert, open, 0));
}
