// Argument checks for methods of instances, which count from the one after `self`.
import { fail } from "./errors";

export function requireArgument(value: unknown, position: number): asserts value is defined {
  if (value === undefined) fail(`Argument ${position} missing or nil`);
}

export function stringArgument(value: unknown, position: number): string {
  if (typeIs(value, "string")) return value;
  requireArgument(value, position);
  return typeIs(value, "number")
    ? tostring(value)
    : fail(`Unable to cast ${typeOf(value)} to string`);
}

export function numberArgument(value: unknown, position: number): number {
  requireArgument(value, position);
  return tonumber(value) ?? fail(`Unable to cast ${typeOf(value)} to double`);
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
  return typeIs(value, expected) ? value : fail(`Unable to cast ${typeOf(value)} to ${expected}`);
}
