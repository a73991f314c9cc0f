// Failures that no framework's `xpcall` sees: in other threads, in Promises, or after the tests.
import { allowErrors, isAllowed } from "../harness/allowed-errors";
import { fetchData } from "../host";
import { framesIn } from "../kernel/clock";
import { emitEvent } from "../kernel/events";
import { advanceFrames } from "../kernel/frames";
import { describeError, observeOutput } from "../kernel/output";
import { currentSide } from "../kernel/owners";
import { sideGlobals } from "../side/scripts/environment";

/** How long pending work may run, in virtual time, once a file's tests have ended. */
const SECONDS_AFTER_TESTS = 5;
const LONGEST_QUESTION = 20_000;

const HOW_TO_ALLOW =
  'hint: If that is on purpose, call `require("@studless/harness").allowErrors("its text")` in the test, ' +
  "or list its text under `allow-errors` in studless.toml";

export function failFile(message: string): void {
  emitEvent({ kind: "file-failed", message });
}

let blame = failFile;
let haveTestsEnded = false;
/** A handler may fail in every frame, and is reported once. */
const reported = new Set<string>();
const verdicts = new Map<string, boolean>();
/** What our Jest's matchers have thrown. Its text has no stack to tell it by. */
const failedAssertions: { stack: string }[] = [];
/** `libs/shared/unhandled.ts` fills this. */
const unhandled = new Map<unknown, string>();

/** Sends failures to a test, or without one to the file. */
export function blameOn(test = failFile): void {
  blame = test;
}

export function noteFailedAssertion(failure: { stack: string }): void {
  failedAssertions.push(failure);
}

export function forgetReported(): void {
  reported.clear();
}

/** The tool judges, since it has the sources: see `src/testing/assertions.ts`. */
function isAssertion(failure: string): boolean {
  const verdict =
    verdicts.get(failure) ?? fetchData(`is-assertion/${failure.sub(-LONGEST_QUESTION)}`);
  verdicts.set(failure, verdict);
  return verdict;
}

function report(to: typeof blame, failure: string): void {
  if (!reported.has(failure)) to(failure);
  reported.add(failure);
}

/** It fails the file, since the test that made it may have ended long ago. */
function judgeUnhandled(text: string): void {
  const ours = failedAssertions.find((each) => text.find(tostring(each), 1, true)[0] !== undefined);
  if ((!ours && !isAssertion(text)) || isAllowed(text, true)) return;
  report(
    failFile,
    `An assertion failed in a Promise or Future, and nothing handled that:\n${ours?.stack ?? text}`,
  );
}

function judgeUncaught(text: string, stack: string, countsEveryError: boolean): void {
  const failure = `${text}\n${stack}`;
  const subject = currentSide().kind === "own" ? "A thread that was left running" : "The game";
  if (isAssertion(failure)) {
    const when = haveTestsEnded ? " after the tests had ended" : "";
    if (!isAllowed(text, true)) report(blame, `${subject} failed${when}: ${failure}`);
  } else if (countsEveryError && !haveTestsEnded && !isAllowed(text, false)) {
    report(blame, `${subject} failed: ${failure}\n${HOW_TO_ALLOW}`);
  }
}

/** Under TestEZ, as in Studio, an error of the spec's own world counts only if it is an assertion's. */
export function watchForStrays(allowed: string[], countsEveryError: boolean): void {
  allowed.forEach((text) => allowErrors(text));
  rawset(sideGlobals.shared as object, "__unhandledFailures", unhandled);
  observeOutput((level, text, stack = "", isVerdict) => {
    if (level === "uncaught") {
      judgeUncaught(text, stack, countsEveryError || currentSide().kind !== "own");
    } else if (isVerdict) {
      if (!isAllowed(text, true)) report(blame, `${text}\n${stack}\n${HOW_TO_ALLOW}`);
    } else if (level === "warn" && text.lower().find("unhandled", 1, true)[0] !== undefined) {
      // As every Promise library words its warning.
      judgeUnhandled(text);
    }
  });
}

/** Lets pending work run. Only failed assertions count, and what is still going is no failure. */
export function finishPendingWork(): void {
  haveTestsEnded = true;
  blameOn();
  emitEvent({ kind: "tests-ended" });
  // The last frame is for a Promise, which warns one after its rejection.
  advanceFrames(framesIn(SECONDS_AFTER_TESTS) + 1);
  for (const [thrown, stack] of unhandled) judgeUnhandled(`${describeError(thrown)}\n${stack}`);
}
