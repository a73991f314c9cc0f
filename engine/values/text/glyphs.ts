// Turns styled text into measured graphemes. Lengths are pixels, before any scaling.
import { type Face, faceOf, familyOf, FONT_NAMES, inCapitals } from "./fonts";
import { graphemesOf } from "./graphemes";
import type { Span } from "./rich-text";
import type { Style } from "./tags";

/** What a text object says of all its text. */
export interface BaseStyle extends Style {
  family: string;
  weight: number;
  italic: boolean;
  size: number;
}

/** A style with its font found. Neighbours that share one are drawn together. */
export interface Look {
  style: Style;
  face: Face;
  em: number;
  ascent: number;
  height: number;
}

export interface Glyph {
  text: string;
  look: Look;
  width: number;
  /** Added to the width, unless the glyph starts a line. */
  kerning: number;
  /** A line may break after a space, and on either side of a wide glyph. */
  kind?: "space" | "newline" | "wide";
}

export const LARGEST_SIZE = 100;

const SMALL_CAPITALS = 0.8;
const TAB = "    ";

/** Scripts of East Asia, and emoji: one em each. */
const WIDE: [number, number][] = [
  [0x1100, 0x11ff],
  [0x2600, 0x27bf],
  [0x2b00, 0x2bff],
  [0x2e80, 0xd7ff],
  [0xf900, 0xfaff],
  [0xff00, 0xff60],
  [0x1f000, 0x3ffff],
];

const INVISIBLE: [number, number][] = [
  [0, 0x1f],
  [0x7f, 0x9f],
  [0xad, 0xad],
  [0x200b, 0x200f],
  [0x2028, 0x202e],
  [0x2060, 0x206f],
  [0xfe00, 0xfe0f],
  [0xfeff, 0xfeff],
  [0xfffe, 0xffff],
];

function isIn(ranges: [number, number][], code: number): boolean {
  return ranges.some(([first, last]) => code >= first && code <= last);
}

/** NaN counts as the smallest size. */
export function usableSize(size: number): number {
  return size >= 1 ? math.min(size, LARGEST_SIZE) : 1;
}

export function lookOf(style: BaseStyle): Look {
  const { font, ascent, descent, magnification } = familyOf(style.family);
  const height = usableSize(style.size) * magnification;
  const em = height / (ascent + descent);
  return { style, face: faceOf(font, style.weight, style.italic), em, ascent: ascent * em, height };
}

function widthIn({ em, face }: Look, units: number): number {
  return (units * em) / face.unitsPerEm;
}

/** A grapheme that is not one character of its face. Marks add nothing to their letter's width. */
function unusualGlyph(text: string, look: Look): Glyph {
  const [code] = utf8.codepoint(text);
  const letter = utf8.char(code);
  if (text === "\n" || text === "\r\n")
    return { text, look, width: 0, kerning: 0, kind: "newline" };
  if (text === "\t") {
    const width = widthIn(look, look.face.advances[" "]!) * TAB.size();
    return { text: TAB, look: { ...look }, width, kerning: 0, kind: "space" };
  }
  if (isIn(INVISIBLE, code)) {
    return { text: "", look, width: 0, kerning: 0, kind: code === 0x200b ? "space" : undefined };
  }
  for (const font of [look.face.font, ...FONT_NAMES]) {
    const face = faceOf(font, look.face.weight, look.face.italic);
    const units = face.advances[letter];
    if (units === undefined) continue;
    const found = face === look.face ? look : { ...look, face };
    return { text, look: found, width: widthIn(found, units), kerning: 0 };
  }
  // A look of its own makes it a run of its own, so whatever is drawn for it moves nothing else.
  const isWide = isIn(WIDE, code);
  const width = isWide ? look.em : widthIn(look, look.face.missing);
  return { text, look: { ...look }, width, kerning: 0, kind: isWide ? "wide" : undefined };
}

export function glyphOf(text: string, look: Look, previous?: Glyph): Glyph {
  const units = look.face.advances[text];
  const isPlain =
    units !== undefined && (text.size() === 1 || !isIn(INVISIBLE, utf8.codepoint(text)[0]));
  if (!isPlain) return unusualGlyph(text, look);
  const kerning = previous?.look === look ? look.face.kerning[previous.text + text] : undefined;
  return {
    text,
    look,
    width: widthIn(look, units),
    kerning: kerning === undefined ? 0 : widthIn(look, kerning),
    kind: text === " " ? "space" : undefined,
  };
}

/** Gives the text's last grapheme. */
export function addGlyphs(glyphs: Glyph[], text: string, look: Look): string {
  const { capitals } = look.style;
  const small = capitals === "small" ? { ...look, em: look.em * SMALL_CAPITALS } : look;
  let previous = glyphs[glyphs.size() - 1] as Glyph | undefined;
  let last = "";
  for (const grapheme of graphemesOf(text)) {
    const shown = capitals ? inCapitals(grapheme) : grapheme;
    previous = glyphOf(shown, shown === grapheme ? look : small, previous);
    glyphs.push(previous);
    last = grapheme;
  }
  return last;
}

export function glyphsOf(spans: Span[], base: BaseStyle): Glyph[] {
  const glyphs: Glyph[] = [];
  for (const { text, style } of spans) addGlyphs(glyphs, text, lookOf({ ...base, ...style }));
  return glyphs;
}
