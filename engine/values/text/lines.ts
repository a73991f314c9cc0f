// Breaks glyphs into lines, and shortens a line that has to end in an ellipsis.
import { type Glyph, glyphOf, type Look } from "./glyphs";

export interface Line {
  /** It shows the glyphs from `first` up to, but without, `stop`. */
  first: number;
  stop: number;
  width: number;
  ascent: number;
  height: number;
  endsInsideWord?: boolean;
  ellipsis?: Glyph;
}

/** Sizes pass through 32-bit floats, and text must still fit the box that was made for it. */
export const TOLERANCE = 0.01;

function lineOf(glyphs: Glyph[], first: number, stop: number, plain: Look): Line {
  const emptyLook = (glyphs[first] as Glyph | undefined)?.look ?? plain;
  let tallest = emptyLook;
  let width = 0;
  for (let index = first; index < stop; index++) {
    const glyph = glyphs[index];
    width += glyph.width + (index > first ? glyph.kerning : 0);
    if (glyph.look.height > tallest.height) tallest = glyph.look;
  }
  return { first, stop, width, ascent: tallest.ascent, height: tallest.height };
}

function isBetweenWords(glyphs: Glyph[], index: number): boolean {
  return glyphs[index - 1].kind !== undefined || glyphs[index].kind !== undefined;
}

function beforeSpaces(glyphs: Glyph[], first: number, stop: number): number {
  while (stop > first && glyphs[stop - 1].kind === "space") stop--;
  return stop;
}

/** The first glyph that is a newline, or passes `width`. A line's first glyph always fits. */
function endOfRoom(glyphs: Glyph[], first: number, width: number): number {
  let used = 0;
  for (let index = first; index < glyphs.size(); index++) {
    const glyph = glyphs[index];
    used += glyph.width + (index > first ? glyph.kerning : 0);
    if (glyph.kind === "newline" || (index > first && used > width + TOLERANCE)) return index;
  }
  return glyphs.size();
}

/** The last place up to `stop` where no word is cut, if a word comes before it. */
function endOfWords(glyphs: Glyph[], first: number, stop: number): number | undefined {
  while (stop > first && !isBetweenWords(glyphs, stop)) stop--;
  return beforeSpaces(glyphs, first, stop) > first ? stop : undefined;
}

/**
 * Spaces at a break belong to neither line. `plain` gives an empty last line its height. `earlier`
 * are the lines of a text that this one extends, of which only the last two can change.
 */
export function breakLines(
  glyphs: Glyph[],
  width: number,
  plain: Look,
  earlier: Line[] = [],
): Line[] {
  const lines = table.clone(earlier);
  lines.pop();
  const count = glyphs.size();
  let first = lines.pop()?.first ?? 0;
  while (first <= count) {
    const room = endOfRoom(glyphs, first, width);
    if (room === count || glyphs[room].kind === "newline") {
      lines.push(lineOf(glyphs, first, room, plain));
      first = room + 1;
      continue;
    }
    const stop = endOfWords(glyphs, first, room) ?? room;
    const line = lineOf(glyphs, first, beforeSpaces(glyphs, first, stop), plain);
    line.endsInsideWord = !isBetweenWords(glyphs, stop);
    lines.push(line);
    first = stop;
    while (first < count && glyphs[first].kind === "space") first++;
    if (first === count || glyphs[first].kind === "newline") first++;
  }
  return lines;
}

/** `line` with as much of its paragraph as leaves room for `...` in `width`. */
export function truncated(
  glyphs: Glyph[],
  line: Line,
  width: number,
  splitsWords: boolean,
  plain: Look,
): Line {
  const { first } = line;
  const { style } = line.stop > first ? glyphs[line.stop - 1].look : plain;
  const look = { ...plain, style };
  const dot = glyphOf(".", look);
  const dots = dot.width * 3 + glyphOf(".", look, dot).kerning * 2;
  let stop = endOfRoom(glyphs, first, width - dots);
  if (stop > first && glyphs[first].width + dots > width + TOLERANCE) stop = first;
  if (!splitsWords && stop < glyphs.size()) stop = endOfWords(glyphs, first, stop) ?? stop;
  const kept = lineOf(glyphs, first, beforeSpaces(glyphs, first, stop), plain);
  if (dots > width + TOLERANCE) return { ...line, stop: first, width: 0 };
  const ellipsis = { ...dot, text: "...", width: dots };
  return { ...line, stop: kept.stop, width: kept.width + dots, ellipsis };
}
