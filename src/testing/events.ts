import type { WorldEvent } from "../world/events";
import type { CaseStatus } from "./results";
import type { SnapshotsEvent } from "./snapshots/summary";

/** What a driver in `engine/drivers` reports while it runs a spec file. */
export type SpecEvent =
  | WorldEvent
  | SnapshotsEvent
  | { kind: "case-started"; titles: string[] }
  | { kind: "case-ended"; status: CaseStatus; duration: number; failures: string[] }
  | { kind: "config"; options: Record<string, unknown> }
  | { kind: "focused"; titles: string[] }
  | { kind: "other-framework" }
  /** Without `roots`, the runner script never started its framework. */
  | { kind: "runner-ended"; roots?: number[] }
  /** From here on, the work that is still pending runs. */
  | { kind: "tests-ended" }
  | { kind: "file-failed"; message: string }
  | { kind: "file-ended"; duration: number };
