import { formatWithinLimits, plugins } from "../../../shared/format/pretty-format";
import { getType } from "../../../shared/format/type-of";
import { EXPECTED_COLOR, INVERTED_COLOR, RECEIVED_COLOR } from "./colors";

const MAX_LENGTH = 10000;
const PLUGINS = [plugins.AsymmetricMatcher, plugins.RobloxInstance];

/** Mock functions record this symbol in the place of a nil argument. */
export function isNilMarker(value: unknown): boolean {
  return typeOf(value) === "userdata" && tostring(value) === "Symbol($$nil)";
}

/** A value on one line. A long one is shown less deep, then less wide, until it fits. */
export function stringify(value: unknown, maxDepth = 10, maxWidth = 10): string {
  if (isNilMarker(value)) return "nil";
  const isLastTry =
    (!typeIs(value, "table") && !typeIs(value, "Instance")) || math.max(maxDepth, maxWidth) <= 1;
  // A try that is already too long need not be finished.
  const room = isLastTry ? undefined : MAX_LENGTH * 10;
  const format = (callToJSON: boolean): string =>
    formatWithinLimits(value, { callToJSON, maxDepth, maxWidth, min: true, plugins: PLUGINS }, room)
      .text;
  const [isPrinted, printed] = pcall(format, true);
  const text = isPrinted ? printed : format(false);
  if (text.size() < MAX_LENGTH || isLastTry) return shorten(text);
  if (maxDepth > 1) return stringify(value, maxDepth.idiv(2), maxWidth);
  return stringify(value, maxDepth, maxWidth.idiv(2));
}

/** Keeps both ends of a text that is too long to read. */
function shorten(text: string): string {
  if (text.size() <= MAX_LENGTH * 2) return text;
  // Cut between characters, never inside one.
  const [head] = text.sub(1, MAX_LENGTH).gsub("[^%z\x01-\x7f]+$", "");
  const [tail] = text.sub(-MAX_LENGTH).gsub("^[^%z\x01-\x7f]+", "");
  return `${head}… (${text.size() - head.size() - tail.size()} more bytes) …${tail}`;
}

function replaceTrailingSpace(text: string, replace: (space: string) => string): string {
  const [space] = text.reverse().match("^%s+") as LuaTuple<[string?]>;
  if (space === undefined) return text;
  return text.sub(1, -space.size() - 1) + replace(space.reverse());
}

export const highlightTrailingWhitespace = (text: string): string =>
  replaceTrailingSpace(text, INVERTED_COLOR);

const withVisibleEnd = (value: unknown): string =>
  replaceTrailingSpace(stringify(value), (space) => "·".rep(space.size()));

export const printReceived = (value: unknown): string => RECEIVED_COLOR(withVisibleEnd(value));
export const printExpected = (value: unknown): string => EXPECTED_COLOR(withVisibleEnd(value));

export function printWithType(
  name: string,
  value: unknown,
  show: (value: unknown) => string,
): string {
  const kind = value === undefined ? "" : `${name} has type:  ${getType(value)}\n`;
  return `${kind}${name} has value: ${show(value)}`;
}

/** Makes a function that pads each of these labels to the longest. */
export function getLabelPrinter(...labels: string[]): (label: string) => string {
  const width = labels.reduce((widest, label) => math.max(widest, label.size()), 0);
  return (label) => `${label}: ${" ".rep(width - label.size())}`;
}

const NUMBERS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen".split(" ");

export function pluralize(word: string, count: number): string {
  return `${NUMBERS[count] ?? count} ${word}${count === 1 ? "" : "s"}`;
}

const escaped = (text: string): string => shorten(text).gsub('[\\"]', "\\%0")[0];

/** A received string, with the `length` bytes from `start` picked out. */
export function printWithMatch(text: string, start: number, length: number): string {
  const before = RECEIVED_COLOR(`"${escaped(text.sub(1, start - 1))}`);
  const match = INVERTED_COLOR(escaped(text.sub(start, start + length - 1)));
  return `${before}${match}${RECEIVED_COLOR(escaped(text.sub(start + length)))}"`;
}

/** LuauPolyfill's RegExp, or anything shaped like it. */
export interface Pattern {
  test(text: string): boolean;
  exec(text: string): (string[] & { index: number }) | undefined;
}

export function printWithPatternMatch(text: string, pattern: Pattern): string {
  const match = pattern.exec(text);
  return match ? printWithMatch(text, match.index, match[0].size()) : printReceived(text);
}
