import { type JestError, callerFrames, newError } from "../../../shared/error";
import { noteHandled } from "../../../shared/unhandled";
import { EXPECTED_COLOR, RECEIVED_COLOR } from "./colors";
import { matcherHint } from "./hint";
import { pluralize } from "./print";

export interface MatcherState {
  assertionCalls: number;
  currentTestName?: string;
  testPath?: string;
  /** Whether diffs show the lines that are far from any change. */
  expand?: boolean;
  expectedAssertionsNumber?: number;
  isExpectingAssertions: boolean;
  /** Failures that did not stop the test, and fail it when it ends. */
  suppressedErrors: defined[];
}

export const matcherState: MatcherState = {
  assertionCalls: 0,
  isExpectingAssertions: false,
  suppressedErrors: [],
};

/** Failures of `resolves` and `rejects` that the test has neither returned nor caught. */
export const unhandled = new Set<defined>();

let countedAt: string | undefined;
let requiredAt: string | undefined;

export function expectAssertionCount(count: number): void {
  matcherState.expectedAssertionsNumber = count;
  countedAt = callerFrames();
}

export function expectSomeAssertion(): void {
  matcherState.isExpectingAssertions = true;
  requiredAt = callerFrames();
}

export interface Miscount {
  actual: string;
  expected: string;
  error: JestError;
}

const DIRECT = { isDirectExpectCall: true };

/** What `expect.assertions` and `expect.hasAssertions` have to say. Starts a new count. */
export function extractExpectedAssertionsErrors(): Miscount[] {
  const { assertionCalls: calls, expectedAssertionsNumber: wanted } = matcherState;
  const found: Miscount[] = [];
  if (wanted !== undefined && wanted !== calls) {
    const hint = matcherHint(".assertions", "", `${wanted}`, DIRECT);
    const expected = EXPECTED_COLOR(pluralize("assertion", wanted));
    const received = RECEIVED_COLOR(pluralize("assertion call", calls));
    const message = `${hint}\n\nExpected ${expected} to be called but received ${received}.`;
    const failure = newError(message, "Error", countedAt);
    found.push({ actual: `${calls}`, expected: `${wanted}`, error: failure });
  }
  if (matcherState.isExpectingAssertions && calls === 0) {
    const hint = matcherHint(".hasAssertions", "", "", DIRECT);
    const expected = EXPECTED_COLOR("at least one assertion");
    const message = `${hint}\n\nExpected ${expected} to be called but ${RECEIVED_COLOR("received none")}.`;
    const failure = newError(message, "Error", requiredAt);
    found.push({ actual: "none", expected: "at least one", error: failure });
  }
  matcherState.assertionCalls = 0;
  matcherState.expectedAssertionsNumber = undefined;
  matcherState.isExpectingAssertions = false;
  return found;
}

/** The failures that only the end of a test reveals. Leaves the state ready for the next test. */
export function takeAssertionErrors(): defined[] {
  const failures = matcherState.suppressedErrors;
  matcherState.suppressedErrors = [];
  for (const failure of unhandled) failures.push(failure);
  unhandled.forEach(noteHandled);
  unhandled.clear();
  for (const miscount of extractExpectedAssertionsErrors()) failures.push(miscount.error);
  return failures;
}
