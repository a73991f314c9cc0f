import type { Output } from "../../support/output";
import { displayPath } from "../../support/paths";
import { type Style, withoutColour } from "../../support/style";
import { inert, oneLine } from "../../support/terminal-text";
import { formatFailure, type ShownFiles } from "../../world/code-frame";
import type { Failure } from "../../world/failure";
import {
  type CapturedOutput,
  type CaseStatus,
  type FileResult,
  fileStatus,
  type RunResult,
  type Tally,
  tally,
  tallyCases,
} from "../results";
import type { RunSettings } from "../settings";
import { snapshotLines } from "../snapshots/summary";
import type { Reporter, RunPlan } from "./reporter";

const DEFAULT_SLOW_SECONDS = 5;
const RESET = "\x1b[0m";
const CLEAR_LINE = "\r\x1b[2K";

function mark(status: CaseStatus, style: Style): string {
  if (status === "passed") return style.green("✓");
  return status === "failed" ? style.red("×") : style.yellow("↓");
}

function duration(milliseconds: number): string {
  return milliseconds < 1000
    ? `${Math.round(milliseconds)}ms`
    : `${(milliseconds / 1000).toFixed(2)}s`;
}

function heading(file: string, titles: string[] = []): string {
  return oneLine([displayPath(file), ...titles].join(" > "));
}

function counts({ failed, passed, skipped, todo, total }: Tally, style: Style): string {
  const parts = [
    failed && style.bold(style.red(`${failed} failed`)),
    passed && style.bold(style.green(`${passed} passed`)),
    skipped && style.yellow(`${skipped} skipped`),
    todo && style.dim(`${todo} todo`),
  ].filter(Boolean);
  return total === 0 ? "none" : `${parts.join(style.dim(" | "))} ${style.dim(`(${total})`)}`;
}

function capturedOutput(
  title: string,
  output: CapturedOutput[],
  style: Style,
  shown: ShownFiles,
): string {
  if (output.length === 0) return "";
  const lines = output.map(({ level, text, failure }) => {
    if (failure) {
      const prefix = level === "uncaught" ? "Error in a spawned thread: " : "";
      return formatFailure({ ...failure, message: prefix + failure.message }, style, shown);
    }
    if (level === "warn") return `${style.yellow(text)}\n`;
    // A colour that a spec leaves on must not tint, or hide, the rest of the report.
    return `${level === "error" ? style.red(text) : text}${text.includes("\x1b") ? RESET : ""}\n`;
  });
  return `${style.dim(`output | ${title}`)}\n${lines.join("")}\n`;
}

/** Prints each file in turn, then every failure in full, then the totals. */
export class TerminalReporter implements Reporter {
  private fileCount = 0;
  private filesEnded = 0;
  private readonly shown: ShownFiles = new Map();

  constructor(
    private readonly out: Output,
    private readonly options: RunSettings & { isSummaryOnly?: boolean },
  ) {}

  onRunStart({ description, vm, fileCount }: RunPlan): void {
    const { style } = this.out;
    this.fileCount = fileCount;
    const label = style.bold(style.inverse(style.cyan(" RUN ")));
    this.print(`\n${label} ${description} ${style.dim(`(${vm} VM)`)}\n\n`);
  }

  onFileEnd(result: FileResult): void {
    this.filesEnded++;
    this.print(this.options.isSummaryOnly ? "" : this.outputOf(result) + this.listing(result));
  }

  onOutput(result: FileResult): void {
    this.print(this.outputOf(result));
  }

  onRunEnd(run: RunResult): void {
    const { style } = this.out;
    const row = (label: string, value: string): string =>
      `${style.dim(label.padStart(11))}  ${value}\n`;
    const snapshots = run.snapshots ? snapshotLines(run.snapshots, style) : [];
    this.fileCount = 0;
    this.print(
      `\n${this.failuresOf(run)}` +
        snapshots.map((line, index) => row(index === 0 ? "Snapshots" : "", line)).join("") +
        row("Test Files", counts(tally(run.files.map(fileStatus)), style)) +
        row("Tests", counts(tallyCases(run.files), style)) +
        row("Duration", duration(run.endTime - run.startTime)) +
        "\n",
    );
  }

  /** On a terminal, keeps a line of progress below all else. */
  private print(styled: string): void {
    const { out, filesEnded, fileCount } = this;
    const text = inert(out.style.red("") === "" ? withoutColour(styled) : styled);
    if (!out.isTerminal) return out.write(text);
    const progress =
      filesEnded < fileCount ? out.style.dim(` ${filesEnded}/${fileCount} files`) : "";
    out.write(CLEAR_LINE + text + progress);
  }

  private outputOf({ file, output, cases }: FileResult): string {
    const { style } = this.out;
    if (this.options.silent) return "";
    const noisy = cases.filter((each) => each.output.length > 0);
    return (
      capturedOutput(heading(file), output, style, this.shown) +
      noisy
        .map((each) => capturedOutput(heading(file, each.titles), each.output, style, this.shown))
        .join("")
    );
  }

  private listing(result: FileResult): string {
    const { style } = this.out;
    const { total, failed, skipped, todo } = tallyCases([result]);
    const details = [
      `${total} ${total === 1 ? "test" : "tests"}`,
      failed && `${failed} failed`,
      skipped && `${skipped} skipped`,
      todo && `${todo} todo`,
    ].filter(Boolean);
    const took = result.endTime - result.startTime;
    const isSlow = took > (this.options.slowTestThreshold ?? DEFAULT_SLOW_SECONDS) * 1000;
    const time = isSlow ? style.yellow(`${duration(took)}, slow`) : style.dim(duration(took));
    const summary = `${style.dim(`(${details.join(" | ")})`)} ${time}`;
    const project =
      result.displayName === undefined ? "" : style.cyan(`|${oneLine(result.displayName)}| `);
    const listed = result.cases.filter(({ status }) => this.options.verbose || status === "failed");
    return (
      ` ${mark(fileStatus(result), style)} ${project}${heading(result.file)} ${summary}\n` +
      listed
        .map(({ status, titles }) => `   ${mark(status, style)} ${oneLine(titles.join(" > "))}\n`)
        .join("")
    );
  }

  private failuresOf({ files }: RunResult): string {
    const { style, columns } = this.out;
    const failed = files.flatMap(({ file, failures, cases }) =>
      [{ titles: [], failures }, ...cases]
        .filter((each) => each.failures.length > 0)
        .map((each): [string, Failure[]] => [heading(file, each.titles), each.failures]),
    );
    if (failed.length === 0) return "";
    const label = style.bold(style.inverse(style.red(" FAIL ")));
    const rule = style.dim(style.red("⎯".repeat(Math.min(columns, 100))));
    const blocks = failed.map(([title, failures]) => {
      const bodies = failures.map((failure) => formatFailure(failure, style, this.shown));
      return `${label} ${title}\n${bodies.join("\n")}\n`;
    });
    return `${rule}\n\n${blocks.join("")}${rule}\n\n`;
  }
}
