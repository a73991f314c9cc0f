import { misuse } from "./misuse";

/** Throws at the caller's line unless `value` has the given type. */
export function checkType(
  caller: string,
  what: string,
  value: unknown,
  wanted: "function" | "number" | "table",
): void {
  if (typeOf(value) !== wanted)
    misuse(`${caller}: ${what} must be a ${wanted}, got ${typeOf(value)}`);
}
