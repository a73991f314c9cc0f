// What the built-in matchers share. It keeps all work on messages out of a check that passes.
import { isList } from "../../../shared/format/type-of";
import type { Assertion } from "../index";
import type { CustomMethodImpl } from "../extend";
import type { ExpectMethodResult } from "../result";
import { ExpectMessageBuilder } from "../message/builder";
import { place } from "../message/place";

export const EXPECTED = place.expected.value;

/** Says why a value or its arguments cannot be checked at all, if so. */
export type Objection = (actual: unknown, first: unknown, second: unknown) => string | undefined;

export interface Rule<Actual, First, Second> {
  /** What follows "Expected the value to". `EXPECTED` stands for the first argument. */
  claim: string | ((first: First, second: Second) => string);
  objection?: Objection;
  holds: (actual: Actual, first: First, second: Second) => boolean;
  /** What follows "but", when the claim is false. */
  but?: (actual: Actual, first: First, second: Second) => string | undefined;
  /** Lines under the sentence, when the claim is false. */
  detail?: (actual: Actual, first: First, second: Second) => string;
}

export const expectedTo = (claim: string): string =>
  `Expected ${place.name} to ${place.not} ${claim}`;

export function sentence(claim: string, expected?: unknown): ExpectMessageBuilder {
  return new ExpectMessageBuilder(expectedTo(claim))
    .nestedMetadata({ [place.path]: place.actual.value })
    .expectedValue(expected);
}

const HELD = sentence("fail").pass();
const DID_NOT_HOLD = sentence("pass").fail();

/** The result of a check that went as the chain asked, whose message nobody will read. */
export function unremarkable(source: Assertion, holds: boolean): ExpectMethodResult | undefined {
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
  const { claim, objection, holds, but, detail } = rule;
  const messageFor = (first: First, second: Second): ExpectMessageBuilder =>
    sentence(typeIs(claim, "string") ? claim : claim(first, second), first);

  return (source, actual, first: First, second: Second) => {
    const refusal = objection?.(actual, first, second);
    if (refusal !== undefined) return messageFor(first, second).refuse(refusal);
    if (holds(actual, first, second)) {
      return source._negated ? messageFor(first, second).pass() : HELD;
    }
    if (source._negated) return DID_NOT_HOLD;
    const message = messageFor(first, second);
    if (detail) message.detail(() => detail(actual, first, second));
    return conclude(message, false, but?.(actual, first, second));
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
  return typeOf(value) === kind ? undefined : `${subject} was ${kindOf(value)}, not a ${kind}`;
}

export function unlessArray(value: unknown, subject = "it"): string | undefined {
  if (isList(value)) return undefined;
  const kind = typeIs(value, "table") ? "a table with holes or named keys" : kindOf(value);
  return `${subject} was ${kind}, not an array`;
}

export const ARGUMENT = "the argument";

/** Luau's truth, in which 0 and "" count. */
export const isTruthy = (value: unknown): boolean => value !== undefined && value !== false;

export function nameOf(callback: Callback): string | undefined {
  const [name] = debug.info(callback, "n");
  return name === "" ? undefined : name;
}
