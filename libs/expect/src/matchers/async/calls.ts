// A function's calls and a signal's firings are both lists of arguments, and are checked alike.
import type { Args } from "../../../../shared/varargs";
import { type CustomMethodImpl, extendMethods } from "../../extend";
import { EXPECTED, matcher, unlessTaken } from "../rule";
import type { About } from "../subjects";
import { firingsOf, type SignalRecorder } from "./recorder";
import { callsOf } from "./spy";
import { areEqualValues, explainValues, printValues, takingValues } from "./values";
import { DEFAULT_SECONDS, waitUntil } from "./waiting";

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

interface HistoryRule<First> {
  claim: string | ((first: First) => string);
  refusal?: (entries: readonly Args[], first: unknown) => string | undefined;
  holds: (entries: readonly Args[], first: First) => boolean;
  evidence?: (entries: readonly Args[], first: First) => string;
}

function ofHistory<First>(history: History, rule: HistoryRule<First>): CustomMethodImpl {
  const { claim, refusal, holds, evidence = (entries) => list(history, entries) } = rule;
  const check = matcher<readonly Args[], First>({
    claim,
    subject: history.subject,
    refusal: (entries, first) =>
      entries === undefined ? history.refusal : refusal?.(entries as Args[], first),
    holds,
    evidence,
  });
  return (source, actual, first: never) => check(source as never, history.read(actual)!, first);
}

function atAll(history: History): CustomMethodImpl {
  return ofHistory(history, { claim: `have ${history.verb}`, holds: (all) => all.size() > 0 });
}

function times(history: History): CustomMethodImpl {
  return ofHistory<number>(history, {
    claim: `have ${history.verb} ${EXPECTED} time(s)`,
    refusal: (_, count) => {
      const isCount = typeIs(count, "number") && count >= 0 && count % 1 === 0;
      return unlessTaken(isCount, count, "a whole number, 0 or more");
    },
    holds: (entries, count) => entries.size() === count,
  });
}

function withValues(history: History, which: "any" | "last"): Callback {
  const lastOf = (entries: readonly Args[]) => entries[entries.size() - 1] as Args | undefined;
  const holds = (entries: readonly Args[], expected: Args) =>
    which === "any"
      ? entries.some((entry) => areEqualValues(entry, expected))
      : entries.size() > 0 && areEqualValues(lastOf(entries)!, expected);
  const check = ofHistory<Args>(history, {
    claim: `have ${which === "last" ? "last " : ""}${history.verb} with these values`,
    holds,
    evidence: (entries, expected) => {
      const closest = holds(entries, expected) ? undefined : lastOf(entries);
      return explainValues(expected, list(history, entries), closest);
    },
  });
  return takingValues(check);
}

const fire = ofHistory<unknown>(FIRINGS, {
  claim: (seconds = DEFAULT_SECONDS) => `fire within '${seconds}' s`,
  refusal: (firings, seconds = DEFAULT_SECONDS) => waitUntil(() => firings.size() > 0, seconds),
  holds: (firings) => firings.size() > 0,
});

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
