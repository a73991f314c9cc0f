import {
  type Asymmetric,
  type Table,
  field,
  isAsymmetric,
  isInstanceOf,
  isTable,
  metafield,
} from "../../../../shared/equality/shapes";
import { isCallable } from "../../../../shared/values";
import { printDiffOrStringify } from "../difference";
import { refuseExpected, refuseReceived } from "../misuse";
import {
  type Pattern,
  printExpected,
  printReceived,
  printWithMatch,
  printWithPatternMatch,
} from "../print";
import { type Call, type Matcher, NO_ARGUMENT, hint, neverOf } from "./call";
import { printDescendant, printExpectedClass, printReceivedClass } from "./classes";
import { type Thrown, catchThrown, printStack, thrownByPromise } from "./thrown";

const NO_THROW = "Received function never threw";

/** Returns the body of the failure, if the assertion fails. */
type Check<T> = (call: Call, thrown: Thrown | undefined, expected: T) => string | undefined;

const messageLine = (
  label: string,
  thrown: Thrown,
  shown = printReceived(thrown.message),
): string => `${label}${shown}\n${printStack(thrown)}`;

const labelOf = (thrown: Thrown): string =>
  thrown.isOwn ? "Received message: " : "Received value: ";

/** The name and message of an Error, or any other thrown value. */
function printWhole(noun: string, thrown: Thrown): string {
  if (!thrown.isOwn) return messageLine("Thrown value: ", thrown);
  const name = thrown.name === undefined ? "" : `${noun} name:    ${printReceived(thrown.name)}\n`;
  return name + messageLine(`${noun} message: `, thrown);
}

/** What the message had to be, and under it in the same column what it was. */
function contrast(call: Call, noun: string, expected: unknown, thrown?: Thrown, shown?: string) {
  const label = `Expected ${noun}: ${neverOf(call)}`;
  const wanted = `${label}${printExpected(expected)}\n`;
  if (!thrown) return `${wanted}\n${NO_THROW}`;
  const padded = `%-${label.size()}s`.format(labelOf(thrown));
  return wanted + messageLine(padded, thrown, thrown.isOwn ? shown : undefined);
}

const hasSubstring: Check<string> = (call, thrown, part) => {
  const text = typeIs(thrown?.message, "string") ? thrown.message : undefined;
  const start = text === undefined ? undefined : text.find(part, 1, true)[0];
  if ((start !== undefined) !== call.isNot) return;
  const shown = start === undefined ? undefined : printWithMatch(text!, start, part.size());
  return contrast(call, "substring", part, thrown, shown);
};

const fitsPattern: Check<Pattern> = (call, thrown, pattern) => {
  const text = thrown?.message;
  const fits = typeIs(text, "string") && pattern.test(text);
  if (fits !== call.isNot) return;
  const shown = fits ? printWithPatternMatch(text, pattern) : undefined;
  return contrast(call, "pattern", pattern, thrown, shown);
};

const hasMessage: Check<unknown> = (call, thrown, message) => {
  if ((thrown?.message === message) !== call.isNot) return;
  if (!thrown?.isOwn) return contrast(call, "message", message, thrown);
  const body = call.isNot
    ? `Expected message: never ${printExpected(message)}`
    : printDiffOrStringify(message, thrown.message, "Expected message", "Received message", true);
  return `${body}\n${printStack(thrown)}`;
};

const satisfies: Check<Asymmetric> = (call, thrown, matcher) => {
  const holds = thrown !== undefined && !!matcher.asymmetricMatch(thrown.value);
  if (holds !== call.isNot) return;
  const wanted = `Expected asymmetric matcher: ${neverOf(call)}${printExpected(matcher)}\n\n`;
  return wanted + (thrown ? printWhole("Received", thrown) : NO_THROW);
};

const isOfClass: Check<Table> = (call, thrown, prototype) => {
  if (isInstanceOf(thrown?.value, prototype) !== call.isNot) return;
  let classes = printExpectedClass(call, prototype);
  if (!thrown) return `${classes}\n${NO_THROW}`;
  const parent = thrown.isOwn ? metafield(thrown.value, "__index") : undefined;
  if (parent !== undefined) {
    const actual = getmetatable(thrown.value) as Table;
    if (!call.isNot) classes += printReceivedClass(actual);
    else if (parent !== prototype && metafield(prototype, "__index") !== undefined) {
      classes += printDescendant(actual, prototype);
    }
  }
  return `${classes}\n${messageLine(labelOf(thrown), thrown)}`;
};

const check: Check<unknown> = (call, thrown, expected) => {
  if (expected === undefined) {
    if ((thrown !== undefined) !== call.isNot) return;
    return thrown ? printWhole("Error", thrown) : NO_THROW;
  }
  if (typeIs(expected, "string")) return hasSubstring(call, thrown, expected);
  if (isAsymmetric(expected)) return satisfies(call, thrown, expected);
  if (!isTable(expected)) {
    const rule = "value must be a string or regular expression or class or error";
    refuseExpected(hint(call), rule, expected);
  }
  if (typeIs(field(expected, "test"), "function") && typeIs(field(expected, "exec"), "function")) {
    return fitsPattern(call, thrown, expected as unknown as Pattern);
  }
  const message = field(expected, "message");
  if (message === undefined) return isOfClass(call, thrown, expected);
  return hasMessage(call, thrown, message);
};

export const toThrow: Matcher = (call, received, expected) => {
  const options = expected === undefined ? NO_ARGUMENT : undefined;
  let thrown: Thrown | undefined;
  if (call.promise !== "") thrown = thrownByPromise(received, call.promise === "rejects");
  else if (isCallable(received)) thrown = catchThrown(received);
  else refuseReceived(hint(call, options), "value must be a function", received);
  const failure = check(call, thrown, expected);
  return failure === undefined ? undefined : `${hint(call, options)}\n\n${failure}`;
};
