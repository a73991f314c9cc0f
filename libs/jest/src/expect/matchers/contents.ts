import { isEqual } from "../../../../shared/equality/equals";
import { type Table, field } from "../../../../shared/equality/shapes";
import { getType, isList } from "../../../../shared/format/type-of";
import { EXPECTED_COLOR, INVERTED_COLOR, RECEIVED_COLOR } from "../colors";
import {
  ensureExpectedIsNonNegativeInteger,
  refuse,
  refuseExpected,
  refuseReceived,
} from "../misuse";
import {
  type Pattern,
  getLabelPrinter,
  printExpected,
  printReceived,
  printWithMatch,
  printWithPatternMatch,
  printWithType,
  stringify,
} from "../print";
import { SUGGEST_TO_CONTAIN_EQUAL } from "../utils";
import { type Call, type Matcher, gapOf, hint, neverOf } from "./call";

const SEARCH = { comment: "string.find or table.find" };
const DEEP = { comment: "deep equality" };
/** How many items are shown on each side of the one that was found. */
const NEIGHBOURS = 100;

/** Two lines with their values in one column. `shown` is the received value, already printed. */
function contrast(
  call: Call,
  noun: string,
  expected: unknown,
  kind: string,
  shown: string,
): string {
  const [first, second] = [`Expected ${noun}`, `Received ${kind}`];
  const label = getLabelPrinter(first, second);
  const wanted = label(first) + neverOf(call) + printExpected(expected);
  return `\n\n${wanted}\n${label(second)}${gapOf(call)}${shown}`;
}

/** The items of an array or Set, the entries of a Map, or the characters of a string. */
function itemsOf(collection: unknown): defined[] {
  if (isList(collection)) return collection;
  if (typeIs(collection, "string")) return collection.split("");
  const kind = getType(collection);
  if (kind !== "set" && kind !== "map") return [];
  const { _array: keys, _map: values } = collection as { _array: defined[]; _map: Table };
  return kind === "set" ? keys : keys.map((key) => [key, values.get(key)]);
}

function printWithItem(collection: unknown, found: number): string {
  if (found < 0 || !isList(collection)) return printReceived(collection);
  const first = math.max(0, found - NEIGHBOURS);
  const last = math.min(collection.size() - 1, found + NEIGHBOURS);
  const shown = first > 0 ? [RECEIVED_COLOR("…")] : [];
  for (const at of $range(first, last)) {
    shown.push((at === found ? INVERTED_COLOR : RECEIVED_COLOR)(stringify(collection[at])));
  }
  if (last < collection.size() - 1) shown.push(RECEIVED_COLOR("…"));
  return RECEIVED_COLOR("{") + shown.join(RECEIVED_COLOR(", ")) + RECEIVED_COLOR("}");
}

function containsText(call: Call, text: string, part: unknown): string | undefined {
  if (!typeIs(part, "string")) {
    refuse(
      hint(call, { ...SEARCH, subject: text, argument: tostring(part) }),
      `${EXPECTED_COLOR("expected")} value must be a string if ${RECEIVED_COLOR("received")} value is a string`,
      `${printWithType("Expected", part, printExpected)}\n${printWithType("Received", text, printReceived)}`,
    );
  }
  const [start] = text.find(part, 1, true);
  if ((start !== undefined) !== call.isNot) return;
  const shown =
    start === undefined ? printReceived(text) : printWithMatch(text, start, part.size());
  return hint(call, SEARCH) + contrast(call, "substring", part, "string", shown);
}

const toContain: Matcher = (call, received, expected) => {
  if (received === undefined) refuseReceived(hint(call, SEARCH), "value must not be nil", received);
  if (typeIs(received, "string")) return containsText(call, received, expected);
  const items = itemsOf(received);
  const found = expected === undefined ? -1 : items.indexOf(expected as defined);
  if (found >= 0 !== call.isNot) return;
  const shown = printWithItem(received, found);
  const failure = hint(call, SEARCH) + contrast(call, "value", expected, getType(received), shown);
  const hasEqual = !call.isNot && isList(received) && items.some((item) => isEqual(item, expected));
  return hasEqual ? `${failure}\n\n${SUGGEST_TO_CONTAIN_EQUAL}` : failure;
};

const toContainEqual: Matcher = (call, received, expected) => {
  if (received === undefined) refuseReceived(hint(call, DEEP), "value must not be nil", received);
  const found = itemsOf(received).findIndex((item) => isEqual(item, expected));
  if (found >= 0 !== call.isNot) return;
  const shown = printWithItem(received, found);
  return hint(call, DEEP) + contrast(call, "value", expected, getType(received), shown);
};

function lengthOf(value: unknown): number | undefined {
  if (typeIs(value, "string")) return value.size();
  const length = typeIs(value, "table") ? field(value, "length") : undefined;
  if (typeIs(length, "number")) return length;
  return isList(value) ? value.size() : undefined;
}

const toHaveLength: Matcher = (call, received, expected) => {
  const length = lengthOf(received);
  if (length === undefined) {
    const rule = "value must have a length property whose value must be a number";
    refuseReceived(hint(call), rule, received);
  }
  ensureExpectedIsNonNegativeInteger(expected, call.name, call);
  if ((length === expected) !== call.isNot) return;
  const whole = `Received ${getType(received)}`;
  const label = getLabelPrinter("Expected length", whole);
  const lines = [
    hint(call),
    "",
    label("Expected length") + neverOf(call) + printExpected(expected),
  ];
  if (!call.isNot) lines.push(label("Received length") + printReceived(length));
  lines.push(label(whole) + gapOf(call) + printReceived(received));
  return lines.join("\n");
};

/** Keeps a colour code in a Luau pattern from opening a character class. */
export const withLiteralColors = (pattern: string): string => pattern.gsub("\x1b%[", "\x1b%%[")[0];

const toMatch: Matcher = (call, received, expected) => {
  if (!typeIs(received, "string")) refuseReceived(hint(call), "value must be a string", received);
  if (typeIs(expected, "string")) {
    const pattern = withLiteralColors(expected);
    const [start, stop] = received.find(pattern);
    if ((start !== undefined) !== call.isNot) return;
    const shown =
      start === undefined
        ? printReceived(received)
        : printWithMatch(received, start, stop! - start + 1);
    return hint(call) + contrast(call, "pattern", pattern, "string", shown);
  }
  if (getType(expected) !== "regexp") {
    refuseExpected(hint(call), "value must be a string or regular expression", expected);
  }
  if ((expected as Pattern).test(received) !== call.isNot) return;
  const shown = printWithPatternMatch(received, expected as Pattern);
  return hint(call) + contrast(call, "pattern", expected, "string", shown);
};

export const contentMatchers = { toContain, toContainEqual, toHaveLength, toMatch };
