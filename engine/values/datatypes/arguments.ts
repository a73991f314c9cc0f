import { badArgument } from "../../kernel/errors";
import { toFloat32 } from "../float32";
import type { VectorLibrary } from "./vector-library";

declare const vector: VectorLibrary;

/** Reads the argument at `position` of a call to `callee`, or throws. */
export type Check<Value> = (value: unknown, position: number, callee: string) => Value;

/** As everywhere in Luau, a string that spells a number will do. */
export const checkNumber: Check<number> = (value, position, callee) =>
  tonumber(value) ?? badArgument(position, callee, "number", value);

export const checkFloat: Check<number> = (value, position, callee) =>
  toFloat32(checkNumber(value, position, callee));

export const checkString: Check<string> = (value, position, callee) =>
  typeIs(value, "string") || typeIs(value, "number")
    ? tostring(value)
    : badArgument(position, callee, "string", value);

export const checkBoolean: Check<boolean> = (value, position, callee) =>
  typeIs(value, "boolean") ? value : badArgument(position, callee, "boolean", value);

export const checkVector: Check<Vector3> = (value, position, callee) =>
  typeIs(value, "vector") ? value : badArgument(position, callee, "Vector3", value);

export function checkType<Name extends keyof CheckableTypes>(
  name: Name,
  value: unknown,
  position: number,
  callee: string,
): CheckableTypes[Name] {
  if (typeOf(value) !== name) badArgument(position, callee, name, value);
  return value as CheckableTypes[Name];
}

/** The oldest constructors, such as `Vector3.new`, take whatever is no number as 0. */
export function numberOrZero(value: unknown): number {
  return tonumber(value) ?? 0;
}

export function vectorOrZero(x: unknown, y: unknown, z: unknown): Vector3 {
  return vector.create(tonumber(x) ?? 0, tonumber(y) ?? 0, tonumber(z) ?? 0);
}
