// Checks of what a test passes to the harness.
import type { PlayerOptions } from "../../types/harness";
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

const PLAYER_OPTIONS = [
  ["name", "string"],
  ["userId", "number"],
  ["displayName", "string"],
];

/** Only a player of the spec's own world can be local. */
export function checkPlayerOptions(options: unknown, callee: "addPlayer" | "join"): PlayerOptions {
  if (typeIs(options, "string")) return { name: options };
  if (!typeIs(options, "table")) badArgument(1, callee, "string or table", options);
  const own = callee === "addPlayer" ? [["isLocal", "boolean"]] : [];
  checkOptions(options, [...PLAYER_OPTIONS, ...own], callee);
  return options;
}

export function checkCloseReason(reason: unknown, callee: string): Enum.CloseReason {
  const isReason = typeIs(reason, "EnumItem") && reason.EnumType === Enum.CloseReason;
  return isReason
    ? (reason as Enum.CloseReason)
    : badArgument(1, callee, "Enum.CloseReason", reason);
}
