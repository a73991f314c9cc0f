// Argument checks for methods of instances, which count from the one after `self`.
import { fail } from "./errors";
import { log } from "./output";
import { stackOf } from "./stack";
import { nativeName, nativeTypeOf } from "./type-names";

export function requireArgument(value: unknown, position: number): asserts value is defined {
  if (value === undefined) fail(`Argument ${position} missing or nil`);
}

export function cannotCast(value: unknown, expected: string): never {
  fail(`Unable to cast ${nativeTypeOf(value)} to ${expected}`);
}

/** Roblox takes anything, and warns of what is no string or number. */
export function stringArgument(value: unknown, position: number): string {
  if (typeIs(value, "string")) return value;
  requireArgument(value, position);
  if (typeIs(value, "number")) return tostring(value);
  const problem = `argument #${position} expects a string, but ${typeOf(value)} was passed`;
  log("warn", problem, stackOf(coroutine.running()));
  return typeIs(value, "table") ? "{}" : typeIs(value, "Instance") ? "Instance" : tostring(value);
}

export function numberArgument(value: unknown, position: number, nativeType = "double"): number {
  requireArgument(value, position);
  return tonumber(value) ?? cannotCast(value, nativeType);
}

export function functionArgument(value: unknown, position: number): Callback {
  requireArgument(value, position);
  return typeIs(value, "function") ? value : fail("Unable to cast value to function");
}

export function typedArgument<Name extends keyof CheckableTypes>(
  expected: Name,
  value: unknown,
  position: number,
): CheckableTypes[Name] {
  requireArgument(value, position);
  return typeIs(value, expected) ? value : cannotCast(value, nativeName(expected));
}
