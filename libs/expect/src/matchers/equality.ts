import type { Filter } from "../types";
import { isDeepEqual } from "../equality";
import { type CustomMethodImpl, extendMethods } from "../extend";
import { describeDifference } from "../message/difference";
import { getProxyValue, isProxy } from "../proxy";
import { hasSubset, keepMismatches } from "./comparing";
import {
  ARGUMENT,
  conclude,
  EXPECTED,
  isTruthy,
  kindOf,
  matcher,
  nameOf,
  sentence,
  unless,
  unlessArray,
  quickResult,
} from "./rule";
import type { About, Learned, Of } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    /** Asserts deep equality. Arrays must be in the same order. */
    equal<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    equals<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    eql<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    deepEqual<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    deepEquals<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    matchExactly<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    /** Asserts equality by `==`, under which a table equals only itself. */
    eq<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    shallowEqual<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    shallowEquals<R = T, S = T>(this: Of<S>, expected: R): Assertion<Learned<S, R>>;
    /** Asserts that a table has these fields, at any depth. Its arrays may have more elements. */
    match<R extends object, S = T>(this: About<S, object>, expected: R): Assertion<Learned<S, R>>;
    matches<R extends object, S = T>(this: About<S, object>, expected: R): Assertion<Learned<S, R>>;
    /** Asserts that the value is `==` to one of these. */
    anyOf<R = T, S = T>(this: Of<S>, values: readonly R[]): Assertion<Learned<S, R>>;
    oneOf<R = T, S = T>(this: Of<S>, values: readonly R[]): Assertion<Learned<S, R>>;
    /** Asserts that `condition` accepts the value. */
    satisfy(condition: Filter<T>): this;
    satisfies(condition: Filter<T>): this;
  }
}

/** Lets the expected value come from a proxy too. */
function seeingThroughProxies(check: CustomMethodImpl): CustomMethodImpl {
  return (source, actual, expected: unknown) =>
    check(source, actual, (isProxy(expected) ? getProxyValue(expected) : expected) as never);
}

/** For two values that may well print the same. */
function tellApart(actual: unknown, expected: unknown): string | undefined {
  if (typeOf(actual) !== typeOf(expected)) {
    return `it was ${kindOf(actual)}, not ${kindOf(expected)}`;
  }
  return typeIs(actual, "Instance") ? "it was another Instance" : undefined;
}

const equal = seeingThroughProxies(
  matcher({
    claim: `deep equal ${EXPECTED}`,
    holds: isDeepEqual,
    but: tellApart,
    detail: (actual, expected) => describeDifference(actual, expected),
  }),
);

const eq = seeingThroughProxies(
  matcher({
    claim: `strictly equal ${EXPECTED}`,
    holds: (actual, expected) => actual === expected,
    but: (actual, expected) =>
      typeIs(actual, "table") && isDeepEqual(actual, expected)
        ? "it was another table with the same contents, which `equal` accepts"
        : tellApart(actual, expected),
  }),
);

const match = seeingThroughProxies(
  matcher({
    claim: `match ${EXPECTED}`,
    refusal: (actual, expected) => unless("table", actual) ?? unless("table", expected, ARGUMENT),
    holds: hasSubset,
    detail: (actual, expected) =>
      describeDifference(keepMismatches(actual, expected), expected, { subset: true }),
  }),
);

const anyOf: CustomMethodImpl = (source, actual, values: defined[]) => {
  const refusal = unlessArray(values, ARGUMENT);
  if (refusal !== undefined) return sentence(`be any of ${EXPECTED}`, values).refuse(refusal);
  const holds = actual !== undefined && values.includes(actual as defined);
  const result = quickResult(source, holds);
  if (result) return result;

  const names = source.enum_type;
  const message = sentence(`be any of ${EXPECTED}`, values);
  if (names) {
    message.expectedValue(values.map((value) => names[value as number] ?? value));
    message.actualValue(names[actual as number]);
  }
  return conclude(message, holds);
};

const satisfy: CustomMethodImpl = (source, actual, condition: Filter) => {
  const refusal = unless("function", condition, ARGUMENT);
  if (refusal !== undefined) return sentence("satisfy a condition").refuse(refusal);
  const holds = isTruthy(condition(actual));
  return (
    quickResult(source, holds) ??
    conclude(sentence(`satisfy ${nameOf(condition) ?? "the condition"}`), holds)
  );
};

extendMethods({
  equal,
  equals: equal,
  eql: equal,
  deepEqual: equal,
  deepEquals: equal,
  matchExactly: equal,
  eq,
  shallowEqual: eq,
  shallowEquals: eq,
  match,
  matches: match,
  anyOf,
  oneOf: anyOf,
  satisfy,
  satisfies: satisfy,
});
