import { explainStall, type OutputEvent, withSide } from "../world/events";
import { type Failure, parseFailure, type ScriptIndex } from "../world/failure";
import type { SpecEvent } from "./events";
import type { CaseResult, FileResult } from "./results";

/** A loop that prints must not fill the tool's memory before its time is up. */
const MOST_OUTPUT_LINES = 10_000;
const MOST_OUTPUT_CHARACTERS = 4_000_000;

/** Turns one spec file's events into its result. */
export class FileCollector {
  private readonly result: FileResult;
  private running: CaseResult | undefined;
  private caseStartedAt = 0;
  private linesLeft = MOST_OUTPUT_LINES;
  private charactersLeft = MOST_OUTPUT_CHARACTERS;
  private isOutputCut = false;
  private haveTestsEnded = false;

  constructor(
    file: string,
    private readonly scripts: ScriptIndex,
  ) {
    const now = Date.now();
    this.result = { file, cases: [], failures: [], output: [], startTime: now, endTime: now };
  }

  accept(event: SpecEvent): void {
    switch (event.kind) {
      case "case-started":
        // It counts as failed until it says otherwise, since the VM may never get that far.
        this.running = {
          titles: event.titles,
          status: "failed",
          duration: 0,
          failures: [],
          output: [],
        };
        this.caseStartedAt = event.at;
        this.result.cases.push(this.running);
        break;
      case "case-ended":
        if (!this.running) break;
        this.running.status = event.status;
        this.running.duration = event.at - this.caseStartedAt;
        this.running.failures = event.failures.map((text) => this.parse(text));
        this.running = undefined;
        break;
      case "file-failed":
        this.failFile(event.message);
        break;
      case "file-ended":
        // Until now the start was when the file joined its worker's queue.
        this.result.startTime = Date.now() - Math.round(event.at);
        break;
      case "stalled":
        this.interrupt(explainStall(event));
        break;
      case "output":
        if (!this.haveTestsEnded) this.capture(event);
        break;
      case "handed-over":
        // It prints the same for every file.
        this.result.output = [];
        break;
      case "tests-ended":
        this.haveTestsEnded = true;
        break;
    }
  }

  /** Fails whatever was running when the file had to be given up. */
  interrupt(text: string, isOutOfTime = false): void {
    if (this.haveTestsEnded && isOutOfTime)
      this.capture({ kind: "output", level: "warn", text: `After the tests: ${text}`, stack: " " });
    else if (this.running) this.running.failures.push(this.parse(text));
    else this.failFile(text);
  }

  finish(): FileResult {
    this.result.endTime = Date.now();
    return this.result;
  }

  private parse(text: string): Failure {
    return parseFailure(text, this.scripts);
  }

  private failFile(text: string): void {
    this.result.failures.push(this.parse(text));
  }

  private capture(event: OutputEvent): void {
    const { level, stack } = event;
    const text = withSide(event.side, event.text);
    const { output } = this.running ?? this.result;
    if (this.linesLeft-- > 0 && this.charactersLeft > 0) {
      const failure =
        level === "uncaught" || stack ? this.parse(`${text}\n${stack ?? ""}`) : undefined;
      output.push({ level, text: text.slice(0, this.charactersLeft), failure });
      this.charactersLeft -= text.length;
    } else if (!this.isOutputCut) {
      this.isOutputCut = true;
      output.push({ level: "warn", text: "This file printed too much. The rest is left out" });
    }
  }
}
