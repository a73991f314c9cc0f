import { checkFunction, checkType } from "../../shared/check-type";
import { apply, type Args } from "../../shared/varargs";
import { same } from "../../shared/values";
import type { Selector } from "./types";

type AnySelector = Selector<never, unknown>;
type Selections<Inputs> = {
  [Index in keyof Inputs]: Inputs[Index] extends Selector<never, infer Value> ? Value : never;
};
/** The state that suits every input. */
type Source<Inputs extends AnySelector[]> = Inputs[number][] extends Selector<
  infer State,
  unknown
>[]
  ? State
  : never;

/** A selector that calls `combine` again only when an input selects something else. */
export function createSelector<Inputs extends AnySelector[], Result>(
  inputs: readonly [...Inputs],
  combine: (...values: Selections<Inputs>) => Result,
): Selector<Source<Inputs>, Result> {
  checkType("createSelector", "the list of inputs", inputs, "table");
  checkFunction("createSelector", "the second argument", combine);
  const selectors = table.clone(inputs as unknown as Array<Selector<unknown, unknown>>);
  for (const input of selectors) checkFunction("createSelector", "each input", input);
  const count = selectors.size();
  let last: { state: unknown; values: Args; result: Result } | undefined;

  return (state) => {
    if (last && last.state === state) return last.result;
    const values = { n: count } as unknown as unknown[] & Args;
    let changed = false;
    for (const place of $range(1, count)) {
      const value = selectors[place - 1](state);
      (values as unknown[])[place - 1] = value;
      if (last && !same(value, last.values[place - 1])) changed = true;
    }
    const result = last && !changed ? last.result : (apply(combine, values)[0] as Result);
    last = { state, values, result };
    return result;
  };
}
