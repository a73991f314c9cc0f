import type { Filter } from "../types";
import { isDeepEqual } from "../equality";
import { type CustomMethodImpl, extendMethods } from "../extend";
import { describeDifference, printBriefly } from "../message/difference";
import { pairUp } from "./comparing";
import {
  ARGUMENT,
  conclude,
  EXPECTED,
  isTruthy,
  matcher,
  type Refusal,
  sentence,
  unless,
  unlessArray,
  quickResult,
} from "./rule";
import type { ElementOf, List, Of } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    /** Asserts that an element of an array is `==` to this. */
    include<S = T>(this: Of<S>, element: ElementOf<S>): this;
    includes<S = T>(this: Of<S>, element: ElementOf<S>): this;
    /** Asserts that an array has deeply equal elements, each as often, in any order. */
    containExactly<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    containsExactly<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    /** Asserts that an array has deeply equal elements, in this order. */
    containExactlyInOrder<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    containsExactlyInOrder<S = T>(this: Of<S>, elements: readonly ElementOf<S>[]): this;
    /** Asserts that `condition` accepts every element of an array. */
    all<S = T>(this: Of<S>, condition: Filter<ElementOf<S>> & ForArrays<S>): this;
    /** `reason` ends the sentence "Expected the value to all". */
    all<S = T>(this: Of<S>, reason: string, condition: Filter<ElementOf<S>> & ForArrays<S>): this;
    /** Asserts that `condition` accepts an element of an array. */
    some<S = T>(this: Of<S>, condition: Filter<ElementOf<S>> & ForArrays<S>): this;
    /** `reason` ends the sentence "Expected the value to have an element that". */
    some<S = T>(this: Of<S>, reason: string, condition: Filter<ElementOf<S>> & ForArrays<S>): this;
  }
}

type ForArrays<T> = T extends List ? unknown : unknown[] extends T ? unknown : never;

const twoArrays: Refusal = (actual, expected) =>
  unlessArray(actual) ?? unlessArray(expected, ARGUMENT);

const include = matcher<defined[], defined>({
  claim: `include ${EXPECTED}`,
  refusal: (actual, element) =>
    unlessArray(actual) ?? (element === undefined ? "no array can hold nil" : undefined),
  holds: (actual, element) => actual.includes(element),
  but: (actual, element) =>
    typeIs(element, "table") && actual.some((other) => isDeepEqual(other, element))
      ? "it had only another table with the same contents"
      : "it was missing",
});

function describeLeftovers(actual: defined[], expected: defined[]): string {
  const owners = pairUp(actual, expected, isDeepEqual);
  const found = new Set<number>();
  for (const [, at] of owners) found.add(at);
  const missing = expected.filter((_, at) => !found.has(at));
  const extra = actual.filter((_, index) => !owners.has(index));

  const lines: string[] = [];
  if (!missing.isEmpty()) lines.push(`Missing elements: ${printBriefly(missing)}`);
  if (!extra.isEmpty()) lines.push(`Extra elements: ${printBriefly(extra)}`);
  // One of each is most likely one element that changed.
  if (missing.size() === 1 && extra.size() === 1) {
    const difference = describeDifference(extra[0], missing[0]);
    if (difference !== "") lines.push(`\n${difference}`);
  }
  return lines.join("\n");
}

const containExactly = matcher<defined[], defined[]>({
  claim: `contain exactly ${EXPECTED}`,
  refusal: twoArrays,
  holds: (actual, expected) =>
    actual.size() === expected.size() &&
    pairUp(actual, expected, isDeepEqual).size() === expected.size(),
  detail: describeLeftovers,
});

const containExactlyInOrder = matcher<defined[], defined[]>({
  claim: `contain exactly ${EXPECTED} in order`,
  refusal: twoArrays,
  holds: isDeepEqual,
  detail: (actual, expected) => describeDifference(actual, expected),
});

/** `all` and `some` each look for the one element that settles it: a `decisive` answer. */
function quantifier(claim: string, usualReason: string, decisive: boolean) {
  const messageFor = (reason: unknown) =>
    sentence(`${claim} ${typeIs(reason, "string") ? reason : usualReason}`);

  const check: CustomMethodImpl<defined[]> = (
    source,
    actual,
    first: string | Filter,
    second: Filter,
  ) => {
    const condition = typeIs(first, "string") ? second : first;
    const refusal = unlessArray(actual) ?? unless("function", condition, "the condition");
    if (refusal !== undefined) return messageFor(first).refuse(refusal);

    for (const at of $range(1, actual.size())) {
      const element = actual[at - 1];
      if (isTruthy(condition(element)) !== decisive) continue;
      return (
        quickResult(source, decisive) ??
        conclude(messageFor(first), decisive, `element ${at} was ${printBriefly(element)}`)
      );
    }
    return quickResult(source, !decisive) ?? conclude(messageFor(first), !decisive);
  };
  return check;
}

extendMethods({
  include,
  includes: include,
  containExactly,
  containsExactly: containExactly,
  containExactlyInOrder,
  containsExactlyInOrder: containExactlyInOrder,
  all: quantifier("all", "pass the check", false),
  some: quantifier("have an element that", "passes the check", true),
});
