// Writes a trace for each test of a file that fails.
import { displayPath } from "../support/paths";
import { type TraceTarget, writeTrace } from "../trace/page";
import { isTraceEvent, Recording } from "../trace/recording";
import { explainStall } from "../world/events";
import type { SpecEvent } from "./events";

const SPEC_SIDE = "Spec";

export interface Tracing extends TraceTarget {
  seed: number;
  /** The paths of the pages so far. */
  written: string[];
}

export class FileTracer {
  private recording = new Recording();
  private title: string;
  private readonly titles = new Map<string, number>();
  private hasFileFailed = false;

  constructor(
    private readonly file: string,
    private readonly tracing: Tracing,
  ) {
    this.title = displayPath(file);
  }

  accept(event: SpecEvent): void {
    const traced: { kind: string } = event;
    if (isTraceEvent(traced)) this.recording.add(traced);
    else if (event.kind === "case-started") this.startCase(event.titles);
    else if (event.kind === "case-ended")
      this.endCase(event.status === "failed" ? event.failures : []);
    else if (event.kind === "file-failed") this.failFile(event.message);
    else if (event.kind === "stalled") this.failFile(explainStall(event));
  }

  /** `interruption` says why the file had to be given up. */
  finish(interruption: string | undefined): void {
    if (interruption !== undefined) this.failFile(interruption);
    if (this.hasFileFailed) this.write();
  }

  private startCase(titles: string[]): void {
    // A game that an earlier test or hook began is part of this test's story.
    if (!this.recording.hasGame && !this.hasFileFailed) this.recording = new Recording();
    this.title = [displayPath(this.file), ...titles].join(" > ");
  }

  private endCase(failures: string[]): void {
    for (const failure of failures) this.recording.addError(SPEC_SIDE, failure);
    if (failures.length > 0) this.write();
    this.title = displayPath(this.file);
  }

  private failFile(message: string): void {
    this.recording.addError(SPEC_SIDE, message);
    this.hasFileFailed = true;
  }

  private write(): void {
    const count = (this.titles.get(this.title) ?? 0) + 1;
    this.titles.set(this.title, count);
    const title = count === 1 ? this.title : `${this.title} (${count})`;
    const command = `studless test ${displayPath(this.file)} --seed ${this.tracing.seed}`;
    this.tracing.written.push(writeTrace(this.recording, { title, command }, this.tracing));
  }
}
