import { mockBehind } from "../../mock/registry";
import { field, isTable } from "../../../../shared/equality/shapes";
import { DIM_COLOR } from "../colors";
import { refuse, refuseReceived } from "../misuse";
import { printWithType, stringify } from "../print";
import { type Call, hint, uncolored } from "./call";

export const COUNT = { argument: "expected" };

export interface Result {
  type: "return" | "throw" | "incomplete";
  value: unknown;
}

export interface Mock {
  getMockName: () => string;
  mock: { calls: defined[][]; results: Result[] };
}

interface JasmineSpy {
  calls: { all(): { args: defined[] }[] };
}

export type HintOptions = NonNullable<Parameters<typeof hint>[1]>;

/** Which of a mock's calls a matcher looks at. */
export type Position = "any" | "last" | "nth";

const PRINT_LIMIT = 3;

export function ensureMock(call: Call, received: unknown, options: HintOptions): Mock {
  const mock = mockBehind(received);
  if (mock) return mock as unknown as Mock;
  refuseReceived(hint(call, options), "value must be a mock function", received);
}

export function ensureMockOrSpy(call: Call, received: unknown, options: HintOptions): Mock {
  const mock = mockBehind(received);
  if (mock) return mock as unknown as Mock;
  const tracker = isTable(received) ? field(received, "calls") : undefined;
  if (!typeIs(field(tracker, "all"), "function") || !typeIs(field(tracker, "count"), "function")) {
    refuseReceived(hint(call, options), "value must be a mock or spy function", received);
  }
  const calls = (received as JasmineSpy).calls.all().map(({ args }) => args);
  return { getMockName: () => "spy", mock: { calls, results: [] } };
}

export function heading(call: Call, mock: Mock, options: HintOptions): string {
  return `${hint(call, { ...options, subject: mock.getMockName() })}\n\n`;
}

export function optionsFor(position: Position, argument: string): HintOptions {
  if (position !== "nth") return { argument };
  return { argument: "n", expectedColor: uncolored, secondArgument: argument };
}

export function ensureOrdinal(call: Call, nth: unknown, options: HintOptions): number {
  if (typeIs(nth, "number") && nth >= 1 && nth % 1 === 0 && nth < 2 ** 53) return nth;
  const evidence = printWithType("n", nth, stringify);
  refuse(hint(call, options), "n must be a positive integer", evidence);
}

export const printCommon = (value: unknown): string => DIM_COLOR(stringify(value));

/** A call's number, aligned right under a label this wide, with an arrow if it is the one asked for. */
export function numbered(ordinal: number, width: number, target?: number): string {
  const arrow = ordinal === target ? "->" : "";
  return `${arrow}${" ".rep(width - arrow.size() - `${ordinal}`.size())}${ordinal}`;
}

/**
 * The numbers of the records worth showing. Around a `target` those are its neighbours, or the
 * nearest among the first `searched` that would have matched. With no target they are the first
 * few that explain the failure.
 */
export function selectRecords<T extends defined>(
  records: T[],
  matches: (record: T) => boolean,
  isNot: boolean,
  target?: number,
  searched = records.size(),
): number[] {
  const count = records.size();
  const shown: number[] = [];
  if (target === undefined) {
    for (const ordinal of $range(1, count)) {
      if (shown.size() === PRINT_LIMIT) break;
      if (!isNot || matches(records[ordinal - 1])) shown.push(ordinal);
    }
    return shown;
  }

  const nearest = (from: number, step: number, otherwise = from): number => {
    if (isNot) return from;
    for (let at = from; at >= 1 && at <= searched; at += step) {
      if (matches(records[at - 1])) return at;
    }
    return otherwise;
  };
  if (count === 0) return shown;
  if (target > count) return searched > 0 ? [nearest(searched, -1, math.max(count - 1, 1))] : shown;
  if (target > 1) shown.push(nearest(target - 1, -1));
  shown.push(target);
  if (target < count) shown.push(nearest(target + 1, 1));
  return shown;
}
