// Places in a text, counted as `CursorPosition` counts: in bytes, with 1 before the first.
import { library as unicode } from "../../../values/utf8";

/** The nearest place that is inside the text and not in the middle of a character. */
export function snap(text: string, place: number): number {
  let snapped = math.clamp(place, 1, text.size() + 1);
  while (snapped > 1 && ((text.byte(snapped)[0] ?? 0) & 0xc0) === 0x80) snapped--;
  return snapped;
}

/** Every place where the cursor can rest. A script may have assigned bytes that are not UTF-8. */
function stopsIn(text: string, from = 1, to = text.size() + 1): number[] {
  const stops: number[] = [];
  const part = text.sub(from, to - 1);
  if (typeIs(unicode.len(part)[0], "number")) {
    const graphemes = unicode.graphemes(part) as IterableFunction<LuaTuple<[number, number]>>;
    for (const [first] of graphemes) stops.push(from + first - 1);
  } else {
    for (const place of $range(from, to - 1)) stops.push(place);
  }
  stops.push(to);
  return stops;
}

export type Motion = (text: string, place: number) => number;

export const previousCharacter: Motion = (text, place) => {
  const stops = stopsIn(text, 1, place);
  return stops[stops.size() - 2] ?? 1;
};

export const nextCharacter: Motion = (text, place) => stopsIn(text, place)[1] ?? place;

export const previousWord: Motion = (text, place) => {
  const before = text.sub(1, place - 1).reverse();
  return place - before.find("^%s*%S*")[1]!;
};

export const nextWord: Motion = (text, place) => text.find("^%S*%s*", place)[1]! + 1;

export const lineStart: Motion = (text, place) => {
  const before = text.sub(1, place - 1).reverse();
  return place - before.find("^[^\n]*")[1]!;
};

export const lineEnd: Motion = (text, place) => text.find("\n", place, true)[0] ?? text.size() + 1;

/** The place in the line of `other` that has the column of `place`, or else that line's end. */
function sameColumn(text: string, place: number, other: number): number {
  const column = stopsIn(text, lineStart(text, place), place).size() - 1;
  const last = lineEnd(text, other);
  return stopsIn(text, lineStart(text, other), last)[column] ?? last;
}

export const lineAbove: Motion = (text, place) => {
  const start = lineStart(text, place);
  return start === 1 ? place : sameColumn(text, place, start - 1);
};

export const lineBelow: Motion = (text, place) => {
  const last = lineEnd(text, place);
  return last > text.size() ? place : sameColumn(text, place, last + 1);
};

export const textStart: Motion = () => 1;

export const textEnd: Motion = (text) => text.size() + 1;
