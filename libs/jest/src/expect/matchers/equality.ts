import { equals, isEqual, typeEquality } from "../../../../shared/equality/equals";
import { getInstanceSubsets, matchesInstance } from "../../../../shared/equality/instances";
import { isSame, isTable } from "../../../../shared/equality/shapes";
import { getObjectSubset, matchesObject } from "../../../../shared/equality/subset";
import { DIM_COLOR } from "../colors";
import { isTooLargeToDiff } from "../large";
import { refuseExpected, refuseReceived } from "../misuse";
import { printExpected, printReceived, stringify } from "../print";
import { type Matcher, difference, hint } from "./call";

const DEEP = { comment: "deep equality" };
const STRICT = [typeEquality];

/** The received value, unless it would only repeat the expected one. */
export function unlessAlike(label: string, received: unknown, expected: unknown): string {
  return stringify(received) === stringify(expected) ? "" : label + printReceived(received);
}

const toBe: Matcher = (call, received, expected) => {
  if (isSame(received, expected) !== call.isNot) return;
  const head = `${hint(call, { comment: "Object.is equality" })}\n\n`;
  if (call.isNot) return `${head}Expected: never ${printExpected(expected)}`;
  const advice = DIM_COLOR('If it should pass with deep equality, replace "toBe" with "toEqual"');
  return (
    head + (isEqual(received, expected) ? `${advice}\n\n` : "") + difference(expected, received)
  );
};

const toEqual: Matcher = (call, received, expected) => {
  if (isEqual(received, expected) !== call.isNot) return;
  const head = `${hint(call, DEEP)}\n\n`;
  if (!call.isNot) return head + difference(expected, received);
  const actual = unlessAlike("Received:       ", received, expected);
  return `${head}Expected: never ${printExpected(expected)}\n${actual}`;
};

const toStrictEqual: Matcher = (call, received, expected) => {
  if (equals(received, expected, STRICT) !== call.isNot) return;
  const head = `${hint(call, DEEP)}\n\n`;
  if (!call.isNot) return head + difference(expected, received);
  const actual = unlessAlike("Received:     ", received, expected);
  return `${head}Expected: not ${printExpected(expected)}\n${actual}`;
};

function unwantedMatch(received: unknown, expected: unknown): string {
  const actual = unlessAlike("\nReceived:       ", received, expected);
  return `Expected: never ${printExpected(expected)}${actual}`;
}

const toMatchObject: Matcher = (call, received, expected) => {
  if (!isTable(received)) refuseReceived(hint(call), "value must be a non-nil object", received);
  if (!isTable(expected)) refuseExpected(hint(call), "value must be a non-nil object", expected);
  if (matchesObject(received, expected) !== call.isNot) return;
  const head = `${hint(call)}\n\n`;
  if (call.isNot) return head + unwantedMatch(received, expected);
  return (
    head + difference(expected, getObjectSubset(received, expected, isTooLargeToDiff(expected)))
  );
};

const toMatchInstance: Matcher = (call, received, expected) => {
  if (!typeIs(received, "Instance")) {
    refuseReceived(hint(call), "value must be a Roblox Instance", received);
  }
  if (!isTable(expected)) refuseExpected(hint(call), "value must be a table", expected);
  if (matchesInstance(received, expected) !== call.isNot) return;
  const head = `${hint(call)}\n\n`;
  if (call.isNot) return head + unwantedMatch(received, expected);
  const [found, wanted] = getInstanceSubsets(received, expected);
  return head + difference(wanted, found);
};

export const equalityMatchers = { toBe, toEqual, toStrictEqual, toMatchObject, toMatchInstance };
