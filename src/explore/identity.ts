// What makes two sightings one finding, whatever their messages say.
import { sha256 } from "../support/digest";
import type { FindingKind } from "../../types/explore";
import { displayPath } from "../support/paths";
import type { Failure, StackFrame } from "../world/failure";

/** The bots' names and ids show in messages, and in the names of the scripts that they carry. */
const VARYING = /\b(?:Ann|Ben|Cat|Dan|Eve)\d*\b|0x[\da-f]+|\d+/g;

function linesOf(frame: StackFrame | undefined): string[] {
  try {
    return frame?.readSource?.().split("\n") ?? [];
  } catch {
    // The finding may well be that this file cannot be read.
    return [];
  }
}

/** The user's own innermost frame. A loop is stopped at any line, so there it is the outermost. */
export function frameOf(kind: FindingKind, { frames }: Failure): StackFrame | undefined {
  const ordered = kind === "hang" ? frames.toReversed() : frames;
  return ordered.find(({ readSource }) => readSource) ?? ordered[0];
}

/** The engine knows only a function that uses a variable, which is declared at or above that. */
export function pointAtDeclaration(frame: StackFrame, variable: string): void {
  const declares = (line: string): boolean =>
    /\b(?:local|const|let) +([\w, ]+)/.exec(line)?.[1]?.split(/\W+/).includes(variable) ?? false;
  const lines = linesOf(frame);
  const above = lines.slice(0, frame.line).findLastIndex(declares);
  const index = above >= 0 ? above : lines.findIndex(declares);
  if (index >= 0) frame.line = index + 1;
}

/** By the line's text, so that an edit elsewhere in the file keeps the id. */
function placeOf(kind: FindingKind, frame: StackFrame): unknown {
  if (kind === "leak" || kind === "hang") return undefined;
  const lines = linesOf(frame).map((line) => line.trim());
  const text = lines[frame.line - 1];
  if (text === undefined) return frame.line;
  return [text, lines.slice(0, frame.line).filter((line) => line === text).length];
}

export function idOf(kind: FindingKind, failure: Failure, projectFolder: string): string {
  const frame = frameOf(kind, failure);
  const isFile = frame && /[\\/]/.test(frame.file);
  const cause = !frame
    ? failure.message.replace(VARYING, "")
    : [
        isFile ? displayPath(frame.file, projectFolder) : frame.file.replace(VARYING, ""),
        placeOf(kind, frame),
      ];
  return `${kind}-${sha256(JSON.stringify(cause)).slice(0, 8)}`;
}
