import { checkFunction, checkType } from "../../shared/check-type";
import { addListener, clearListeners, removeListener } from "../../shared/listeners";
import { misuse } from "../../shared/misuse";
import { dispatch, setState } from "./actions";
import { awaitAnswer } from "./change";
import { same } from "../../shared/values";
import { createCombined, createPlain, detach, type Node, nodeOf } from "./node";
import type { Reducer, AnyMiddleware } from "./node";
import { batch } from "./notices";
import type { Outcome } from "./outcome";
import { withPayload } from "./payload";
import type { DepotConstructor, Equality, Listener, Selector } from "./types";

/** The methods of a depot. `Store` in `types.ts` gives them their generic types. */
class Handle {
  readonly initialState: unknown;
  readonly mutator: unknown;

  constructor(readonly _node: Node) {
    this.initialState = _node.initialState;
    this.mutator = _node.mutators;
  }

  getState(): unknown {
    return nodeOf("depot:getState", this).state;
  }

  setState(state: unknown): Outcome {
    return setState(nodeOf("depot:setState", this), state);
  }

  _unstableSetState(state: unknown): Outcome {
    return setState(nodeOf("depot:_unstableSetState", this), state);
  }

  listen(callback: Listener<defined>): () => void {
    const { listeners } = nodeOf("depot:listen", this);
    checkFunction("depot:listen", "the listener", callback);
    const listener = addListener(listeners, callback as Callback);
    return () => removeListener(listeners, listener);
  }

  subscribe(
    selector: Selector<unknown, unknown>,
    callback: (selection: unknown, previous: unknown) => void,
    equals: Equality<unknown> = same,
  ): () => void {
    const node = nodeOf("depot:subscribe", this);
    checkFunction("depot:subscribe", "the selector", selector);
    checkFunction("depot:subscribe", "the listener", callback);
    checkFunction("depot:subscribe", "equals", equals);
    let state = node.state;
    let selection = selector(state);
    return this.listen(() => {
      if (state === node.state) return;
      state = node.state;
      const previous = selection;
      const latest = selector(state);
      if (equals(latest, previous)) return;
      selection = latest;
      callback(latest, previous);
    });
  }

  addMiddleware(middleware: AnyMiddleware): () => void {
    const node = nodeOf("depot:addMiddleware", this);
    checkFunction("depot:addMiddleware", "the middleware", middleware);
    const entry = { middleware };
    node.middleware = [...node.middleware, entry];
    return () => {
      node.middleware = node.middleware.filter((each) => each !== entry);
    };
  }

  batch(body: () => void): void {
    nodeOf("depot:batch", this);
    checkFunction("depot:batch", "the argument", body);
    batch(body);
  }

  flush(): void {
    clearListeners(nodeOf("depot:flush", this).listeners);
  }

  destroy(): void {
    if (typeIs(this, "table") && this._node.destroyed) return;
    const node = nodeOf("depot:destroy", this);
    if (node.lineage.size() > 1) {
      misuse("depot:destroy: this depot is part of a combined one. Destroy that first");
    }
    node.destroyed = true;
    clearListeners(node.listeners);
    if (node.watchers) clearListeners(node.watchers);
    detach(node);
  }
}

(Handle as unknown as { dispatch: Callback }).dispatch = withPayload(dispatch);

function create(data: Record<string, unknown>): Handle {
  checkType("Depot.new", "the argument", data, "table");
  const state = data.initialState ?? data.InitialState;
  const mutators = data.mutator ?? data.Mutator;
  if (state === undefined) misuse("Depot.new: initialState is nil. Pass { initialState, mutator }");
  checkType("Depot.new", "mutator", mutators, "table");
  return new Handle(createPlain(state, mutators as Map<string, Reducer>));
}

function combine(depots: unknown, given: unknown = []): Handle {
  checkType("Depot.Combine", "the map of depots", depots, "table");
  checkType("Depot.Combine", "the list of middleware", given, "table");
  const list = given as AnyMiddleware[];
  for (const middleware of list) checkFunction("Depot.Combine", "each middleware", middleware);
  const parts = new Map<string, Node>();
  for (const [name, depot] of depots as Map<string, unknown>) {
    parts.set(name, nodeOf(`Depot.Combine, part "${name}"`, depot));
  }
  const combined = new Handle(createCombined(parts));
  for (const middleware of list) combined.addMiddleware(middleware);
  for (const middleware of list) {
    task.spawn(() => {
      const { initialState } = combined;
      const [ok, reason] = pcall(() =>
        awaitAnswer(middleware("__INIT__", initialState, initialState)),
      );
      if (!ok) warn(`Depot: middleware failed on "__INIT__": ${tostring(reason)}`);
    });
  }
  return combined;
}

export const constructors = table.freeze({
  new: create,
  // roblox-ts calls this with a colon, and Luau is mostly written with a dot.
  Combine: (first: unknown, second: unknown, third: unknown): Handle =>
    first === constructors ? combine(second, third) : combine(first, second),
}) as unknown as DepotConstructor;
