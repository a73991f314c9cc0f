import { withoutColour } from "../../support/style";
import { type Failure, frameLabel } from "../../world/failure";
import {
  type CaseResult,
  type FileResult,
  fileStatus,
  type RunResult,
  succeeded,
  tally,
  tallyCases,
} from "../results";
import { jestSnapshotSummary } from "../snapshots/summary";
import type { Reporter } from "./reporter";

export function plainFailure({ message, frames }: Failure): string {
  return [withoutColour(message), ...frames.map((frame) => `    at ${frameLabel(frame)}`)].join(
    "\n",
  );
}

export function assertionResult({ titles, status, duration, failures }: CaseResult): object {
  return {
    ancestorTitles: titles.slice(0, -1),
    title: titles.at(-1),
    fullName: titles.join(" "),
    status: status === "skipped" ? "pending" : status,
    duration: Math.round(duration),
    failureMessages: failures.map(plainFailure),
  };
}

function fileResult(result: FileResult): object {
  const { file, cases, failures, startTime, endTime } = result;
  const messages = [
    ...failures.map(plainFailure),
    ...cases.flatMap(({ titles, failures }) =>
      failures.map((failure) => `● ${titles.join(" › ")}\n\n${plainFailure(failure)}`),
    ),
  ];
  return {
    name: file,
    status: fileStatus(result),
    message: messages.join("\n\n"),
    summary: "",
    startTime,
    endTime,
    assertionResults: cases.map(assertionResult),
  };
}

/** The object that `jest --json` prints. */
export function jestResult(run: RunResult): object {
  const files = tally(run.files.map(fileStatus));
  const cases = tallyCases(run.files);
  return {
    success: succeeded(run),
    startTime: run.startTime,
    wasInterrupted: false,
    numTotalTestSuites: files.total,
    numPassedTestSuites: files.passed,
    numFailedTestSuites: files.failed,
    numPendingTestSuites: files.skipped,
    numRuntimeErrorTestSuites: run.files.filter((file) => file.failures.length > 0).length,
    numTotalTests: cases.total,
    numPassedTests: cases.passed,
    numFailedTests: cases.failed,
    numPendingTests: cases.skipped,
    numTodoTests: cases.todo,
    openHandles: [],
    snapshot: jestSnapshotSummary(run.snapshots),
    testResults: run.files.map(fileResult),
  };
}

export function jsonReporter(write: (text: string) => void): Reporter {
  // The same JSON, in which neither a terminal nor a CI service finds a command.
  const inert = (json: string): string =>
    json.replace(/\p{Cc}|#(?=#\[)/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return { onRunEnd: (run) => write(`${inert(JSON.stringify(jestResult(run)))}\n`) };
}
