import { equals } from "../../../shared/equality/equals";
import { field, isTable } from "../../../shared/equality/shapes";
import { getType } from "../../../shared/format/type-of";
import { newError } from "../../../shared/error";
import { awaitThenable, isThenable } from "../../../shared/thenable";
import { isCallable } from "../../../shared/values";
import { type Args, apply, pack } from "../../../shared/varargs";
import type { Kind } from "./asymmetric";
import { RECEIVED_COLOR } from "./colors";
import { newFailure } from "./failure";
import type { Call, VariadicMatcher } from "./matchers/call";
import { stringify } from "./print";
import { type MatcherState, matcherState } from "./state";
import * as utils from "./utils";

/** The `self` of a custom matcher. */
export interface MatcherContext extends MatcherState {
  isNot: boolean;
  promise: Call["promise"];
  equals: typeof equals;
  utils: typeof utils;
  /** Lets the test go on after this failure, and fail when it ends. */
  dontThrow: () => void;
}

export interface MatcherResult {
  pass: boolean;
  message?: string | (() => string);
}

/** Takes the context, the received value, and then the matcher's own arguments. */
export type CustomMatcher =
  | ((this: MatcherContext, ...values: never[]) => MatcherResult | PromiseLike<MatcherResult>)
  | ((context: MatcherContext, ...values: never[]) => MatcherResult | PromiseLike<MatcherResult>);

export function ensureMatcher(name: unknown, matcher: unknown): void {
  if (isCallable(matcher)) return;
  const problem = `is not a valid matcher. Must be a function, is "${getType(matcher)}"`;
  error(newError(`expect.extend: \`${name}\` ${problem}`));
}

function ensureResult(result: unknown): MatcherResult {
  if (isTable(result) && typeIs(field(result, "pass"), "boolean")) {
    const message = field(result, "message") ?? false;
    if (message === false || typeIs(message, "string") || typeIs(message, "function")) {
      return result as unknown as MatcherResult;
    }
  }
  const lines = [
    "Unexpected return from a matcher function.",
    "Matcher functions should return an object in the following format:",
    "  {message?: string | function, pass: boolean}",
    `${stringify(result)} was returned`,
  ];
  error(newError(lines.join("\n")));
}

function consult(
  matcher: CustomMatcher,
  { isNot, promise }: Omit<Call, "name">,
  received: unknown,
  args: Args,
  dontThrow: () => void,
): MatcherResult {
  const context: MatcherContext = { ...matcherState, isNot, promise, equals, utils, dontThrow };
  const all = pack(context, received) as unknown as defined[] & { n: number };
  (args as unknown as defined[]).move(0, args.n - 1, all.n, all);
  all.n += args.n;
  const result = apply(matcher, all)[0];
  if (!isThenable(result)) return ensureResult(result);
  const [isResolved, value] = awaitThenable(result);
  return isResolved ? ensureResult(value) : error(value, 0);
}

function messageOf({ message }: MatcherResult): string {
  if (typeIs(message, "function")) return tostring(message());
  return typeIs(message, "string")
    ? message
    : RECEIVED_COLOR("No message was specified for this matcher.");
}

export function asMatcher(matcher: CustomMatcher): VariadicMatcher {
  return (call, received, args) => {
    let throws = true;
    const result = consult(matcher, call, received, args, () => (throws = false));
    if (result.pass !== call.isNot) return undefined;
    const failure = newFailure(messageOf(result), result);
    if (throws) return failure;
    matcherState.suppressedErrors.push(failure);
  };
}

export function asAsymmetric(name: string, matcher: CustomMatcher): Kind<Args> {
  return {
    name,
    inverseName: `never.${name}`,
    expectedType: "any",
    test: (other, { sample, inverse }) =>
      consult(matcher, { isNot: inverse, promise: "" }, other, sample, () => undefined).pass,
    detail: (sample) => {
      const shown = [tostring(sample[0])];
      for (const at of $range(1, sample.n - 1)) shown.push(tostring(sample[at]));
      return `<${shown.join(", ")}>`;
    },
  };
}
