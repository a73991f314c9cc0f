export interface ActualPlaceholder {
  /** The value, collapsed if it is long. */
  readonly value: string;
  readonly fullValue: string;
  readonly type: string;
}

export type ExpectedPlaceholder = ActualPlaceholder;

export interface Placeholder {
  readonly actual: ActualPlaceholder;
  readonly expected: ExpectedPlaceholder;
  /** "NOT" in a negated assertion, and otherwise nothing. */
  readonly not: string;
  /** Without this in the sentence, a reason gets a line of its own. */
  readonly reason: string;
  /** The path that a proxy recorded. */
  readonly path: string;
  /** The path, or else the message's name, or else the actual value. */
  readonly name: string;
  readonly nil: string;
  readonly undefined: string;
  readonly index: string;
}

/** Matches any placeholder. Each placeholder is also a pattern that matches itself. */
export const ANY_PLACEHOLDER = "{expect:[%a:]+}";

const placesOf = (side: string): ActualPlaceholder => ({
  value: `{expect:${side}:value}`,
  fullValue: `{expect:${side}:fullValue}`,
  type: `{expect:${side}:type}`,
});

/** Marks to write in a message. They are filled in only when an assertion fails. */
export const place: Placeholder = {
  actual: placesOf("actual"),
  expected: placesOf("expected"),
  not: "{expect:not}",
  reason: "{expect:reason}",
  path: "{expect:path}",
  name: "{expect:name}",
  nil: "{expect:nil}",
  undefined: "{expect:nil}",
  index: "{expect:index}",
};
