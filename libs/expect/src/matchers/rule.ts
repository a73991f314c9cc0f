// What the built-in matchers share. It keeps all work on messages out of a check that passes.
import { isList } from "../../../shared/format/type-of";
import { isCallable } from "../../../shared/values";
import type { Assertion } from "../index";
import type { CustomMethodImpl } from "../extend";
import type { ExpectMethodResult } from "../result";
import { ExpectMessageBuilder } from "../message/builder";
import { printBriefly } from "../message/difference";
import { place } from "../message/place";

export const EXPECTED = place.expected.value;

/** Says why a value or its arguments cannot be checked at all, if so. */
export type Refusal = (actual: unknown, first: unknown, second: unknown) => string | undefined;

export interface Rule<Actual, First, Second> {
  /** What follows "Expected the value to". `EXPECTED` stands for the first argument. */
  claim: string | ((first: First, second: Second) => string);
  /** Names a value whose insides would only be noise, such as a Promise. */
  subject?: string;
  refusal?: Refusal;
  holds: (actual: Actual, first: First, second: Second) => boolean;
  /** What follows "but", when the claim is false. */
  but?: (actual: Actual, first: First, second: Second) => string | undefined;
  /** Lines under the sentence, when the claim is false. */
  detail?: (actual: Actual, first: First, second: Second) => string;
  /** Lines under the sentence whenever the check fails, negated or not. */
  evidence?: (actual: Actual, first: First, second: Second) => string;
}

export function sentence(
  claim: string,
  expected?: unknown,
  subject?: string,
): ExpectMessageBuilder {
  const text = `Expected ${place.name} to ${place.not} ${claim}`;
  const message =
    subject === undefined
      ? new ExpectMessageBuilder(text).nestedMetadata({ [place.path]: place.actual.value })
      : new ExpectMessageBuilder(text, undefined, { attachFullOnCollapse: false }).name(subject);
  return message.expectedValue(expected);
}

const HELD = sentence("fail").pass();
const DID_NOT_HOLD = sentence("pass").fail();

/** The result of a check that went as the chain asked, whose message nobody will read. */
export function quickResult(source: Assertion, holds: boolean): ExpectMethodResult | undefined {
  if (holds === source._negated) return undefined;
  return holds ? HELD : DID_NOT_HOLD;
}

export function conclude(
  message: ExpectMessageBuilder,
  holds: boolean,
  but?: string,
): ExpectMethodResult {
  if (but !== undefined) message.suffix(`, but ${but}`);
  return holds ? message.pass() : message.fail();
}

export function matcher<Actual = unknown, First = unknown, Second = unknown>(
  rule: Rule<Actual, First, Second>,
): CustomMethodImpl<Actual> {
  const { claim, subject, refusal, holds, but, detail, evidence } = rule;
  const messageFor = (first: First, second: Second): ExpectMessageBuilder =>
    sentence(typeIs(claim, "string") ? claim : claim(first, second), first, subject);

  return (source, actual, first: First, second: Second) => {
    const reason = refusal?.(actual, first, second);
    if (reason !== undefined) return messageFor(first, second).refuse(reason);
    const isTrue = holds(actual, first, second);
    if (isTrue !== source._negated) return isTrue ? HELD : DID_NOT_HOLD;
    const message = messageFor(first, second);
    const explain = isTrue ? evidence : (detail ?? evidence);
    if (explain) message.detail(() => explain(actual, first, second));
    return conclude(message, isTrue, isTrue ? undefined : but?.(actual, first, second));
  };
}

/** "a number", "an Instance" or "nil". */
export function kindOf(value: unknown): string {
  const kind = typeOf(value);
  if (kind === "nil") return kind;
  return kind.find("^[AEIOaeio]")[0] === undefined ? `a ${kind}` : `an ${kind}`;
}

export function unless(
  kind: keyof CheckableTypes,
  value: unknown,
  subject = "it",
): string | undefined {
  const fits = kind === "function" ? isCallable(value) : typeOf(value) === kind;
  return fits ? undefined : `${subject} was ${kindOf(value)}, not a ${kind}`;
}

export function unlessArray(value: unknown, subject = "it"): string | undefined {
  if (isList(value)) return undefined;
  const kind = typeIs(value, "table") ? "a table with holes or named keys" : kindOf(value);
  return `${subject} was ${kind}, not an array`;
}

export function unlessTaken(isTaken: boolean, given: unknown, wanted: string): string | undefined {
  return isTaken ? undefined : `the check takes ${wanted}, but got ${printBriefly(given)}`;
}

export const ARGUMENT = "the argument";

/** Luau's truth, in which 0 and "" count. */
export const isTruthy = (value: unknown): boolean => value !== undefined && value !== false;

export function nameOf(callback: Callback): string | undefined {
  const name = typeIs(callback, "function") ? debug.info(callback, "n")[0] : "";
  return name === "" ? undefined : name;
}
