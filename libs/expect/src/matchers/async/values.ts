// Lists of arguments or results, which may hold nils.
import { isDeepEqual } from "../../equality";
import { apply, type Args, spread, variadic } from "../../../../shared/varargs";
import { describeDifference, printBriefly } from "../../message/difference";

/** Missing values count as nil, as they do for the function that gets them. */
function firstMismatch(actual: Args, expected: Args): number | undefined {
  for (const index of $range(0, math.max(actual.n, expected.n) - 1)) {
    if (!isDeepEqual(actual[index], expected[index])) return index;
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

/** Hands a matcher all its arguments as its first. A rest parameter would lose those after a nil. */
export function takingValues(check: Callback): Callback {
  return variadic((args) =>
    check(
      args[0],
      args[1],
      apply(() => spread(args, 3), []),
    ),
  );
}
