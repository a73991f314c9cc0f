import { misuse } from "../../../shared/misuse";
import { hasFunction, same } from "../../../shared/values";
import { checkFunction, checkType } from "../../../shared/check-type";
import { batch } from "../graph/access";
import { getOwner, onCleanup } from "../graph/owners";
import {
  createMemo,
  createSignal,
  type ReadonlySignal,
  type SignalOptions,
} from "../graph/primitives";

export interface DepotSource<State> {
  getState(): State;
  listen(listener: () => void): () => void;
}

interface Link {
  readonly depot: DepotSource<unknown>;
  readonly signal: (state?: unknown) => unknown;
  state: unknown;
  readers: number;
}

/** A depot keeps its link alive, through its listeners. */
const links = setmetatable(new Map<object, Link>(), { __mode: "kv" });

function stateOf(depot: DepotSource<unknown>): unknown {
  return depot.getState();
}

/** One dispatch changes a depot and all that combine it, which then tell their listeners in turn. */
function refreshAll(): void {
  for (const [, link] of links) {
    // A destroyed depot throws. Its readers keep what they have.
    const [isAlive, state] = pcall(stateOf, link.depot);
    if (!isAlive || same(state, link.state)) continue;
    link.state = state;
    link.signal(state);
  }
}

function refresh(link: Link): void {
  if (!same(link.depot.getState(), link.state)) batch(refreshAll);
}

function linkOf(depot: DepotSource<unknown>): Link {
  const state = depot.getState();
  const link = links.get(depot) ?? { depot, signal: createSignal(state), state, readers: 0 };
  links.set(depot, link);
  refresh(link);
  return link;
}

/** Reads a depot's state as a signal, until the current owner is disposed. */
export function fromDepot<State>(depot: DepotSource<State>): ReadonlySignal<State>;
/** Reads a selection of a depot's state as a signal, until the current owner is disposed. */
export function fromDepot<State, T>(
  depot: DepotSource<State>,
  selector: (state: State) => T,
  options?: SignalOptions<T>,
): ReadonlySignal<T>;
export function fromDepot(
  depot: DepotSource<unknown>,
  selector = (state: unknown) => state,
  options: SignalOptions<unknown> = {},
): ReadonlySignal<unknown> {
  if (!hasFunction(depot, "getState") || !hasFunction(depot, "listen")) {
    misuse(
      `fromDepot: expected a depot, got ${typeOf(depot)}. Pass an object with getState and listen`,
    );
  }
  checkFunction("fromDepot", "the selector", selector);
  checkType("fromDepot", "the options", options, "table");
  const link = linkOf(depot);
  const { signal } = link;
  const selection = createMemo(() => selector(signal()), undefined, options);
  // Each reader listens, since `flush` may have dropped the listeners of the earlier ones.
  const stop = depot.listen(() => refresh(link));
  link.readers += 1;
  if (getOwner()) {
    onCleanup(() => {
      stop();
      link.readers -= 1;
      if (link.readers === 0) links.delete(depot);
    });
  }
  return selection;
}
