import type { Args } from "../../../../shared/varargs";
import { printDiffOrStringify } from "../difference";
import type { Failure } from "../failure";
import { type MatcherHintOptions, matcherHint } from "../hint";
import { matcherState } from "../state";

/** How a matcher was reached, as in `.resolves.never.toBe`. One is shared by all such calls. */
export interface Call {
  readonly name: string;
  readonly isNot: boolean;
  readonly promise: "" | "resolves" | "rejects";
}

/** Returns why the assertion fails, or nothing. So one that holds builds no message or result. */
export type Matcher = (
  call: Call,
  received: unknown,
  first: unknown,
  second: unknown,
) => string | undefined;

/** A matcher that takes any number of arguments, nil among them. */
export type VariadicMatcher = (
  call: Call,
  received: unknown,
  args: Args,
) => string | Failure | undefined;

interface HintOptions extends MatcherHintOptions {
  subject?: string;
  argument?: string;
}

export const NO_ARGUMENT = { argument: "" };
export const uncolored = (text: string): string => text;

export function hint(call: Call, options: HintOptions = {}): string {
  return matcherHint(call.name, options.subject, options.argument, { ...call, ...options });
}

/** "never " before what was expected, if the call has it. */
export const neverOf = (call: Call): string => (call.isNot ? "never " : "");

/** As wide as `neverOf`, to keep what was received in line with it. */
export const gapOf = (call: Call): string => (call.isNot ? "      " : "");

export function difference(expected: unknown, received: unknown, noun = ""): string {
  const expand = matcherState.expand === true;
  return printDiffOrStringify(expected, received, `Expected${noun}`, `Received${noun}`, expand);
}
