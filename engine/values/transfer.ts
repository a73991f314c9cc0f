// What becomes of values that pass through a Bindable or a remote.
import { type Args, mapArgs } from "../kernel/varargs";
import { arrayLength, enterTable, keyText } from "./table-shape";

/** What a value that is no table arrives as. */
export type Convert = (value: unknown) => unknown;

function copy(
  value: unknown,
  convert: Convert | undefined,
  open: Set<unknown>,
  slots: number,
): unknown {
  if (typeIs(value, "number") || typeIs(value, "string")) return value;
  if (typeIs(value, "buffer")) return buffer.fromstring(buffer.tostring(value));
  if (value === undefined || typeIs(value, "thread")) return undefined;
  if (!typeIs(value, "table")) return convert ? convert(value) : value;
  enterTable(value, open, slots);
  const length = arrayLength(value);
  // Made at its full length, so that it keeps that length despite holes.
  const copied = table.create(length) as unknown as Map<unknown, unknown>;
  if (length > 0) {
    for (const index of $range(1, length)) {
      copied.set(index, copy(rawget(value, index), convert, open, slots + 1));
    }
  } else {
    for (const [key, field] of pairs(value)) {
      copied.set(keyText(key), copy(field, convert, open, slots + 2));
    }
  }
  open.delete(value);
  return copied;
}

export function copyArguments(args: Args, convert?: Convert): Args {
  const open = new Set<unknown>();
  return mapArgs(args, (value) => copy(value, convert, open, 0));
}
