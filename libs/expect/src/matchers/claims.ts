// What the matchers of async/ and roblox/ share to word their verdicts.
import { ExpectMessageBuilder } from "../message/builder";
import { printBriefly } from "../message/difference";
import { place } from "../message/place";
import type { ExpectMethodResult } from "../result";

/** "Expected `subject` to `predicate`". A proxy's path replaces the subject. */
export function claim(predicate: string, subject?: string): ExpectMessageBuilder {
  const sentence = `Expected ${place.name} to ${place.not} ${predicate}`;
  // The insides of a Promise or a mock would only be noise.
  const options = { attachFullOnCollapse: false };
  return new ExpectMessageBuilder(sentence, undefined, options).name(subject);
}

/** `explain` runs only if the check fails, negated or not. */
export function verdict(
  message: ExpectMessageBuilder,
  holds: boolean,
  explain: () => string,
): ExpectMethodResult {
  message.detail(explain);
  return holds ? message.pass() : message.fail();
}

export function refuseArgument(
  message: ExpectMessageBuilder,
  given: unknown,
  wanted: string,
): ExpectMethodResult {
  return message.refuse(`the check takes ${wanted}, but got ${printBriefly(given)}`);
}
