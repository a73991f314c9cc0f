import { extendMethods } from "../extend";
import { ARGUMENT, EXPECTED, matcher, unless } from "./rule";
import type { About } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    /** Asserts that a string contains this text, taken literally. */
    substring<S = T>(this: About<S, string>, text: string): Assertion<T>;
    /** Asserts that a Luau pattern finds something in a string. */
    pattern<S = T>(this: About<S, string>, pattern: string): this;
  }
}

declare const string: { find: (text: string, pattern: string) => unknown };

/** Luau finds a pattern malformed only as far as it gets in some text. */
export function unlessWellFormed(pattern: string, text: string): string | undefined {
  const [isWellFormed, problem] = pcall(string.find, text, pattern);
  return isWellFormed ? undefined : `the pattern was not valid: ${problem}`;
}

const unlessStrings = (actual: unknown, text: unknown): string | undefined =>
  unless("string", actual) ?? unless("string", text, ARGUMENT);

extendMethods({
  substring: matcher<string, string>({
    claim: `have the substring ${EXPECTED}`,
    refusal: unlessStrings,
    holds: (actual, text) => actual.find(text, 1, true)[0] !== undefined,
  }),
  pattern: matcher<string, string>({
    claim: (pattern) => `match the pattern /${pattern}/`,
    refusal: (actual, pattern) =>
      unlessStrings(actual, pattern) ?? unlessWellFormed(pattern as string, actual as string),
    holds: (actual, pattern) => actual.find(pattern)[0] !== undefined,
  }),
});
