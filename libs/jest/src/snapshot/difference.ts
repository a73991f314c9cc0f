import type { DiffOptions } from "../../../shared/diff/options";
import {
  type Diff,
  DIFF_DELETE,
  DIFF_EQUAL,
  DIFF_INSERT,
  diffLinesUnified,
  diffLinesUnified2,
  diffStringsRaw,
  diffStringsUnified,
} from "../../../shared/diff/strings";
import { getObjectSubset } from "../../../shared/equality/subset";
import { matcherState } from "../expect/state";
import { EXPECTED_COLOR, getLabelPrinter, RECEIVED_COLOR } from "../expect/utils";
import { chalk, combine } from "../../../shared/format/chalk";
import { prettyFormat } from "../../../shared/format/pretty-format";
import { fieldOf, getType, isPrimitive } from "../../../shared/format/type-of";
import { flattened } from "./indentation";
import { minify, serialize } from "./serializers";

export const snapshotColor = combine(chalk.ansi256(90), chalk.bgAnsi256(225));
export const receivedColor = combine(chalk.ansi256(23), chalk.bgAnsi256(195));

/** Longer strings are compared by line, not by character. */
const LONGEST_HIGHLIGHTED = 20_000;

const ONE_LINE_TYPES = new Set(["DateTime", "function", "regexp", "error"]);

function diffOptions(labels: DiffOptions): DiffOptions {
  return {
    commonLineTrailingSpaceColor: chalk.bgYellow,
    emptyFirstOrLastLinePlaceholder: "↵",
    expand: matcherState.expand === true,
    includeChangeCounts: true,
    ...labels,
  };
}

function hasLines(value: unknown): boolean {
  if (isPrimitive(value) || ONE_LINE_TYPES.has(getType(value))) return false;
  return !typeIs(fieldOf(value, "asymmetricMatch"), "function");
}

function oneAboveTheOther(aLabel: string, a: string, bLabel: string, b: string): string {
  const label = getLabelPrinter(aLabel, bLabel);
  return `${label(aLabel)}${a}\n${label(bLabel)}${b}`;
}

function labelled(snapshot: string, received: string): string {
  return oneAboveTheOther("Snapshot", snapshotColor(snapshot), "Received", receivedColor(received));
}

export function diffProperties(properties: object, received: unknown): string {
  const [aAnnotation, bAnnotation] = ["Expected properties", "Received value"];
  if (!hasLines(properties) || !hasLines(received)) {
    const [a, b] = [EXPECTED_COLOR(minify(properties)), RECEIVED_COLOR(minify(received))];
    return oneAboveTheOther(aAnnotation, a, bAnnotation, b);
  }
  return diffLinesUnified(
    serialize(properties).text.split("\n"),
    serialize(getObjectSubset(received, properties)).text.split("\n"),
    diffOptions({ aAnnotation, bAnnotation, changeLineTrailingSpaceColor: chalk.bgYellow }),
  );
}

function quotedSide(diffs: Diff[], side: number): string {
  const hasCommon = diffs.some(([operation]) => operation === DIFF_EQUAL);
  const pieces = diffs.map(([operation, text]) => {
    if (operation === side) return hasCommon ? chalk.inverse(text) : text;
    return operation === DIFF_EQUAL ? text : "";
  });
  return `"${pieces.join("")}"`;
}

function isShort(a: string, b: string): boolean {
  return math.max(a.size(), b.size()) <= LONGEST_HIGHLIGHTED;
}

function diffText(
  snapshot: string,
  serialized: string,
  received: string,
  options: DiffOptions,
): string {
  let [a, b] = [snapshot, serialized];
  const isQuoted = a.size() >= 2 && a.sub(1, 1) === '"' && a.sub(-1) === '"';
  if (isQuoted && b === prettyFormat(received)) {
    const [aInner, bInner] = [a.sub(2, -2), b.sub(2, -2)];
    if ((a + b).find("\n", 1, true)[0] === undefined) {
      if (!isShort(aInner, bInner)) return labelled(a, b);
      const diffs = diffStringsRaw(aInner, bInner, true);
      return labelled(quotedSide(diffs, DIFF_DELETE), quotedSide(diffs, DIFF_INSERT));
    }
    a = aInner.gsub('\\([\\"])', "%1")[0];
    b = received;
  }
  if (isShort(a, b)) return diffStringsUnified(a, b, options);
  return diffLinesUnified(a.split("\n"), b.split("\n"), options);
}

/** How `serialized`, the text of `received`, differs from the snapshot. */
export function diffSnapshot(snapshot: string, serialized: string, received: unknown): string {
  const options = diffOptions({
    aAnnotation: "Snapshot",
    aColor: snapshotColor,
    bColor: receivedColor,
  });
  if (typeIs(received, "string")) return diffText(snapshot, serialized, received, options);
  if (!hasLines(received)) return labelled(snapshot, serialized);
  const [a, b] = [snapshot.split("\n"), serialized.split("\n")];
  const flatText = serialize(received, { indent: 0 }).text;
  const aFlat = flatText === serialized ? undefined : flattened(a);
  if (!aFlat) return diffLinesUnified(a, b, options);
  return diffLinesUnified2(a, b, aFlat, flatText.split("\n"), options);
}
