import { matchesObject } from "../../../shared/equality/subset";
import { matcherState } from "../expect/state";
import {
  BOLD_WEIGHT,
  EXPECTED_COLOR,
  matcherErrorMessage,
  matcherHint,
  printWithType,
  RECEIVED_COLOR,
} from "../expect/utils";
import { noColor } from "../../../shared/format/chalk";
import { MAX_BYTES, MAX_DEPTH } from "../../../shared/format/limits";
import { fieldOf } from "../../../shared/format/type-of";
import { callerFrames, newError } from "../../../shared/error";
import { diffProperties, diffSnapshot, receivedColor, snapshotColor } from "./difference";
import { minify, serialize } from "./serializers";
import { type Assertion, failSnapshot, type Inline, matchSnapshot } from "./state";

export interface SnapshotContext {
  isNot: boolean;
  promise: string;
}

export interface SnapshotResult {
  pass: boolean;
  message?: string;
  name?: string;
  actual?: string;
  expected?: string;
}

interface Request {
  context: SnapshotContext;
  name: string;
  properties?: object;
  hint?: string;
  inline?: Inline;
}

function headline(
  { context, name, properties, hint, inline }: Request,
  isUpdatable = false,
): string {
  let last = { word: "", color: EXPECTED_COLOR };
  if (hint !== undefined && hint !== "") last = { word: "hint", color: BOLD_WEIGHT };
  if (inline?.snapshot !== undefined)
    last = { word: "snapshot", color: isUpdatable ? snapshotColor : noColor };
  const options = {
    isNot: context.isNot,
    promise: context.promise,
    receivedColor: isUpdatable ? receivedColor : undefined,
  };
  if (!properties)
    return matcherHint(name, undefined, last.word, { ...options, expectedColor: last.color });
  return matcherHint(name, undefined, "properties", {
    ...options,
    expectedColor: isUpdatable ? noColor : undefined,
    secondArgument: last.word,
    secondArgumentColor: last.color,
  });
}

function misuse(request: Request, rule: string, detail?: string): never {
  error(newError(matcherErrorMessage(headline(request), rule, detail), "AssertionError"));
}

function describeReceived(value: unknown): string {
  return printWithType("Received", value, (each) => RECEIVED_COLOR(minify(each)));
}

function refuseNever(request: Request): void {
  if (request.context.isNot)
    misuse(request, `Snapshot matchers cannot be used with ${BOLD_WEIGHT("never")}`);
}

/** A copy of `value` with the matchers in the place of what they matched. */
function withProperties(value: unknown, properties: unknown, depth = 0): unknown {
  if (typeIs(fieldOf(properties, "asymmetricMatch"), "function")) return properties;
  if (!typeIs(value, "table") || !typeIs(properties, "table") || depth > MAX_DEPTH) return value;
  const copy = { ...value } as unknown as Map<unknown, unknown>;
  for (const [key, property] of pairs(properties)) {
    copy.set(key, withProperties((value as Map<unknown, unknown>).get(key), property, depth + 1));
  }
  const metatable = getmetatable(value);
  return typeIs(metatable, "table") ? setmetatable(copy, metatable) : copy;
}

function notWritten(text: string): string {
  const gap = text.find("\n", 1, true)[0] === undefined ? " " : "\n";
  return (
    `New snapshot was ${BOLD_WEIGHT("not written")}. ` +
    "The update flag must be explicitly passed to write a new snapshot.\n\n" +
    "This is likely because this test is run in a continuous integration (CI) environment " +
    `in which snapshots are not written by default.\n\nReceived:${gap}${receivedColor(text)}`
  );
}

