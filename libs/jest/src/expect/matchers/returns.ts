import { isEqual } from "../../../../shared/equality/equals";
import { ensureExpectedIsNonNegativeInteger, ensureNoExpected } from "../misuse";
import { printExpected, printReceived, stringify } from "../print";
import { type Call, type Matcher, NO_ARGUMENT, gapOf, neverOf } from "./call";
import {
  COUNT,
  type Mock,
  type Position,
  type Result,
  ensureMock,
  ensureOrdinal,
  heading,
  numbered,
  optionsFor,
  printCommon,
  selectRecords,
} from "./recorded";

const hasReturned = (result: Result): boolean => result.type === "return";
const countReturns = ({ mock }: Mock): number => mock.results.filter(hasReturned).size();

const isReturnOf = (expected: unknown, result: Result | undefined): boolean =>
  result !== undefined && hasReturned(result) && isEqual(expected, result.value);

/** The number of calls, where some of them did not return. */
function callsIfMore(label: string, mock: Mock): string {
  const count = mock.mock.calls.size();
  return count === countReturns(mock) ? "" : label + printReceived(count);
}

function printResults(call: Call, expected: unknown, results: Result[], target?: number): string {
  const printOne = (result: Result): string => {
    if (result.type === "throw") return "function call threw an error";
    if (result.type === "incomplete") return "function call has not returned yet";
    return (isReturnOf(expected, result) ? printCommon : printReceived)(result.value);
  };
  const shown = selectRecords(results, (each) => isReturnOf(expected, each), call.isNot, target);
  if (shown.isEmpty()) return "";
  if (results.size() === 1 && (target ?? 1) === 1) {
    if (call.isNot && stringify(results[0].value) === stringify(expected)) return "";
    return `Received: ${gapOf(call)}${printOne(results[0])}\n`;
  }
  const rows = shown.map((ordinal) => {
    const label = numbered(ordinal, "Received".size(), target);
    return `${label}: ${gapOf(call)}${printOne(results[ordinal - 1])}\n`;
  });
  return `Received\n${rows.join("")}`;
}

export function returnedWith(position: Position): Matcher {
  const options = optionsFor(position, "expected");
  return (call, received, first, second) => {
    const mock = ensureMock(call, received, options);
    const { results } = mock.mock;
    const nth = position === "nth" ? ensureOrdinal(call, first, options) : undefined;
    const target = position === "last" ? results.size() : nth;
    const expected = nth === undefined ? first : second;
    const holds =
      target === undefined
        ? results.some((each) => isReturnOf(expected, each))
        : isReturnOf(expected, results[target - 1]);
    if (holds !== call.isNot) return;
    return [
      heading(call, mock, options),
      nth === undefined ? "" : `n: ${nth}\n`,
      `Expected: ${neverOf(call)}${printExpected(expected)}\n`,
      printResults(call, expected, results, target),
      `\nNumber of returns: ${printReceived(countReturns(mock))}`,
      callsIfMore("\nNumber of calls:   ", mock),
    ].join("");
  };
}

export const returned: Matcher = (call, received, surplus) => {
  ensureNoExpected(surplus, call.name, call);
  const mock = ensureMock(call, received, NO_ARGUMENT);
  const { results } = mock.mock;
  if (results.some(hasReturned) !== call.isNot) return;
  const head = `${heading(call, mock, NO_ARGUMENT)}Expected number of returns: `;
  const count = printReceived(countReturns(mock));
  if (!call.isNot) {
    const calls = callsIfMore("\nReceived number of calls:      ", mock);
    return `${head}>= ${printExpected(1)}\nReceived number of returns:    ${count}${calls}`;
  }
  const rows = selectRecords(results, hasReturned, true)
    .map((ordinal) => `${ordinal}: ${printReceived(results[ordinal - 1].value)}`)
    .join("\n");
  const calls = callsIfMore("\n\nReceived number of calls:   ", mock);
  return `${head}${printExpected(0)}\nReceived number of returns: ${count}\n\n${rows}${calls}`;
};

export const returnedTimes: Matcher = (call, received, expected) => {
  ensureExpectedIsNonNegativeInteger(expected, call.name, call);
  const mock = ensureMock(call, received, COUNT);
  const count = countReturns(mock);
  if ((count === expected) !== call.isNot) return;
  const wanted = `Expected number of returns: ${neverOf(call)}${printExpected(expected)}\n`;
  const head = heading(call, mock, COUNT) + wanted;
  if (call.isNot)
    return head.sub(1, -2) + callsIfMore("\n\nReceived number of calls:         ", mock);
  const calls = callsIfMore("\nReceived number of calls:   ", mock);
  return `${head}Received number of returns: ${printReceived(count)}${calls}`;
};
