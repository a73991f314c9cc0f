import type { Style } from "../support/style";
import { type Failure, frameLabel, type StackFrame } from "./failure";

const LINES_AROUND = 2;
const WIDEST_LINE = 160;
const MOST_FRAMES = 12;

/** The lines of files that have been shown, since one file may have thousands of failures. */
export type ShownFiles = Map<string, string[]>;

function codeFrame(
  { file, line, readSource }: StackFrame,
  style: Style,
  shown: ShownFiles,
): string[] {
  let lines: string[];
  try {
    lines = shown.get(file) ?? readSource?.().replace(/\n$/, "").split("\n") ?? [];
  } catch {
    // The failure being shown may well be that this file cannot be read.
    return [];
  }
  shown.set(file, lines);
  const first = Math.max(1, line - LINES_AROUND);
  const width = String(line + LINES_AROUND).length;
  return lines.slice(first - 1, line + LINES_AROUND).map((text, offset) => {
    const number = first + offset;
    const code = text.replaceAll("\t", "    ").slice(0, WIDEST_LINE);
    const gutter = style.dim(`${String(number).padStart(width)}|`);
    return `   ${number === line ? style.red(">") : " "} ${gutter} ${code}`.trimEnd();
  });
}

/** A failure for a terminal: its message, its frames, and the code at the user's innermost one. */
export function formatFailure(
  { message, frames }: Failure,
  style: Style,
  shown: ShownFiles = new Map(),
): string {
  const [headline = "", ...details] = message.split("\n");
  const lines = [style.red(headline), ...details];
  const focus = frames.findIndex((frame) => frame.readSource);
  frames.forEach((frame, index) => {
    if (index === focus)
      lines.push(style.cyan(` ❯ ${frameLabel(frame)}`), ...codeFrame(frame, style, shown));
    else if (index < MOST_FRAMES) lines.push(style.dim(` ❯ ${frameLabel(frame)}`));
  });
  return `${lines.join("\n")}\n`;
}
