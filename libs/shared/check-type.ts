// Checks of arguments, which throw at the caller's line.
import { misuse } from "./misuse";
import { isCallable } from "./values";

export function checkType(
  caller: string,
  what: string,
  value: unknown,
  wanted: "number" | "table",
): void {
  if (typeOf(value) !== wanted)
    misuse(`${caller}: ${what} must be a ${wanted}, got ${typeOf(value)}`);
}

export function checkFunction(
  caller: string,
  what: string,
  value: unknown,
): asserts value is Callback {
  if (isCallable(value)) return;
  misuse(`${caller}: ${what} must be a function, got ${typeOf(value)}. Pass it without calling it`);
}
