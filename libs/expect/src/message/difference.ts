import { diff, type DiffOptions } from "../../../shared/diff/diff";
import { findDifference, pathTo } from "../../../shared/equality/difference";
import { getObjectSubset } from "../../../shared/equality/subset";
import { noColor } from "../../../shared/format/chalk";
import { getType } from "../../../shared/format/type-of";
import { isDeepEqual } from "../equality";
import { show } from "./show";

const MAX_BRIEF_BYTES = 240;
const PLAIN_DIFF: DiffOptions = {
  bAnnotation: "Actual",
  aColor: noColor,
  bColor: noColor,
  changeColor: noColor,
  commonColor: noColor,
  patchColor: noColor,
  expand: false,
};

/** A value on one line, cut short if it is large. */
export function printBriefly(value: unknown): string {
  const text = show(value);
  if (text.size() <= MAX_BRIEF_BYTES) return text;
  return `${text.sub(1, (utf8.offset(text, 0, MAX_BRIEF_BYTES) ?? 1) - 1)}…`;
}

/** A path such as `.bag[2]`, as messages show it. */
export const withoutDot = (path: string): string => path.gsub("^%.", "")[0];

const hasLines = (value: unknown): boolean =>
  typeIs(value, "string") && value.find("\n", 1, true)[0] !== undefined;

/** The path to the first difference, then a diff. Empty where the two values say it all. */
export function describeDifference(
  actual: unknown,
  expected: unknown,
  options?: { subset?: boolean },
): string {
  const isSubset = options?.subset === true;
  const sections: string[] = [];
  const found = findDifference({ actual, expected }, isDeepEqual, isSubset);
  if (found) {
    const path = withoutDot(pathTo(found, printBriefly));
    const values = `expected ${printBriefly(found.expected)}, found ${printBriefly(found.actual)}`;
    sections.push(`First difference at ${path}: ${values}`);
  }
  const isWorthDiffing = typeIs(actual, "table") || hasLines(actual) || hasLines(expected);
  if (isWorthDiffing && getType(actual) === getType(expected)) {
    const shown = isSubset ? getObjectSubset(actual, expected) : actual;
    const lines = diff(expected, shown, PLAIN_DIFF);
    if (lines !== undefined) sections.push(lines);
  }
  return sections.join("\n\n");
}
