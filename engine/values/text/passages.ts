// Text as glyphs and lines. Plain text that extends a recent one, as a typewriter's does, builds on it.
import { addGlyphs, type BaseStyle, type Glyph, glyphsOf, type Look, lookOf } from "./glyphs";
import { breakLines, type Line } from "./lines";
import { parseRichText } from "./rich-text";

export interface Passage {
  glyphs: Glyph[];
  plain: Look;
  /** By width: its own lines, and those of the text that it extends. */
  lines: Map<number, Line[]>;
  earlierLines?: Map<number, Line[]>;
}

interface Recent {
  text: string;
  /** What is added may join it. */
  lastGrapheme: string;
  passage: Passage;
}

const MOST_RECENT = 4;
const SHORTEST_KEPT = 40;

/** The newest last. */
const recent: Recent[] = [];

function isSameStyle(a: BaseStyle, b: BaseStyle): boolean {
  const isSameFont = a.family === b.family && a.weight === b.weight && a.italic === b.italic;
  return isSameFont && a.size === b.size && a.color === b.color;
}

function plainPassage(text: string, style: BaseStyle): Passage {
  const index = recent.findIndex(
    (each) =>
      isSameStyle(each.passage.plain.style as BaseStyle, style) &&
      text.sub(1, each.text.size()) === each.text,
  );
  const base = recent[index] as Recent | undefined;
  if (base?.text === text) return base.passage;
  const plain = base?.passage.plain ?? lookOf(style);
  const glyphs = base ? table.clone(base.passage.glyphs) : [];
  glyphs.pop();
  const rest = base ? base.lastGrapheme + text.sub(base.text.size() + 1) : text;
  const lastGrapheme = addGlyphs(glyphs, rest, plain);
  const passage = {
    glyphs,
    plain,
    lines: new Map<number, Line[]>(),
    earlierLines: base?.passage.lines,
  };
  // Text that ends inside a character is no start of what follows.
  if (text.size() < SHORTEST_KEPT || !typeIs(utf8.len(rest)[0], "number")) return passage;
  if (base || recent.size() >= MOST_RECENT) recent.remove(math.max(index, 0));
  recent.push({ text, lastGrapheme, passage });
  return passage;
}

export function passageOf(text: string, isRich: boolean, style: BaseStyle): Passage {
  if (!isRich) return plainPassage(text, style);
  return { glyphs: glyphsOf(parseRichText(text), style), plain: lookOf(style), lines: new Map() };
}

/** The result is shared: do not change it. */
export function linesAt({ glyphs, plain, lines, earlierLines }: Passage, width: number): Line[] {
  if (!lines.has(width))
    lines.set(width, breakLines(glyphs, width, plain, earlierLines?.get(width)));
  return lines.get(width)!;
}
