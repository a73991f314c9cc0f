import { constructors } from "./depot";
import type { Store } from "./types";

export type Depot<State, Mutators> = Store<State, Mutators>;
export type CombinedDepot<State, Mutators> = Store<State, Mutators>;
export const Depot = constructors;

export { createDepotHook, useDepot } from "./react";
export { receive } from "./replication/client";
export { replicate } from "./replication/server";
export { createSelector } from "./selector";

export type { FinalStatus, Outcome } from "./outcome";
export type { DepotHook } from "./react";
export type { Receiver } from "./replication/client";
export type { ReplicateOptions } from "./replication/options";
export type { Replicator } from "./replication/server";
export type {
  ActionName,
  BuiltInAction,
  ConstructorData,
  DepotMap,
  DepotOf,
  Equality,
  Listener,
  Middleware,
  Mutator,
  Payload,
  ReadonlyState,
  Selector,
  StateOf,
} from "./types";
