import { alignToLines } from "./align";
import { cleanupSemantic } from "./cleanup";
import { type Diff, DIFF_DELETE, DIFF_EQUAL, DIFF_INSERT } from "./edits";
import { type DiffOptions, settingsOf } from "./options";
import { printDiffLines } from "./print";
import { commonRuns } from "./sequences";

export { type Diff, DIFF_DELETE, DIFF_EQUAL, DIFF_INSERT } from "./edits";

type Lines = ReadonlyArray<string>;

/** Aligns `a` and `b`, and takes each line's text from `aShown` and `bShown`. */
export function diffLinesRaw(a: Lines, b: Lines, aShown = a, bShown = b): Diff[] {
  const diffs: Diff[] = [];
  let [aDone, bDone] = [0, 0];
  for (const run of commonRuns(a, b)) {
    for (const index of $range(aDone, run.a - 1)) diffs.push([DIFF_DELETE, aShown[index]]);
    for (const index of $range(bDone, run.b - 1)) diffs.push([DIFF_INSERT, bShown[index]]);
    [aDone, bDone] = [run.a + run.length, run.b + run.length];
    for (const index of $range(run.b, bDone - 1)) diffs.push([DIFF_EQUAL, bShown[index]]);
  }
  return diffs;
}

/** Splitting an empty text gives one empty line, where there is none to show. */
function orNone(lines: Lines): Lines {
  return lines.size() === 1 && lines[0] === "" ? [] : lines;
}

export function diffLinesUnified(a: Lines, b: Lines, options?: DiffOptions): string {
  return printDiffLines(diffLinesRaw(orNone(a), orNone(b)), settingsOf(options));
}

/** Compares one form of the lines, such as without indentation, and shows another. */
export function diffLinesUnified2(
  aShown: Lines,
  bShown: Lines,
  aCompared: Lines,
  bCompared: Lines,
  options?: DiffOptions,
): string {
  if (aShown.size() !== aCompared.size() || bShown.size() !== bCompared.size()) {
    return diffLinesUnified(aShown, bShown, options);
  }
  const a = orNone(aShown).isEmpty() ? orNone(aCompared) : aCompared;
  const b = orNone(bShown).isEmpty() ? orNone(bCompared) : bCompared;
  return printDiffLines(diffLinesRaw(a, b, aShown, bShown), settingsOf(options));
}

/** Compares byte by byte. `cleanup` trades the shortest diff for a readable one. */
export function diffStringsRaw(a: string, b: string, cleanup: boolean): Diff[] {
  const diffs: Diff[] = [];
  let [aDone, bDone] = [0, 0];
  for (const run of commonRuns(a.split(""), b.split(""))) {
    if (run.a > aDone) diffs.push([DIFF_DELETE, a.sub(aDone + 1, run.a)]);
    if (run.b > bDone) diffs.push([DIFF_INSERT, b.sub(bDone + 1, run.b)]);
    [aDone, bDone] = [run.a + run.length, run.b + run.length];
    if (run.length > 0) diffs.push([DIFF_EQUAL, b.sub(run.b + 1, bDone)]);
  }
  return cleanup ? cleanupSemantic(diffs) : diffs;
}

/** A diff of lines that also highlights what changed within them. */
export function diffStringsUnified(a: string, b: string, options?: DiffOptions): string {
  const [aLines, bLines] = [a.split("\n"), b.split("\n")];
  if (a !== b && a !== "" && b !== "") {
    const ending = aLines.size() > 1 || bLines.size() > 1 ? "\n" : "";
    const diffs = diffStringsRaw(a + ending, b + ending, true);
    const hasCommon = diffs.some(
      ([operation, text], index) =>
        operation === DIFF_EQUAL && (text !== ending || index < diffs.size() - 1),
    );
    const settings = settingsOf(options);
    if (hasCommon) return printDiffLines(alignToLines(diffs, settings.changeColor), settings);
  }
  return diffLinesUnified(aLines, bLines, options);
}
