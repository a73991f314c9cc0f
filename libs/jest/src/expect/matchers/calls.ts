import { isEqual } from "../../../../shared/equality/equals";
import { getType } from "../../../../shared/format/type-of";
import { NIL_ARGUMENT } from "../../mock/mock-function";
import type { Args } from "../../../../shared/varargs";
import { EXPECTED_COLOR, RECEIVED_COLOR } from "../colors";
import { areStructures, contains, diff } from "../difference";
import { ensureExpectedIsNonNegativeInteger, ensureNoExpected } from "../misuse";
import { isNilMarker, printExpected, printReceived, stringify } from "../print";
import { matcherState } from "../state";
import { type Matcher, NO_ARGUMENT, type VariadicMatcher, neverOf } from "./call";
import {
  COUNT,
  type Position,
  ensureMockOrSpy,
  ensureOrdinal,
  heading,
  numbered,
  optionsFor,
  printCommon,
  selectRecords,
} from "./recorded";

const NO_ARGUMENTS = "called with 0 arguments";
const INDENT = " ".rep("Received".size());

const isSameArgument = (expected: unknown, received: unknown): boolean =>
  isEqual(expected, received) || (isNilMarker(expected) && isNilMarker(received));

function isSameCall(expected: defined[], received: defined[]): boolean {
  if (expected.size() !== received.size()) return false;
  return expected.every((argument, at) => isSameArgument(argument, received[at]));
}

/** Arguments in a row. Those that are as expected are dimmed. */
function printArguments(received: defined[], expected: defined[] = []): string {
  if (received.isEmpty()) return NO_ARGUMENTS;
  const isCommon = (at: number): boolean =>
    at < expected.size() && isSameArgument(expected[at], received[at]);
  return received.map((each, at) => (isCommon(at) ? printCommon : printReceived)(each)).join(", ");
}

function isDiffable(expected: unknown, received: unknown): boolean {
  const kind = getType(expected);
  return kind !== "regexp" && kind !== "error" && areStructures(expected, received);
}

/** The lines of a diff without its legend, if the two values have one. */
function diffLines(expected: unknown, received: unknown, expand: boolean): string[] | undefined {
  const text = isDiffable(expected, received) ? diff(expected, received, { expand }) : undefined;
  if (text === undefined || !contains(text, "- Expected") || !contains(text, "+ Received")) return;
  return text.split("\n").filter((line, at) => at >= 2 && line !== "");
}

/** The only call against the expected one, an argument at a time. */
function printOnlyCallDiff(expected: defined[], received: defined[]): string {
  const lines = [EXPECTED_COLOR("- Expected"), RECEIVED_COLOR("+ Received"), ""];
  for (const at of $range(0, math.max(expected.size(), received.size()) - 1)) {
    const [wanted, got]: (defined | undefined)[] = [expected[at], received[at]];
    if (wanted !== undefined && got !== undefined && isSameArgument(wanted, got)) {
      lines.push(`  ${printCommon(got)},`);
      continue;
    }
    const changes = diffLines(wanted, got, true);
    if (changes) lines.push(`${changes.join("\n")},`);
    else {
      if (wanted !== undefined) lines.push(`${EXPECTED_COLOR(`- ${stringify(wanted)}`)},`);
      if (got !== undefined) lines.push(`${RECEIVED_COLOR(`+ ${stringify(got)}`)},`);
    }
  }
  return `${lines.join("\n")}\n`;
}

/** One call among several, against the expected one. */
function printCallDiff(expected: defined[], received: defined[]): string {
  const printOne = (got: defined, at: number): string => {
    if (at >= expected.size()) return RECEIVED_COLOR(`+ ${stringify(got)}`);
    if (isSameArgument(expected[at], got)) return `  ${printCommon(got)}`;
    const changes = diffLines(expected[at], got, matcherState.expand !== false);
    return changes ? changes.join(`\n${INDENT}`) : `  ${printReceived(got)}`;
  };
  return received.map((got, at) => `${INDENT}${printOne(got, at)},`).join("\n");
}

