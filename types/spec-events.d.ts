// What a driver tells the tool while it runs a spec file.
import type { WorldEvent } from "./events";

export type CaseStatus = "passed" | "failed" | "skipped" | "todo";

export type Outcome = "matched" | "unmatched" | "added" | "updated";

/** One snapshot assertion. Its strings are escaped bytes. */
export interface Check {
  key: string;
  isInline: boolean;
  outcome: Outcome;
  text?: string;
  site?: number;
  /** For a screenshot: which of those taken it is. */
  ticket?: number;
}

export interface SnapshotsEvent {
  kind: "snapshots";
  checks: Check[];
  /** The tests that were skipped or failed. */
  unfinished: string[];
}

export type SpecEvent =
  | WorldEvent
  | SnapshotsEvent
  | { kind: "case-started"; titles: string[] }
  | { kind: "case-ended"; status: CaseStatus; failures: string[] }
  | { kind: "config"; options: Record<string, unknown> }
  | { kind: "focused"; titles: string[] }
  | { kind: "other-framework" }
  /** The runner script has asked its framework to search these instances. */
  | { kind: "handed-over"; roots: number[] }
  /** It never did, and these are the plain values that it left in `_G`. */
  | { kind: "runner-stopped"; globals: Record<string, unknown> }
  /** From here on, the work that is still pending runs. */
  | { kind: "tests-ended" }
  | { kind: "file-failed"; message: string }
  | { kind: "file-ended" };
