import { apply, type Args } from "../../shared/varargs";
import { checkType, same } from "./checks";
import type { Selector } from "./types";

type Inputs<State, Values> = { [Index in keyof Values]: Selector<State, Values[Index]> };

/** A selector that calls `combine` again only when an input selects something else. */
export function createSelector<State, Values extends unknown[], Result>(
  inputs: readonly [...Inputs<State, Values>] & ReadonlyArray<Selector<State, unknown>>,
  combine: (...values: Values) => Result,
): Selector<State, Result> {
  checkType("createSelector", "the list of inputs", inputs, "table");
  checkType("createSelector", "the second argument", combine, "function");
  const selectors = table.clone(inputs as ReadonlyArray<Selector<State, unknown>>);
  for (const input of selectors) checkType("createSelector", "each input", input, "function");
  const count = selectors.size();
  let last: { state: State; values: Args; result: Result } | undefined;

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
