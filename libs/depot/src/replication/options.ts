import { checkFunction, checkType } from "../../../shared/check-type";
import { misuse } from "../../../shared/misuse";
import { attempt } from "../attempt";
import type { ReadonlyState } from "../types";

export interface ReplicateOptions<State> {
  /** What a player may see: the state, a part of it, or nil for nothing. Must not yield. */
  filter: (player: Player, state: ReadonlyState<State>) => unknown;
  /** Seconds to gather changes before sending them. By default, until the next frame. */
  interval?: number;
}

export function checkOptions(options: Partial<ReplicateOptions<never>> = {}): void {
  checkType("replicate", "the options", options, "table");
  for (const [name] of options as Map<string, unknown>) {
    if (name !== "filter" && name !== "interval") {
      misuse(`replicate: there is no option "${name}". Use "filter" or "interval"`);
    }
  }
  const { filter, interval = 0 } = options;
  if (filter === undefined) {
    misuse(
      "replicate: say what each player may see, with the option filter(player, state). To show everyone everything, return the state from it",
    );
  }
  checkFunction("replicate", "filter", filter);
  if (!typeIs(interval, "number") || !(interval >= 0 && interval < math.huge)) {
    misuse(`replicate: interval must be 0 or more seconds, got ${tostring(interval)}`);
  }
}

/** What `filter` lets a player see. Throws if it gives no clear answer. */
export function viewOf(filter: Callback, player: Player, state: unknown): unknown {
  const [ending, view] = attempt(() => filter(player, state));
  if (ending === "threw") error(view, 0);
  if (ending === "yielded") error("the filter yielded. Look things up beforehand", 0);
  if (!typeIs(view, "boolean") || typeIs(state, "boolean")) return view;
  // It may mean "everything" or be a flag from the state, and a wrong guess would leak.
  if (view) error("the filter returned true. Return the state, or the part that is theirs", 0);
  return undefined;
}
