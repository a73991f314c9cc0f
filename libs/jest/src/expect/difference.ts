import { diff as diffValues } from "../../../shared/diff/diff";
import { diffStringsRaw, diffStringsUnified } from "../../../shared/diff/strings";
import { findDifference, pathTo } from "../../../shared/equality/difference";
import { isEqual } from "../../../shared/equality/equals";
import { type Table, field, isAsymmetric, isTable } from "../../../shared/equality/shapes";
import { chalk } from "../../../shared/format/chalk";
import { getType, isPrimitive } from "../../../shared/format/type-of";
import { INVERTED_COLOR } from "./colors";
import { isTooLargeToDiff } from "./large";
import { getLabelPrinter, printExpected, printReceived, stringify } from "./print";

const MAX_DIFFED_STRING = 20000;
const [REMOVED, COMMON, ADDED] = [-1, 0, 1];

export const contains = (text: string, part: string): boolean =>
  text.find(part, 1, true)[0] !== undefined;

/** A diff, except of two numbers or two booleans, where it adds nothing, or of huge values. */
export function diff(
  a: unknown,
  b: unknown,
  options?: Parameters<typeof diffValues>[2],
): string | undefined {
  const kind = typeOf(a);
  if (kind === typeOf(b) && (kind === "number" || kind === "boolean")) return undefined;
  if (isTooLargeToDiff(a) || isTooLargeToDiff(b)) return undefined;
  return diffValues(a, b, options);
}

/** Whether both print over several lines, in a form that a line diff helps with. */
export function areStructures(a: unknown, b: unknown): boolean {
  if (getType(a) !== getType(b) || isPrimitive(a) || typeIs(a, "function")) return false;
  return !isAsymmetric(a) && !isAsymmetric(b);
}

/** Copies of every table under `root`, by their originals, linked as the originals are. */
function copyAll(root: Table): Map<unknown, Table> {
  const copies = new Map<unknown, Table>([[root, new Map()]]);
  const originals = [root];
  for (const original of originals) {
    const copy = copies.get(original)!;
    for (const [key, value] of pairs(original)) {
      if (isTable(value) && !copies.has(value)) {
        copies.set(value, new Map());
        originals.push(value);
      }
      copy.set(key, copies.get(value) ?? value);
    }
    const metatable: unknown = getmetatable(original);
    if (isTable(metatable)) setmetatable(copy, metatable as never);
  }
  return copies;
}

type Edit = [owner: Table, key: unknown, matcher: defined];

function edited(root: Table, edits: Edit[]): Table {
  if (edits.isEmpty()) return root;
  const copies = copyAll(root);
  for (const [owner, key, matcher] of edits) {
    const copy = copies.get(owner);
    if (copy) rawset(copy, key, copies.get(matcher) ?? matcher);
  }
  return copies.get(root)!;
}

const isPlain = (value: unknown): value is Table => getType(value) === "table";

/** Puts each satisfied asymmetric matcher on both sides, so that it does not show as a change. */
function hideMatches(expected: unknown, received: unknown): LuaTuple<[unknown, unknown]> {
  if (!isPlain(expected) || !isPlain(received)) return $tuple(expected, received);
  const expectedEdits: Edit[] = [];
  const receivedEdits: Edit[] = [];
  const seenExpected = new Set([expected]);
  const seenReceived = new Set([received]);
  const queue = [[expected, received]];
  for (const [left, right] of queue) {
    for (const [key, wanted] of pairs(left)) {
      const got = field(right, key);
      if (isAsymmetric(wanted)) {
        if (wanted.asymmetricMatch(got)) receivedEdits.push([right, key, wanted]);
      } else if (isAsymmetric(got)) {
        if (got.asymmetricMatch(wanted)) expectedEdits.push([left, key, got]);
      } else if (isPlain(wanted) && isPlain(got)) {
        if (seenExpected.has(wanted) || seenReceived.has(got)) continue;
        seenExpected.add(wanted);
        seenReceived.add(got);
        queue.push([wanted, got]);
      }
    }
  }
  return $tuple(edited(expected, expectedEdits), edited(received, receivedEdits));
}

/** The two strings, each with what the other lacks picked out. */
function markChanges(expected: string, received: string): LuaTuple<[string, string]> {
  const pieces = diffStringsRaw(expected, received, true);
  const hasCommon = pieces.some((piece) => piece[0] === COMMON);
  const side = (own: number): string =>
    pieces
      .mapFiltered(([kind, text]) => {
        if (kind === own) return hasCommon ? INVERTED_COLOR(text) : text;
        return kind === COMMON ? text : undefined;
      })
      .join("");
  return $tuple(side(REMOVED), side(ADDED));
}

/** How two values differ: a diff where one helps, and otherwise both values. */
export function printDiffOrStringify(
  expected: unknown,
  received: unknown,
  expectedLabel: string,
  receivedLabel: string,
  expand: boolean,
): string {
  const label = getLabelPrinter(expectedLabel, receivedLabel);
  const sideBySide = (first: unknown, second: string): string =>
    `${label(expectedLabel)}${printExpected(first)}\n${label(receivedLabel)}${second}`;
  const options = {
    aAnnotation: expectedLabel,
    bAnnotation: receivedLabel,
    expand,
    includeChangeCounts: true,
  };

  let hasLines = typeOf(expected) !== "DateTime" && areStructures(expected, received);
  if (typeIs(expected, "string") && typeIs(received, "string") && expected !== received) {
    const areFilled = expected !== "" && received !== "";
    hasLines = areFilled && (contains(expected, "\n") || contains(received, "\n"));
    if (areFilled && math.max(expected.size(), received.size()) <= MAX_DIFFED_STRING) {
      if (!hasLines) {
        const [first, second] = markChanges(expected, received);
        return sideBySide(first, printReceived(second));
      }
      return diffStringsUnified(expected, received, {
        ...options,
        changeLineTrailingSpaceColor: chalk.bgYellow,
        commonLineTrailingSpaceColor: chalk.bgYellow,
        emptyFirstOrLastLinePlaceholder: "↵",
      });
    }
  }

  if (hasLines && (isTooLargeToDiff(expected) || isTooLargeToDiff(received))) {
    const place = findDifference({ actual: received, expected }, isEqual);
    if (place) {
      const { expected: wanted, actual: got } = place;
      const detail = printDiffOrStringify(wanted, got, expectedLabel, receivedLabel, expand);
      return `The values are too large to show. The first difference is at ${pathTo(place, stringify)}\n\n${detail}`;
    }
  } else if (hasLines) {
    const [first, second] = hideMatches(expected, received);
    const lines = diffValues(first, second, options) ?? "";
    if (contains(lines, `- ${expectedLabel}`) && contains(lines, `+ ${receivedLabel}`))
      return lines;
  }
  const lookAlike = stringify(expected) === stringify(received);
  return sideBySide(
    expected,
    lookAlike ? "serializes to the same string" : printReceived(received),
  );
}
