// Futures that wait for several others.
import { type Args, pack } from "../../shared/varargs";
import { type Cell, follow, settle } from "./cell";
import { type Outcome, success } from "./outcome";

type Gather = (outcomes: Outcome[]) => Args;

export const firstValues: Gather = (outcomes) => {
  const values = new Array<unknown>(outcomes.size());
  outcomes.forEach((outcome, index) => (values[index] = outcome[0]));
  return pack(values);
};

export const everyValue: Gather = (outcomes) => {
  const values = pack() as unknown as defined[] & { n: number };
  for (const outcome of outcomes) {
    (outcome as unknown as defined[]).move(0, outcome.n - 1, values.n, values);
    values.n += outcome.n;
  }
  return values;
};

export function followAll(cell: Cell, sources: Cell[], gather: Gather, failsEarly: boolean): void {
  let remaining = sources.size();
  const gathered = () => success(gather(sources.map((source) => source.outcome!)));
  if (remaining === 0) return settle(cell, gathered());
  cell.react = (outcome) => {
    if (failsEarly && outcome.failure !== undefined) return outcome;
    remaining--;
    return remaining === 0 ? gathered() : undefined;
  };
  follow(cell, sources);
}

export function followFirst(cell: Cell, sources: Cell[]): void {
  let remaining = sources.size();
  cell.react = (outcome) => {
    remaining--;
    // A cancelled future has left the race, not won it.
    return outcome.failure === "cancelled" && remaining > 0 ? undefined : outcome;
  };
  follow(cell, sources);
}
