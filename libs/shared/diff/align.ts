import { type Diff, DIFF_DELETE, DIFF_EQUAL, DIFF_INSERT, type Operation } from "./edits";
import type { Color } from "./options";

/** The changed lines of one of the two texts, since the last common line. */
interface Side {
  operation: Operation;
  lines: string[];
  /** The pieces of the line that has not ended yet. */
  open: Diff[];
}

/** Turns a diff of characters into one of lines, with the changes within a line highlighted. */
export function alignToLines(diffs: Diff[], highlight: Color): Diff[] {
  const aligned: Diff[] = [];
  const deleted: Side = { operation: DIFF_DELETE, lines: [], open: [] };
  const inserted: Side = { operation: DIFF_INSERT, lines: [], open: [] };
  const sides = [deleted, inserted];

  const endLine = (side: Side): void => {
    const isMixed = side.open.size() > 1;
    const pieces = side.open.map(([operation, text]) =>
      isMixed && operation !== DIFF_EQUAL && text !== "" ? highlight(text) : text,
    );
    side.lines.push(pieces.join(""));
    side.open = [];
  };
  const flush = (): void => {
    for (const side of sides) {
      if (side.open.size() > 0) endLine(side);
      for (const line of side.lines) aligned.push([side.operation, line]);
      side.lines = [];
    }
  };
  const addCommon = (text: string, endsLine: boolean): void => {
    const isWholeLine = endsLine && deleted.open.size() + inserted.open.size() === 0;
    for (const { open } of isWholeLine ? [] : sides) {
      if (text !== "" || open.size() === 0) open.push([DIFF_EQUAL, text]);
    }
    if (endsLine) flush();
    if (isWholeLine) aligned.push([DIFF_EQUAL, text]);
  };

  for (const [operation, stretch] of diffs) {
    const parts = stretch.split("\n");
    parts.forEach((text, index) => {
      const endsLine = index < parts.size() - 1;
      if (text === "" && index > 0 && !endsLine) return;
      if (operation === DIFF_EQUAL) return addCommon(text, endsLine);
      const side = operation === DIFF_DELETE ? deleted : inserted;
      side.open.push([operation, text]);
      if (endsLine) endLine(side);
    });
  }
  flush();
  return aligned;
}
