import { isEqual } from "../../../../shared/equality/equals";
import { fieldOf } from "../../../../shared/format/type-of";
import { type Args, pack } from "../../../../shared/varargs";
import type { ExpectMethodResult } from "../../result";
import { type CustomMethodImpl, extendMethods } from "../../extend";
import type { ExpectMessageBuilder } from "../../message/builder";
import { claim, refuseArgument, verdict } from "../claims";
import type { About } from "../subjects";
import { type Eventual, type State, viewEventual } from "./eventual";
import { areEqualValues, explainValues, printValues, takingValues } from "./values";
import { CANNOT_YIELD, DEFAULT_SECONDS, isSeconds, SECONDS, waitUntil } from "./waiting";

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

type Judge = (message: ExpectMessageBuilder, eventual: Eventual) => ExpectMethodResult;

const SUBJECT = "the Promise or future";

function describe(eventual: Eventual, seconds: number): string {
  const state = eventual.state();
  if (state === "cancelled") return "It was cancelled";
  if (state !== "pending") return `It ${state} with ${printValues(eventual.values())}`;
  return seconds > 0 ? `It was still pending after ${seconds} s` : "It is pending";
}

function judgeWithin(
  base: ExpectMessageBuilder,
  actual: unknown,
  seconds: unknown,
  judge: Judge,
): ExpectMethodResult {
  const message = base.use();
  const eventual = viewEventual(actual);
  if (!eventual) return message.refuse(`it is a ${typeOf(actual)}, not a Promise or a future`);
  if (!isSeconds(seconds)) return refuseArgument(message, seconds, SECONDS);
  if (seconds > 0) eventual.listen?.();
  const hasWaited = waitUntil(() => eventual.state() !== "pending", seconds);
  return hasWaited ? judge(message, eventual) : message.refuse(CANNOT_YIELD);
}

function reaching(state: State, predicate: string, usualSeconds: number): CustomMethodImpl {
  const base = claim(predicate, SUBJECT);
  return (_, actual, seconds: number = usualSeconds) =>
    judgeWithin(base, actual, seconds, (message, eventual) =>
      verdict(message, eventual.state() === state, () => describe(eventual, seconds)),
    );
}

function valuesIf(eventual: Eventual, state: State): Args | undefined {
  return eventual.state() === state ? eventual.values() : undefined;
}

const RESOLVE_WITH = claim("resolve with these values", SUBJECT);
const resolveWith = takingValues((actual, expected) =>
  judgeWithin(RESOLVE_WITH, actual, DEFAULT_SECONDS, (message, eventual) => {
    const values = valuesIf(eventual, "resolved");
    return verdict(message, values !== undefined && areEqualValues(values, expected), () =>
      explainValues(expected, describe(eventual, DEFAULT_SECONDS), values),
    );
  }),
);

function isReason(reason: unknown, expected: unknown): boolean {
  if (!typeIs(expected, "string")) return isEqual(reason, expected);
  const text = fieldOf(reason, "message") ?? reason;
  return typeIs(text, "string") && text.find(expected, 1, true)[0] !== undefined;
}

const REJECT_WITH = claim("reject with this reason", SUBJECT);
const rejectWith: CustomMethodImpl = (_, actual, expected: unknown, seconds = DEFAULT_SECONDS) =>
  judgeWithin(REJECT_WITH, actual, seconds, (message, eventual) => {
    const reasons = valuesIf(eventual, "rejected");
    return verdict(message, reasons !== undefined && isReason(reasons[0], expected), () =>
      explainValues(pack(expected), describe(eventual, seconds), reasons),
    );
  });

extendMethods({
  resolve: reaching("resolved", "resolve", DEFAULT_SECONDS),
  reject: reaching("rejected", "reject", DEFAULT_SECONDS),
  pending: reaching("pending", "be pending", 0),
  cancelled: reaching("cancelled", "be cancelled", 0),
  resolveWith,
  rejectWith,
});
