import { extendMethods } from "../extend";
import { DATATYPE_MARGIN, distanceBetween, type Measurable } from "./roblox/distance";
import { ARGUMENT, EXPECTED, kindOf, matcher, type Refusal, unless } from "./rule";
import type { About, Narrowed, Of } from "./subjects";

declare module "../index" {
  interface Assertion<T> {
    above<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    greaterThan<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    gt<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    below<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    lessThan<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    lt<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    least<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    greaterThanOrEqualTo<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    gte<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    most<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    lessThanOrEqualTo<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    lte<S = T>(this: About<S, number>, bound: number): Assertion<number>;
    /** Asserts that a number is in a range, both ends included. */
    between<S = T>(this: About<S, number>, low: number, high: number): Assertion<number>;
    /** The same as `between`. */
    within<S = T>(this: About<S, number>, low: number, high: number): Assertion<number>;
    /** Asserts that a number is at most `margin` from `target`: by default, machine epsilon. */
    near<S = T>(this: About<S, number>, target: number, margin?: number): Assertion<number>;
    /** The same for a vector, CFrame, colour or UDim, where the default margin is 0.0001. */
    near<V extends Datatype, S = T>(
      this: Of<S>,
      target: V & Partial<S>,
      margin?: number,
    ): Assertion<Narrowed<S, V>>;
    /** The same as `near`. */
    closeTo<S = T>(this: About<S, number>, target: number, margin?: number): Assertion<number>;
    closeTo<V extends Datatype, S = T>(
      this: Of<S>,
      target: V & Partial<S>,
      margin?: number,
    ): Assertion<Narrowed<S, V>>;
    /** A fraction is neither even nor odd. */
    even<S = T>(this: About<S, number>): Assertion<number>;
    /** A fraction is neither even nor odd. */
    odd<S = T>(this: About<S, number>): Assertion<number>;
    /** Zero is neither positive nor negative. */
    positive<S = T>(this: About<S, number>): Assertion<number>;
    /** Zero is neither positive nor negative. */
    negative<S = T>(this: About<S, number>): Assertion<number>;
    /** Asserts that a number is neither infinite nor NaN. */
    finite<S = T>(this: About<S, number>): Assertion<number>;
  }
}

type Datatype = Exclude<Measurable, number>;

const EPSILON = 2 ** -52;

const aNumber: Refusal = (actual) => unless("number", actual);

/** No number compares with NaN, so a negated check against it could never fail. */
function unlessBound(bound: unknown, subject: string): string | undefined {
  return bound !== bound ? `${subject} was NaN` : unless("number", bound, subject);
}

function comparison(relation: string, holds: (actual: number, bound: number) => boolean) {
  return matcher<number, number>({
    claim: `be ${relation} ${EXPECTED}`,
    refusal: (actual, bound) => unless("number", actual) ?? unlessBound(bound, ARGUMENT),
    holds,
  });
}

function sideOf(actual: number, target: number): string {
  if (actual !== actual) return "it was NaN";
  return actual < target ? "it was too low" : "it was too high";
}

const between = matcher<number, number, number>({
  claim: (low, high) => `be between ${low} and ${high}`,
  refusal: (actual, low, high) =>
    unless("number", actual) ??
    unlessBound(low, "the lower bound") ??
    unlessBound(high, "the upper bound") ??
    ((low as number) > (high as number) ? "the lower bound must come first" : undefined),
  holds: (actual, low, high) => actual >= low && actual <= high,
  but: sideOf,
});

function unlessMeasurable(actual: unknown, target: unknown): string | undefined {
  if (typeIs(target, "number")) return unless("number", actual) ?? unlessBound(target, ARGUMENT);
  if (distanceBetween(target, target) === undefined) {
    return `${ARGUMENT} was ${kindOf(target)}, not a number, vector, CFrame, colour or UDim`;
  }
  return unless(typeOf(target), actual);
}

function unlessMargin(margin: unknown): string | undefined {
  if (margin === undefined) return undefined;
  return (
    unlessBound(margin, "the margin") ??
    ((margin as number) < 0 ? "the margin was negative" : undefined)
  );
}

const marginFor = (target: Measurable, margin?: number): number =>
  margin ?? (typeIs(target, "number") ? EPSILON : DATATYPE_MARGIN);

const near = matcher<Measurable, Measurable, number | undefined>({
  claim: `be close to ${EXPECTED}`,
  refusal: (actual, target, margin) => unlessMeasurable(actual, target) ?? unlessMargin(margin),
  holds: (actual, target, margin) => distanceBetween(actual, target)! <= marginFor(target, margin),
  but: (actual, target) =>
    typeIs(actual, "number") ? sideOf(actual, target as number) : undefined,
  detail: (actual, target, margin) =>
    `Distance: ${distanceBetween(actual, target)}\nMargin: ${marginFor(target, margin)}`,
});

function parityOf(actual: number): string {
  if (actual % 1 !== 0) return "it was not a whole number";
  return actual % 2 === 0 ? "it was even" : "it was odd";
}

function signOf(actual: number): string {
  if (actual !== actual) return "it was NaN";
  if (actual === 0) return "it was zero";
  return actual < 0 ? "it was negative" : "it was positive";
}

function quality(
  adjective: string,
  holds: (actual: number) => boolean,
  but?: (actual: number) => string,
) {
  return matcher<number>({ claim: `be ${adjective}`, refusal: aNumber, holds, but });
}

const above = comparison("greater than", (actual, bound) => actual > bound);
const below = comparison("less than", (actual, bound) => actual < bound);
const least = comparison("greater than or equal to", (actual, bound) => actual >= bound);
const most = comparison("less than or equal to", (actual, bound) => actual <= bound);

extendMethods({
  above,
  greaterThan: above,
  gt: above,
  below,
  lessThan: below,
  lt: below,
  least,
  greaterThanOrEqualTo: least,
  gte: least,
  most,
  lessThanOrEqualTo: most,
  lte: most,
  between,
  within: between,
  near,
  closeTo: near,
  even: quality("even", (actual) => actual % 2 === 0, parityOf),
  odd: quality("odd", (actual) => actual % 2 === 1, parityOf),
  positive: quality("positive", (actual) => actual > 0, signOf),
  negative: quality("negative", (actual) => actual < 0, signOf),
  finite: quality("finite", (actual) => math.abs(actual) < math.huge),
});