function match(request: Request, given: unknown): SnapshotResult {
  refuseNever(request);
  const { name, properties, hint, inline } = request;
  const assertion: Assertion = { test: matcherState.currentTestName ?? "", hint, inline };
  const failure = (count: number, detail: string, isUpdatable = false): SnapshotResult => {
    const title = [assertion.test, BOLD_WEIGHT(hint ?? "")]
      .filter((part) => part !== "")
      .join(": ");
    const label = `Snapshot name: \`${title} ${count}\``;
    return {
      pass: false,
      name,
      message: `${headline(request, isUpdatable)}\n\n${label}\n\n${detail}`,
    };
  };

  let received = given;
  if (properties) {
    if (!typeIs(given, "table") && !typeIs(given, "Instance")) {
      const rule = `value must be an object when the matcher has ${EXPECTED_COLOR("properties")}`;
      misuse(request, `${RECEIVED_COLOR("received")} ${rule}`, describeReceived(given));
    }
    if (!matchesObject(given, properties))
      return failure(failSnapshot(assertion), diffProperties(properties, given));
    received = withProperties(given, properties);
  }

  const { text, isCut } = serialize(received);
  if (isCut) {
    const limits = `${MAX_BYTES / 2 ** 20} MiB of text, less if deeply nested, and ${MAX_DEPTH} levels`;
    return failure(
      failSnapshot(assertion),
      `Received value is too large: a snapshot holds at most ${limits}`,
    );
  }
  const { pass, count, expected, refusal } = matchSnapshot(assertion, text);
  if (pass) return { pass };
  if (refusal !== undefined) return failure(count, refusal);
  const detail = expected === undefined ? notWritten(text) : diffSnapshot(expected, text, received);
  return { ...failure(count, detail, true), actual: text, expected };
}

/** A chunk that `loadstring` made names itself `[string "Name"]`. */
function withPlainPosition(message: string): string {
  return message.gsub('%[string "(.-)"%](:%d)', "%1%2", 1)[0];
}

function matchThrown(request: Request, received: unknown): SnapshotResult {
  let thrown = received;
  if (request.context.promise !== "rejects") {
    if (!typeIs(received, "function")) {
      const rule = `${RECEIVED_COLOR("received")} value must be a function`;
      misuse({ context: request.context, name: request.name }, rule, describeReceived(received));
    }
    refuseNever(request);
    const [didReturn, problem] = pcall(received);
    thrown = didReturn ? undefined : problem;
  }
  if (thrown === undefined) {
    error(newError(`${headline(request)}\n\nReceived function did not throw`, "AssertionError"));
  }
  return match(request, withPlainPosition(tostring(fieldOf(thrown, "message") ?? thrown)));
}

function withText(context: SnapshotContext, name: string, text: unknown): Request {
  const request: Request = { context, name };
  const isInline = name.find("Inline")[0] !== undefined;
  if (text !== undefined && !typeIs(text, "string")) {
    const label = isInline ? "Inline snapshot" : "Hint";
    misuse(request, `${label} must be a string`, printWithType(label, text, minify));
  }
  if (!isInline) return { ...request, hint: text };
  const [caller, line] = callerFrames().match("^([^\n]*):(%d+)");
  const call = {
    script: tostring(caller),
    line: tonumber(line) ?? 0,
    matcherName: name,
    hasSnapshot: text !== undefined,
  };
  return { ...request, inline: { call, snapshot: text } };
}

/** Reads the arguments `(properties?, text?)`, where the text is a hint or an inline snapshot. */
function withBoth(
  context: SnapshotContext,
  name: string,
  first: unknown,
  second: unknown,
): Request {
  if (second === undefined && (first === undefined || typeIs(first, "string")))
    return withText(context, name, first);
  const request = withText(context, name, second);
  if (typeIs(first, "table")) return { ...request, properties: first };
  let detail = printWithType("Expected properties", first, (each) => EXPECTED_COLOR(minify(each)));
  if (first === undefined && !request.inline)
    detail += "\n\nTo provide a hint without properties: toMatchSnapshot('hint')";
  misuse(
    { ...request, properties: {} },
    `Expected ${EXPECTED_COLOR("properties")} must be an object`,
    detail,
  );
}

export type SnapshotMatcher = (
  context: SnapshotContext,
  received: unknown,
  first?: unknown,
  second?: unknown,
) => SnapshotResult;

function ofValue(name: string): SnapshotMatcher {
  return (context, received, first, second) =>
    match(withBoth(context, name, first, second), received);
}

function ofError(name: string): SnapshotMatcher {
  return (context, received, text) => matchThrown(withText(context, name, text), received);
}

export const snapshotMatchers = {
  toMatchSnapshot: ofValue("toMatchSnapshot"),
  toMatchInlineSnapshot: ofValue("toMatchInlineSnapshot"),
  toThrowErrorMatchingSnapshot: ofError("toThrowErrorMatchingSnapshot"),
  toThrowErrorMatchingInlineSnapshot: ofError("toThrowErrorMatchingInlineSnapshot"),
};
