import type { Outcome } from "./outcome";

/** roblox-ts cannot iterate a `Readonly` of a Map or a Set, so those stay as they are. */
export type ReadonlyState<State> = State extends
  ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? State
  : Readonly<State>;

/** Makes the next state from the present one, which it must leave as it is. */
export type Mutator<State> = (state: State, ...payload: never[]) => State;

export type ActionName<Mutators> = Extract<keyof Mutators, string>;

/** The actions that no mutator stands behind. */
export type BuiltInAction = "__INIT__" | "__SETSTATE__" | "__BATCH__" | "__REPLICATE__";

export type Payload<Name extends keyof Mutators, Mutators> = Mutators[Name] extends (
  state: never,
  ...payload: infer Values
) => unknown
  ? Values
  : never;

export type Listener<State, Action = string> = (
  action: Action,
  newState: ReadonlyState<State>,
  oldState: ReadonlyState<State>,
) => void;

/** Answers whether a change may be made. It may yield, or return a Promise or a future. */
export type Middleware<State, Action = string> = (
  action: Action,
  newState: ReadonlyState<State>,
  oldState: ReadonlyState<State>,
  ...payload: unknown[]
) => boolean | PromiseLike<boolean> | { output(): { unwrapOk(): boolean } };

export type Selector<State, Selection> = (state: State) => Selection;
export type Equality<Value> = (left: Value, right: Value) => boolean;

export type ConstructorData<State, Mutators> =
  { initialState: State; mutator: Mutators } | { InitialState: State; Mutator: Mutators };

/** Any depot of this state, whatever its actions. */
export interface DepotOf<State> {
  readonly initialState: State;
  readonly mutator: unknown;
  getState(): unknown;
}

export type DepotMap<State> = { [Name in keyof State]: DepotOf<State[Name]> };
export type StateOf<Source extends DepotOf<unknown>> = Source["initialState"];

export interface Store<State, Mutators> {
  readonly initialState: State;
  readonly mutator: Mutators;
  getState(): ReadonlyState<State>;
  /** Runs a mutator. Never yields: the outcome is pending while middleware decides. */
  dispatch<Name extends ActionName<Mutators>>(
    action: Name,
    ...payload: Payload<Name, Mutators>
  ): Outcome;
  /** Replaces the state, as the action `__SETSTATE__`. */
  setState(state: State): Outcome;
  /** Another name for `setState`. */
  _unstableSetState(state: State): Outcome;
  /** Hears every committed action, changed or not. Returns a function that stops it. */
  listen(listener: Listener<State, ActionName<Mutators> | BuiltInAction>): () => void;
  /** Hears when a selection changes. Returns a function that stops it. */
  subscribe<Selection>(
    selector: Selector<State, Selection>,
    listener: (selection: Selection, previous: Selection) => void,
    equals?: Equality<Selection>,
  ): () => void;
  /** Returns a function that removes the middleware. */
  addMiddleware(middleware: Middleware<State, ActionName<Mutators> | BuiltInAction>): () => void;
  /** Holds back every depot's listeners until `body` ends, then calls each once. */
  batch(body: () => void): void;
  /** Removes what `listen` and `subscribe` added. */
  flush(): void;
  destroy(): void;
}

type Parts = Record<string, DepotOf<unknown>>;
type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

export type CombinedState<Map extends Parts> = { [Name in keyof Map]: StateOf<Map[Name]> };
export type CombinedMutators<Map extends Parts> = Intersection<Map[keyof Map]["mutator"]>;

export interface DepotConstructor {
  new <State, Mutators extends Record<string, Mutator<State>>>(
    data: ConstructorData<State, Mutators>,
  ): Store<State, Mutators>;
  // An interface has no index signature, so it does not fit the first form.
  new <State, Mutators extends Record<keyof Mutators, Mutator<State>>>(
    data: ConstructorData<State, Mutators>,
  ): Store<State, Mutators>;

  /** A depot whose state holds each part's under its name, and which has all their actions. */
  Combine<Map extends Parts>(
    parts: Map,
    middleware?: ReadonlyArray<Middleware<CombinedState<Map>>>,
  ): Store<CombinedState<Map>, CombinedMutators<Map>>;
  Combine<State extends object, Mutators extends object>(
    parts: DepotMap<State>,
    middleware?: ReadonlyArray<Middleware<State>>,
  ): Store<State, Mutators>;
}
