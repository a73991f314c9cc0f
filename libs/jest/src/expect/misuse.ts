import { newError } from "../../../shared/error";
import { EXPECTED_COLOR, RECEIVED_COLOR } from "./colors";
import { type MatcherHintOptions, matcherErrorMessage, matcherHint } from "./hint";
import { printExpected, printReceived, printWithType } from "./print";

export function refuse(hint: string, rule: string, evidence: string): never {
  error(newError(matcherErrorMessage(hint, rule, evidence)));
}

/** `rule` continues "received ...". */
export function refuseReceived(hint: string, rule: string, received: unknown): never {
  const evidence = printWithType("Received", received, printReceived);
  refuse(hint, `${RECEIVED_COLOR("received")} ${rule}`, evidence);
}

/** `rule` continues "expected ...". */
export function refuseExpected(hint: string, rule: string, expected: unknown): never {
  const evidence = printWithType("Expected", expected, printExpected);
  refuse(hint, `${EXPECTED_COLOR("expected")} ${rule}`, evidence);
}

function hintFor(name: string, options?: MatcherHintOptions, argument?: string): string {
  return matcherHint(options ? name : `[.never]${name}`, undefined, argument, options);
}

type Check = (value: unknown, matcherName: string, options?: MatcherHintOptions) => void;

export const ensureNoExpected: Check = (expected, name, options) => {
  if (expected === undefined) return;
  const evidence = printWithType("Expected", expected, printExpected);
  refuse(hintFor(name, options, ""), "this matcher must not have an expected argument", evidence);
};

export const ensureActualIsNumber: Check = (received, name, options) => {
  if (typeIs(received, "number")) return;
  refuseReceived(hintFor(name, options), "value must be a number", received);
};

export const ensureExpectedIsNumber: Check = (expected, name, options) => {
  if (typeIs(expected, "number")) return;
  refuseExpected(hintFor(name, options), "value must be a number", expected);
};

export function ensureNumbers(
  received: unknown,
  expected: unknown,
  name: string,
  options?: MatcherHintOptions,
): void {
  ensureActualIsNumber(received, name, options);
  ensureExpectedIsNumber(expected, name, options);
}

export const ensureExpectedIsNonNegativeInteger: Check = (expected, name, options) => {
  if (typeIs(expected, "number") && expected >= 0 && expected % 1 === 0) return;
  refuseExpected(hintFor(name, options), "value must be a non-negative integer", expected);
};