function printCalls(isNot: boolean, expected: defined[], calls: defined[][], target?: number) {
  const wanted = expected.isEmpty() ? NO_ARGUMENTS : expected.map(printExpected).join(", ");
  const expectedLine = `Expected: ${isNot ? "never " : ""}${wanted}\n`;
  const matches = (args: defined[]): boolean => isSameCall(expected, args);
  // Jest Roblox never offers the last call as a near match.
  const shown = selectRecords(calls, matches, isNot, target, calls.size() - 1);
  if (shown.isEmpty()) return expectedLine;
  const gap = isNot ? "       " : " ";
  const hasDiff = (args: defined[]): boolean =>
    !isNot && expected.some((each, at) => isDiffable(each, args[at]));

  if (calls.size() === 1 && (target ?? 1) === 1) {
    if (hasDiff(calls[0])) return printOnlyCallDiff(expected, calls[0]);
    if (isNot && stringify(calls[0]) === stringify(expected)) return expectedLine;
    return `${expectedLine}Received:${gap}${printArguments(calls[0], expected)}\n`;
  }
  const rows = shown.map((ordinal) => {
    const args = calls[ordinal - 1];
    const label = numbered(ordinal, INDENT.size(), target);
    const isDiffed = (target ?? ordinal) === ordinal && hasDiff(args);
    if (isDiffed) return `${label}\n ${printCallDiff(expected, args)}\n`;
    return `${label}:${gap}${printArguments(args, expected)}\n`;
  });
  return `${expectedLine}Received\n${rows.join("")}`;
}

function listFrom(args: Args, first: number): defined[] {
  const list: defined[] = [];
  for (const at of $range(first, args.n - 1)) list.push(args[at] ?? NIL_ARGUMENT);
  return list;
}

export function calledWith(position: Position): VariadicMatcher {
  const options = optionsFor(position, "...expected");
  return (call, received, args) => {
    const mock = ensureMockOrSpy(call, received, options);
    const { calls } = mock.mock;
    const nth = position === "nth" ? ensureOrdinal(call, args[0], options) : undefined;
    const target = position === "last" ? calls.size() : nth;
    const expected = listFrom(args, nth === undefined ? 0 : 1);
    const holds =
      target === undefined
        ? calls.some((each) => isSameCall(expected, each))
        : calls[target - 1] !== undefined && isSameCall(expected, calls[target - 1]);
    if (holds !== call.isNot) return;
    return [
      heading(call, mock, options),
      nth === undefined ? "" : `n: ${nth}\n`,
      printCalls(call.isNot, expected, calls, target),
      `\nNumber of calls: ${printReceived(calls.size())}`,
    ].join("");
  };
}

export const called: Matcher = (call, received, surplus) => {
  ensureNoExpected(surplus, call.name, call);
  const mock = ensureMockOrSpy(call, received, NO_ARGUMENT);
  const { calls } = mock.mock;
  if (calls.isEmpty() === call.isNot) return;
  const head = `${heading(call, mock, NO_ARGUMENT)}Expected number of calls: `;
  const count = printReceived(calls.size());
  if (!call.isNot) return `${head}>= ${printExpected(1)}\nReceived number of calls:    ${count}`;
  const rows = selectRecords(calls, () => true, true).map(
    (ordinal) => `${ordinal}: ${printArguments(calls[ordinal - 1])}`,
  );
  return `${head}${printExpected(0)}\nReceived number of calls: ${count}\n\n${rows.join("\n")}`;
};

export const calledTimes: Matcher = (call, received, expected) => {
  ensureExpectedIsNonNegativeInteger(expected, call.name, call);
  const mock = ensureMockOrSpy(call, received, COUNT);
  const count = mock.mock.calls.size();
  if ((count === expected) !== call.isNot) return;
  const wanted = `Expected number of calls: ${neverOf(call)}${printExpected(expected)}`;
  const actual = call.isNot ? "" : `\nReceived number of calls: ${printReceived(count)}`;
  return heading(call, mock, COUNT) + wanted + actual;
};
