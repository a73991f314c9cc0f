// What the matchers of async/ and roblox/ share to word their verdicts.
import { ExpectMessageBuilder } from "../message/builder";
import { printBriefly } from "../message/difference";
import type { ExpectMethodResult } from "../result";
import { conclude, expectedTo } from "./rule";

/** "Expected `subject` to `predicate`". A proxy's path replaces the subject. */
export function claim(predicate: string, subject?: string): ExpectMessageBuilder {
  // The insides of a Promise or a mock would only be noise.
  const options = { attachFullOnCollapse: false };
  return new ExpectMessageBuilder(expectedTo(predicate), undefined, options).name(subject);
}

/** `explain` runs only if the check fails, negated or not. */
export function verdict(
  message: ExpectMessageBuilder,
  holds: boolean,
  explain: () => string,
): ExpectMethodResult {
  message.detail(explain);
  return conclude(message, holds);
}

export function refuseArgument(
  message: ExpectMessageBuilder,
  given: unknown,
  wanted: string,
): ExpectMethodResult {
  return message.refuse(`the check takes ${wanted}, but got ${printBriefly(given)}`);
}
