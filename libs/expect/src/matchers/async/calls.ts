// A function's calls and a signal's firings are both lists of arguments, and are checked alike.
import type { Args } from "../../../../shared/varargs";
import { type CustomMethodImpl, extendMethods } from "../../extend";
import { place } from "../../message/place";
import { claim, refuseArgument, verdict } from "../claims";
import type { About } from "../subjects";
import { firingsOf, type SignalRecorder } from "./recorder";
import { callsOf } from "./spy";
import { areEqualValues, explainValues, printValues, takingValues } from "./values";
import { CANNOT_YIELD, DEFAULT_SECONDS, isSeconds, SECONDS, waitUntil } from "./waiting";

export type CallValues<T> = T extends (...args: infer Values) => unknown ? Values : unknown[];
export type FiredValues<T> = T extends SignalRecorder<infer Values> ? Values : unknown[];

declare module "../../index" {
  interface Assertion<T> {
    /** Asserts that a `spy()` or a Jest mock was called. */
    called<S = T>(this: About<S, Callback | { readonly mock: unknown }>): this;
    calledTimes<S = T>(this: About<S, Callback | { readonly mock: unknown }>, count: number): this;
    /** Asserts that some call had equal arguments. */
    calledWith<S = T>(
      this: About<S, Callback | { readonly mock: unknown }>,
      ...values: CallValues<S>
    ): this;
    lastCalledWith<S = T>(
      this: About<S, Callback | { readonly mock: unknown }>,
      ...values: CallValues<S>
    ): this;
    /** Asserts that the signal of a `recordSignal()` has fired. */
    fired<S = T>(this: About<S, { readonly firings: unknown }>): this;
    firedTimes<S = T>(this: About<S, { readonly firings: unknown }>, count: number): this;
    /** Asserts that some firing had equal values. */
    firedWith<S = T>(
      this: About<S, { readonly firings: unknown }>,
      ...values: FiredValues<S>
    ): this;
    lastFiredWith<S = T>(
      this: About<S, { readonly firings: unknown }>,
      ...values: FiredValues<S>
    ): this;
    /** Waits, 3 seconds unless given, until a `recordSignal()` holds a firing. */
    fire<S = T>(this: About<S, { readonly firings: unknown }>, seconds?: number): this;
  }
}

interface History {
  subject: string;
  /** Follows "to have". */
  verb: string;
  heading: string;
  read: (value: unknown) => readonly Args[] | undefined;
  refusal: string;
}

const CALLS: History = {
  subject: "the function",
  verb: "been called",
  heading: "Calls",
  read: callsOf,
  refusal: "it is neither a spy() nor a Jest mock (of jest.fn(), pass the first result)",
};

const FIRINGS: History = {
  subject: "the signal",
  verb: "fired",
  heading: "Firings",
  read: firingsOf,
  refusal: "it is no recorder. Call recordSignal(signal) before it fires, and pass the result",
};

const MOST_LISTED = 5;

function list({ heading }: History, entries: readonly Args[]): string {
  const count = entries.size();
  const lines = [`${heading}: ${count}`];
  if (count > MOST_LISTED) lines.push("  …");
  for (const position of $range(math.max(count - MOST_LISTED + 1, 1), count)) {
    lines.push(`  ${position}: ${printValues(entries[position - 1])}`);
  }
  return lines.join("\n");
}

function atAll(history: History): CustomMethodImpl {
  const base = claim(`have ${history.verb}`, history.subject);
  return (_, actual) => {
    const entries = history.read(actual);
    if (!entries) return base.use().refuse(history.refusal);
    return verdict(base.use(), entries.size() > 0, () => list(history, entries));
  };
}

function times(history: History): CustomMethodImpl {
  const base = claim(`have ${history.verb} ${place.expected.value} time(s)`, history.subject);
  return (_, actual, count: unknown) => {
    const message = base.use().expectedValue(count);
    const entries = history.read(actual);
    if (!entries) return message.refuse(history.refusal);
    const isCount = typeIs(count, "number") && count >= 0 && count % 1 === 0;
    if (!isCount) return refuseArgument(message, count, "a whole number, 0 or more");
    return verdict(message, entries.size() === count, () => list(history, entries));
  };
}

function withValues(history: History, which: "any" | "last"): Callback {
  const when = which === "last" ? "last " : "";
  const base = claim(`have ${when}${history.verb} with these values`, history.subject);
  return takingValues((actual, expected) => {
    const entries = history.read(actual);
    if (!entries) return base.use().refuse(history.refusal);
    const last = entries[entries.size() - 1] as Args | undefined;
    const holds =
      which === "any"
        ? entries.some((entry) => areEqualValues(entry, expected))
        : last !== undefined && areEqualValues(last, expected);
    return verdict(base.use(), holds, () =>
      explainValues(expected, list(history, entries), holds ? undefined : last),
    );
  });
}

const FIRE = claim(`fire within ${place.expected.value} s`, FIRINGS.subject);
const fire: CustomMethodImpl = (_, actual, seconds: unknown = DEFAULT_SECONDS) => {
  const message = FIRE.use().expectedValue(seconds);
  const firings = firingsOf(actual);
  if (!firings) return message.refuse(FIRINGS.refusal);
  if (!isSeconds(seconds)) return refuseArgument(message, seconds, SECONDS);
  if (!waitUntil(() => firings.size() > 0, seconds)) return message.refuse(CANNOT_YIELD);
  return verdict(message, firings.size() > 0, () => list(FIRINGS, firings));
};

extendMethods({
  called: atAll(CALLS),
  calledTimes: times(CALLS),
  calledWith: withValues(CALLS, "any"),
  lastCalledWith: withValues(CALLS, "last"),
  fired: atAll(FIRINGS),
  firedTimes: times(FIRINGS),
  firedWith: withValues(FIRINGS, "any"),
  lastFiredWith: withValues(FIRINGS, "last"),
  fire,
});
