import { fieldOf } from "../../../../shared/format/type-of";
import { type Args, pack } from "../../../../shared/varargs";
import { isDeepEqual } from "../../equality";
import { type CustomMethodImpl, extendMethods } from "../../extend";
import { matcher, type Rule } from "../rule";
import type { About } from "../subjects";
import { type Progress, progressAfter } from "./progress";
import { areEqualValues, explainValues, printValues, takingValues } from "./values";
import { DEFAULT_SECONDS } from "./waiting";

type Listed<Value> = [Value] extends [LuaTuple<infer List>] ? List : [value: Value];

/** The values that a Promise or future of this type gives. */
export type ResolvedValues<T> = T extends { output(): { unwrapOk(): infer Value } }
  ? Listed<Value>
  : T extends PromiseLike<infer Value>
    ? Listed<Value>
    : unknown[];

type PromiseOrFuture = { andThen: Callback } | { then: Callback } | { isReady: Callback };

declare module "../../index" {
  interface Assertion<T> {
    /** Waits, 3 seconds unless given, for a Promise or future to succeed. */
    resolve<S = T>(this: About<S, PromiseOrFuture>, seconds?: number): this;
    /** Waits 3 seconds for it to succeed with equal values. Put `resolve(seconds)` first for longer. */
    resolveWith<S = T>(this: About<S, PromiseOrFuture>, ...values: ResolvedValues<S>): this;
    /** Waits, 3 seconds unless given, for a Promise or future to fail. Cancellation is no failure. */
    reject<S = T>(this: About<S, PromiseOrFuture>, seconds?: number): this;
    /** As `reject`, for an equal reason. A string need only be part of the error's text. */
    rejectWith<S = T>(this: About<S, PromiseOrFuture>, reason: unknown, seconds?: number): this;
    /** Asserts that a Promise or future has no outcome right now. */
    pending<S = T>(this: About<S, PromiseOrFuture>): this;
    /** Asserts that a Promise or future is cancelled right now. */
    cancelled<S = T>(this: About<S, PromiseOrFuture>): this;
  }
}

function describe({ state, values, waited }: Progress): string {
  if (state === "cancelled") return "It was cancelled";
  if (state !== "pending") return `It ${state} with ${printValues(values)}`;
  return waited === 0 ? "It is pending" : `It was still pending after ${waited} s`;
}

/** A matcher that first waits, for as long as `secondsOf` its arguments says. */
function awaiting<First>(
  secondsOf: (first: unknown, second: unknown) => unknown,
  rule: Rule<Progress, First, undefined>,
): CustomMethodImpl {
  const check = matcher({
    ...rule,
    subject: "the Promise or future",
    refusal: (progress) => (progress as Progress).refusal,
  });
  return (source, actual, first: never, second: unknown) =>
    check(source as never, progressAfter(actual, secondsOf(first, second)), first);
}

function reaching(state: Progress["state"], claim: string, usualSeconds: number): CustomMethodImpl {
  return awaiting((seconds) => seconds ?? usualSeconds, {
    claim,
    holds: (progress) => progress.state === state,
    evidence: describe,
  });
}

function compareWith(progress: Progress, state: Progress["state"], expected: Args): string {
  const values = progress.state === state ? progress.values : undefined;
  return explainValues(expected, describe(progress), values);
}

const resolveWith = takingValues(
  awaiting<Args>(() => DEFAULT_SECONDS, {
    claim: "resolve with these values",
    holds: ({ state, values }, expected) =>
      state === "resolved" && areEqualValues(values, expected),
    evidence: (progress, expected) => compareWith(progress, "resolved", expected),
  }),
);

function isReason(reason: unknown, expected: unknown): boolean {
  if (!typeIs(expected, "string")) return isDeepEqual(reason, expected);
  const text = fieldOf(reason, "message") ?? reason;
  return typeIs(text, "string") && text.find(expected, 1, true)[0] !== undefined;
}

const rejectWith = awaiting<unknown>((_, seconds) => seconds ?? DEFAULT_SECONDS, {
  claim: "reject with this reason",
  holds: ({ state, values }, expected) => state === "rejected" && isReason(values[0], expected),
  evidence: (progress, expected) => compareWith(progress, "rejected", pack(expected)),
});

extendMethods({
  resolve: reaching("resolved", "resolve", DEFAULT_SECONDS),
  reject: reaching("rejected", "reject", DEFAULT_SECONDS),
  pending: reaching("pending", "be pending", 0),
  cancelled: reaching("cancelled", "be cancelled", 0),
  resolveWith,
  rejectWith,
});
