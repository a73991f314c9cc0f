// Lists of arguments or results, which may hold nils.
import { isEqual } from "../../../../shared/equality/equals";
import { type Args, variadic } from "../../../../shared/varargs";
import type { ExpectMethodResult } from "../../result";
import { describeDifference, printBriefly } from "../../message/difference";

/** Missing values count as nil, as they do for the function that gets them. */
function firstMismatch(actual: Args, expected: Args): number | undefined {
  for (const index of $range(0, math.max(actual.n, expected.n) - 1)) {
    if (!isEqual(actual[index], expected[index])) return index;
  }
  return undefined;
}

export function areEqualValues(actual: Args, expected: Args): boolean {
  return firstMismatch(actual, expected) === undefined;
}

export function printValues(values: Args): string {
  const printed: string[] = [];
  for (const index of $range(0, values.n - 1)) printed.push(printBriefly(values[index]));
  return `(${printed.join(", ")})`;
}

/** The wanted values, what `happened`, and where `closest` first differs inside a value. */
export function explainValues(expected: Args, happened: string, closest?: Args): string {
  const summary = `Wanted: ${printValues(expected)}\n${happened}`;
  const index = closest && firstMismatch(closest, expected);
  if (!closest || index === undefined) return summary;
  const difference = describeDifference(closest[index], expected[index]);
  return difference === "" ? summary : `${summary}\n\nIn value ${index + 1}:\n${difference}`;
}

/** A matcher that takes any number of values. A rest parameter would lose those after a nil. */
export function takingValues(
  check: (actual: unknown, expected: Args) => ExpectMethodResult,
): Callback {
  return variadic((args) => check(args[1], packFrom(args, 2)));
}

function packFrom(args: Args, start: number): Args {
  const n = math.max(args.n - start, 0);
  const rest = { n } as unknown as defined[];
  (args as unknown as defined[]).move(start, args.n - 1, 0, rest);
  return rest as unknown as Args;
}
