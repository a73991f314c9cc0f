// Text is drawn as outlines, so that a picture looks the same whatever fonts a machine has.
import { readFileSync } from "node:fs";
import { create, type Font } from "fontkit";
import type { TextRun } from "../../types/display-list";
import { FONT_FILES } from "./fonts";
import { grown, overlap } from "./geometry";
import { decimal, element, escapeText, group } from "./markup";
import { maskUrl, painted } from "./paint";
import type { Surface } from "./surface";

/** In ems, from the baseline. */
const UNDERLINE = 0.1;
const STRIKE = -0.3;
const RULE = 0.06;
const ASCENT = 0.95;
const DESCENT = 0.25;

const COMMANDS = {
  moveTo: "M",
  lineTo: "L",
  quadraticCurveTo: "Q",
  bezierCurveTo: "C",
  closePath: "Z",
};

const fonts = new Map<string, Font>();

function fontOf({ font, weight, italic }: TextRun): Font {
  const file = FONT_FILES.find(
    (each) => each.font === font && each.weight === weight && each.italic === italic,
  );
  if (!file) throw new Error(`There is no font ${font} of weight ${weight}`);
  const opened = fonts.get(file.path) ?? (create(readFileSync(file.path)) as Font);
  fonts.set(file.path, opened);
  return opened;
}

function glyphOutlines({ window }: Surface, run: TextRun): string {
  const font = fontOf(run);
  const unit = run.size / font.unitsPerEm;
  // The engine measures without ligatures.
  const { glyphs, positions } = font.layout(run.text, { liga: false });
  // The run keeps its measured width, even where the font lacks a character.
  const spacing = run.width / (positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0) || 1);
  const near = grown(window, 2 * run.size);
  let [path, pen] = ["", run.x];
  for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
    const [x, y] = [pen + xOffset * unit, run.baseline - yOffset * unit];
    pen += xAdvance * spacing;
    if (x < near.x || x > near.x + near.width) continue;
    const place = (value: number, at: number): string =>
      decimal(Math.round((at % 2 === 0 ? x + value * unit : y - value * unit) * 100) / 100);
    for (const { command, args } of glyphs[index]?.path.commands ?? []) {
      path += COMMANDS[command] + args.map(place).join(" ");
    }
  }
  return path;
}

function rule({ x, baseline, width, size }: TextRun, level: number): string {
  const [top, thickness] = [baseline + level * size, Math.max(1, RULE * size)];
  return `M${decimal(x)} ${decimal(Math.round(top))}h${decimal(width)}v${decimal(thickness)}H${decimal(x)}Z`;
}

export function drawText(surface: Surface, run: TextRun): string {
  const { x, baseline, width, size, strokes } = run;
  const line = { x, y: baseline - ASCENT * size, width, height: (ASCENT + DESCENT) * size };
  const reach = size / 2 + Math.max(0, ...strokes.map(({ thickness }) => thickness));
  const region = overlap(grown(line, reach), surface.window);
  if (!region) return "";

  const d = glyphOutlines(surface, run);
  const rules = (run.underline ? rule(run, UNDERLINE) : "") + (run.strike ? rule(run, STRIKE) : "");
  const shapes = (attributes: object): string =>
    [d, rules].map((path) => path && element("path", { d: path, ...attributes })).join("");
  const mark = run.mark ? element("rect", { ...line, ...painted(surface, run.mark) }) : "";
  const outlines = strokes.map(({ paint, thickness, join }) =>
    shapes({
      ...{ fill: "none", "stroke-width": 2 * thickness, "stroke-linejoin": join },
      ...painted(surface, paint, "stroke"),
    }),
  );
  // A stroke lies outside its letters, so its inner half must not show through them.
  const isSeeThrough = run.paint.opacity < 1 || run.paint.gradient !== undefined;
  const outside = (): string =>
    maskUrl(surface, region, element("rect", { ...region, fill: "white" }) + shapes({}));
  const mask = isSeeThrough && strokes.length > 0 ? outside() : undefined;
  // Unseen, for searching, selecting and screen readers.
  const words = { x, y: baseline, "font-size": size, textLength: width, "fill-opacity": 0 };
  return (
    mark +
    group({ mask }, outlines.join("")) +
    shapes(painted(surface, run.paint)) +
    element("text", words, escapeText(run.text))
  );
}
