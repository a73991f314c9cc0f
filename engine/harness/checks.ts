// Checks of what a test passes to the harness.
import { badArgument, fail } from "../kernel/errors";

export function checkAmount(value: unknown, callee: string): number {
  if (!typeIs(value, "number")) badArgument(1, callee, "number", value);
  if (value >= 0 && value < math.huge) return value;
  fail(`invalid argument #1 to '${callee}' (must be finite and not negative, got ${value})`);
}

/** `known` gives each option's name, then the types that it may have. */
export function checkOptions(options: object, known: string[][], callee: string): void {
  for (const [key, value] of pairs(options as Record<string, unknown>)) {
    const types = known.find(([name]) => name === key)?.filter((_, index) => index > 0);
    if (!types) {
      const names = known.map(([name]) => name);
      const last = names.pop();
      fail(`${callee} has no option "${key}". It takes ${names.join(", ")} and ${last}`);
    }
    if (!types.includes(typeOf(value))) {
      fail(`The option ${key} of ${callee} must be a ${types.join(" or ")}`);
    }
  }
}
