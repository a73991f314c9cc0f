import { checkFunction } from "../../shared/check-type";
import { misuse } from "../../shared/misuse";
import { same } from "../../shared/values";
import type { HolderOptions } from "./interfaces";

export function refuseDotCall(method: string, example: string): never {
  return misuse(`${method} was called with a dot. Call it with a colon: ${example}:${method}(...)`);
}

export function equalityOf<T>(
  options: HolderOptions<T> | undefined,
  caller: string,
): (current: T, incoming: T) => boolean {
  if (options === undefined) return same;
  if (!typeIs(options, "table")) {
    misuse(`${caller} got ${typeOf(options)} as its options. Pass a table: { equals = ... }`);
  }
  for (const [name] of options as unknown as Map<unknown, unknown>) {
    if (name !== "equals") misuse(`${caller} has no option "${name}". Its one option is "equals"`);
  }
  if (options.equals === undefined) return same;
  checkFunction(caller, 'the option "equals"', options.equals);
  return options.equals;
}
