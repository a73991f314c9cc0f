import type { CaseStatus } from "../../types/spec-events";
import type { OutputEvent } from "../world/events";
import type { ErrorText } from "../support/errors";
import type { Failure } from "../world/failure";
import type { SnapshotSummary } from "./snapshots/summary";

export type { CaseStatus };

export interface CapturedOutput {
  level: OutputEvent["level"];
  text: string;
  /** For an error that ended a thread, or a warning that came with a stack. */
  failure?: Failure;
}

export interface CaseResult {
  /** Of the blocks around it, outermost first, then its own. */
  titles: string[];
  status: CaseStatus;
  /** In real milliseconds. */
  duration: number;
  failures: Failure[];
  output: CapturedOutput[];
}

export interface FileResult {
  /** Absolute. */
  file: string;
  /** Of its Jest project. */
  displayName?: string | undefined;
  cases: CaseResult[];
  /** What went wrong outside any test: in loading the file, or in a hook. */
  failures: Failure[];
  /** What was printed outside any test. */
  output: CapturedOutput[];
  /** In milliseconds since 1970. */
  startTime: number;
  endTime: number;
}

export interface RunResult {
  /** In the order of their paths. */
  files: FileResult[];
  startTime: number;
  endTime: number;
  exitCode: number;
  /** Why the run fails, though no file does. */
  fault?: Error;
  snapshots?: SnapshotSummary;
}

export function fileStatus({ cases, failures }: FileResult): CaseStatus {
  if (failures.length > 0 || cases.some(({ status }) => status === "failed")) return "failed";
  const ranNone = cases.length > 0 && cases.every(({ status }) => status !== "passed");
  return ranNone ? "skipped" : "passed";
}

export function succeeded(run: RunResult): boolean {
  return !run.fault && run.files.every((file) => fileStatus(file) !== "failed");
}

export type Tally = Record<CaseStatus | "total", number>;

export function tally(statuses: CaseStatus[]): Tally {
  const counts = { passed: 0, failed: 0, skipped: 0, todo: 0, total: statuses.length };
  for (const status of statuses) counts[status]++;
  return counts;
}

export function tallyCases(files: FileResult[]): Tally {
  return tally(files.flatMap(({ cases }) => cases.map(({ status }) => status)));
}

/** A failure that the tool itself has found. */
export function failureOf({ message, hint }: ErrorText): Failure {
  return { message: `${message}\n\nhint: ${hint}`, frames: [] };
}
