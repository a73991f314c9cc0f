import { chalk } from "../format/chalk";
import { isAsymmetricMatcher } from "../format/plugins/asymmetric-matcher";
import {
  type FormatOptions,
  formatWithinLimits,
  plugins,
  prettyFormat,
} from "../format/pretty-format";
import { fieldOf, getType } from "../format/type-of";
import { type DiffOptions, settingsOf } from "./options";
import { diffLinesUnified, diffLinesUnified2 } from "./strings";

export type { DiffOptions } from "./options";

export const NO_DIFF_MESSAGE = "Compared values have no visual difference.";
export const SIMILAR_MESSAGE =
  "Compared values serialize to the same structure.\n" +
  "Printing internal object structure without calling `toJSON` instead.";
const TOO_LARGE_MESSAGE = "Compared values are too large to print whole, and begin alike.";

const PLUGINS = [plugins.AsymmetricMatcher, plugins.RobloxInstance];

/** Nothing if both print the same. Lines that differ in indentation alone count as common. */
function diffPrinted(
  a: unknown,
  b: unknown,
  format: FormatOptions,
  options?: DiffOptions,
): string | undefined {
  const flat = { ...format, indent: 0 };
  const [aFlat, bFlat] = [formatWithinLimits(a, flat), formatWithinLimits(b, flat)];
  if (aFlat.text === bFlat.text) {
    return aFlat.isCut ? settingsOf(options).commonColor(TOO_LARGE_MESSAGE) : undefined;
  }
  const [aShown, bShown] = [
    prettyFormat(a, format).split("\n"),
    prettyFormat(b, format).split("\n"),
  ];
  return diffLinesUnified2(aShown, bShown, aFlat.text.split("\n"), bFlat.text.split("\n"), options);
}

function diffValues(a: unknown, b: unknown, options?: DiffOptions): string {
  const { commonColor, compareKeys } = settingsOf(options);
  const format = { plugins: PLUGINS, compareKeys };
  const [isPrinted, difference] = pcall(diffPrinted, a, b, format, options);
  if (isPrinted && difference !== undefined) return difference;
  // A `toJSON` has thrown, or may hide the difference.
  const inner = diffPrinted(a, b, { ...format, callToJSON: false, maxDepth: 10 }, options);
  if (inner === undefined) return commonColor(NO_DIFF_MESSAGE);
  return isPrinted ? `${commonColor(SIMILAR_MESSAGE)}\n\n${inner}` : inner;
}

/** How `b` differs from `a`, or nothing where `a` is a matcher that no diff would explain. */
export function diff(a: unknown, b: unknown, options?: DiffOptions): string | undefined {
  // The two zeros are equal, yet print differently.
  if (a === b && a !== 0) return settingsOf(options).commonColor(NO_DIFF_MESSAGE);
  let expectedType = getType(a);
  const isMatcher = expectedType === "table" && typeIs(fieldOf(a, "asymmetricMatch"), "function");
  if (isMatcher) {
    const getExpectedType = fieldOf(a, "getExpectedType");
    if (!isAsymmetricMatcher(a) || !typeIs(getExpectedType, "function")) return undefined;
    expectedType = getExpectedType(a) as string;
  }
  const receivedType = getType(b);
  if (expectedType !== receivedType) {
    const types = `Expected ${chalk.green(expectedType)} but received ${chalk.red(receivedType)}.`;
    return `  Comparing two different types of values. ${types}`;
  }
  if (!typeIs(b, "string")) return diffValues(a, b, options);
  return isMatcher
    ? undefined
    : diffLinesUnified((a as string).split("\n"), b.split("\n"), options);
}
