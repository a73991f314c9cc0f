// Sets text in a box. It knows nothing of instances.
import type { FontName } from "../../../types/fonts";
import type { BaseStyle, Glyph, Look } from "./glyphs";
import { type Line, TOLERANCE, truncated } from "./lines";
import { linesAt, type Passage, passageOf } from "./passages";
import type { Mark, Stroke } from "./tags";

export interface Setting {
  text: string;
  isRich: boolean;
  style: BaseStyle;
  width: number;
  height: number;
  scale: number;
  wraps: boolean;
  /** The sizes that `TextScaled` chooses between. */
  sizes?: { least: number; most: number };
  truncation?: "words" | "graphemes";
  lineHeight: number;
  visibleGraphemes: number;
  /** The share of the spare room that goes before the text: 0, 0.5 or 1. */
  alignX: number;
  alignY: number;
}

/** Text on one line in one look. Places count from the top left of the box that it was set in. */
export interface Run {
  text: string;
  x: number;
  baseline: number;
  width: number;
  /** The top and height of its line, which a mark fills. */
  top: number;
  height: number;
  /** The size of the em, which is less than `TextSize`. */
  size: number;
  font: FontName;
  weight: number;
  italic: boolean;
  /** These are set where they differ from the text object's own. */
  color?: Color3;
  transparency?: number;
  stroke?: Stroke;
  underline?: boolean;
  strike?: boolean;
  mark?: Mark;
}

export interface ShapedText {
  width: number;
  height: number;
  fits: boolean;
  runs: Run[];
}

/** Lines at the base size, which `zoom` turns into pixels. */
interface Block {
  lines: Line[];
  zoom: number;
  /** How many of the lines are within the box's height. */
  linesWithin: number;
  fits: boolean;
}

function topsOf(lines: Line[], lineHeight: number): number[] {
  let top = 0;
  return lines.map(({ height }) => {
    top += height * lineHeight;
    return top - height * lineHeight;
  });
}

function blockAt(zoom: number, passage: Passage, setting: Setting): Block {
  const width = setting.width / zoom;
  const lines = linesAt(passage, setting.wraps ? width : math.huge);
  const tops = topsOf(lines, setting.lineHeight);
  const firstBelow = lines.findIndex(
    (line, index) => (tops[index] + line.height) * zoom > setting.height + TOLERANCE,
  );
  const fits = firstBelow < 0 && lines.every((line) => line.width <= width + TOLERANCE);
  return { lines, zoom, fits, linesWithin: firstBelow < 0 ? lines.size() : firstBelow };
}

/** At the largest whole size at which the text fits without a word being cut. */
function chosenBlock(passage: Passage, setting: Setting): Block {
  const { sizes, scale, style } = setting;
  if (!sizes) return blockAt(scale, passage, setting);
  const at = (size: number) => blockAt((scale * size) / style.size, passage, setting);
  let { least, most } = sizes;
  while (least < most) {
    const size = math.ceil((least + most) / 2);
    const { fits, lines } = at(size);
    if (fits && !lines.some((line) => line.endsInsideWord === true)) least = size;
    else most = size - 1;
  }
  return at(least);
}

function shownLines(block: Block, { glyphs, plain }: Passage, setting: Setting): Line[] {
  const { truncation, wraps } = setting;
  if (block.fits || (!wraps && !truncation)) return block.lines;
  const lines = block.lines.filter((_, index) => index < math.max(block.linesWithin, 1));
  if (!truncation) return lines;
  const width = setting.width / block.zoom;
  const lastBeforeLoss = lines.size() < block.lines.size() ? lines.size() - 1 : undefined;
  return lines.map((line, index) =>
    index === lastBeforeLoss || line.width > width + TOLERANCE
      ? truncated(glyphs, line, width, truncation === "graphemes", plain)
      : line,
  );
}

function startRun(
  { style, face, em }: Look,
  line: Line,
  x: number,
  top: number,
  zoom: number,
): Run {
  const { color, transparency, stroke, underline, strike, mark } = style;
  const { font, weight, italic } = face;
  const [baseline, height, size] = [top + line.ascent * zoom, line.height * zoom, em * zoom];
  return {
    text: "",
    x,
    baseline,
    width: 0,
    top,
    height,
    size,
    font,
    weight,
    italic,
    color,
    transparency,
    stroke,
    underline,
    strike,
    mark,
  };
}

function addRuns(runs: Run[], shown: Glyph[], line: Line, x: number, top: number, zoom: number) {
  let index = 0;
  while (index < shown.size()) {
    const { look } = shown[index];
    const run = startRun(look, line, x, top, zoom);
    const parts: string[] = [];
    while (index < shown.size() && shown[index].look === look) {
      const glyph = shown[index];
      run.width += (glyph.width + (index > 0 ? glyph.kerning : 0)) * zoom;
      parts.push(glyph.text);
      index++;
    }
    run.text = parts.join("");
    if (run.text !== "") runs.push(run);
    x += run.width;
  }
}

function wholePixels(length: number): number {
  return length > TOLERANCE ? math.ceil(length - TOLERANCE / 100) : 0;
}

export function typeset(setting: Setting): ShapedText {
  const { text, style, visibleGraphemes } = setting;
  const passage = passageOf(text, setting.isRich, style);
  const block = chosenBlock(passage, setting);
  const { zoom, fits } = block;
  const lines = shownLines(block, passage, setting);
  const tops = topsOf(lines, setting.lineHeight);
  let [width, height] = [0, 0];
  lines.forEach((line, index) => {
    width = math.max(width, line.width * zoom);
    height = math.max(height, (tops[index] + line.height) * zoom);
  });

  const across = setting.width === math.huge ? width : setting.width;
  const above = setting.height === math.huge ? 0 : (setting.height - height) * setting.alignY;
  const runs: Run[] = [];
  lines.forEach((line, index) => {
    if (line.first >= visibleGraphemes) return;
    const shown: Glyph[] = [];
    for (let at = line.first; at < math.min(line.stop, visibleGraphemes); at++)
      shown.push(passage.glyphs[at]);
    if (line.ellipsis && line.stop < visibleGraphemes) shown.push(line.ellipsis);
    const x = (across - line.width * zoom) * setting.alignX;
    addRuns(runs, shown, line, x, above + tops[index] * zoom, zoom);
  });
  return { width: wholePixels(width), height: wholePixels(height), fits, runs };
}
