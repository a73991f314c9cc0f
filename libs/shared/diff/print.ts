import { type Diff, DIFF_DELETE, DIFF_EQUAL, DIFF_INSERT, type Operation } from "./edits";
import type { Color, DiffSettings } from "./options";

/** The lines from `start` up to but not including `stop`. */
interface Hunk {
  start: number;
  stop: number;
}

function count(lines: Diff[], operation: Operation, start = 0, stop = lines.size()): number {
  let found = 0;
  for (const index of $range(start, stop - 1)) if (lines[index][0] === operation) found++;
  return found;
}

function printLegend(lines: Diff[], settings: DiffSettings): string {
  if (settings.omitAnnotationLines) return "";
  const { aAnnotation, bAnnotation } = settings;
  const deleted = tostring(count(lines, DIFF_DELETE));
  const inserted = tostring(count(lines, DIFF_INSERT));
  const row = (indicator: string, annotation: string, changes: string): string => {
    if (!settings.includeChangeCounts) return `${indicator} ${annotation}`;
    const gap = " ".rep(math.max(aAnnotation.size(), bAnnotation.size()) - annotation.size());
    const padding = " ".rep(math.max(deleted.size(), inserted.size()) - changes.size());
    return `${indicator} ${annotation}${gap}  ${indicator} ${padding}${changes}`;
  };
  const a = settings.aColor(row(settings.aIndicator, aAnnotation, deleted));
  return `${a}\n${settings.bColor(row(settings.bIndicator, bAnnotation, inserted))}\n\n`;
}

function markTrailingSpace(text: string, color: Color): string {
  // Searching the text as it stands takes quadratic time over long runs of spaces.
  const spaces = text.reverse().find("^%s*")[1]!;
  return spaces === 0 ? text : text.sub(1, -spaces - 1) + color(text.sub(-spaces));
}

function printLine([operation, text]: Diff, isAtEdge: boolean, settings: DiffSettings): string {
  let [color, indicator] = [settings.commonColor, settings.commonIndicator];
  if (operation === DIFF_DELETE) [color, indicator] = [settings.aColor, settings.aIndicator];
  if (operation === DIFF_INSERT) [color, indicator] = [settings.bColor, settings.bIndicator];
  if (text !== "") {
    const spaceColor =
      operation === DIFF_EQUAL
        ? settings.commonLineTrailingSpaceColor
        : settings.changeLineTrailingSpaceColor;
    return color(`${indicator} ${markTrailingSpace(text, spaceColor)}`);
  }
  if (indicator !== " ") return color(indicator);
  const placeholder = settings.emptyFirstOrLastLinePlaceholder;
  return isAtEdge && placeholder !== "" ? color(`${indicator} ${placeholder}`) : "";
}

/** The changes with their context. With no change, that is the last lines. */
function hunksOf(lines: Diff[], context: number): Hunk[] {
  const hunks: Hunk[] = [];
  const total = lines.size();
  lines.forEach(([operation], index) => {
    if (operation === DIFF_EQUAL) return;
    const last = hunks[hunks.size() - 1] as Hunk | undefined;
    const stop = math.min(index + 1 + context, total);
    if (last && index - context <= last.stop) last.stop = stop;
    else hunks.push({ start: math.max(index - context, 0), stop });
  });
  return hunks.size() > 0 ? hunks : [{ start: math.max(total - context, 0), stop: total }];
}

/** A unified diff of lines that are already aligned, below its legend. */
export function printDiffLines(lines: Diff[], settings: DiffSettings): string {
  const total = lines.size();
  const hunks = settings.expand
    ? [{ start: 0, stop: total }]
    : hunksOf(lines, settings.contextLines);
  const isWhole = hunks[0].start === 0 && hunks[0].stop === total;
  const lastShown = hunks[hunks.size() - 1].stop - 1;
  const printed: string[] = [];
  let [deletedSoFar, insertedSoFar] = [0, 0];
  for (const { start, stop } of hunks) {
    if (!isWhole) {
      const deleted = count(lines, DIFF_DELETE, start, stop);
      const inserted = count(lines, DIFF_INSERT, start, stop);
      const a = `${start - insertedSoFar + 1},${stop - start - inserted}`;
      const b = `${start - deletedSoFar + 1},${stop - start - deleted}`;
      printed.push(settings.patchColor(`@@ -${a} +${b} @@`));
      deletedSoFar += deleted;
      insertedSoFar += inserted;
    }
    for (const index of $range(start, stop - 1)) {
      printed.push(printLine(lines[index], printed.size() === 0 || index === lastShown, settings));
    }
  }
  return printLegend(lines, settings) + printed.join("\n");
}
