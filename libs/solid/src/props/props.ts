import { createContext, createMemo, getOwner, isListening } from "../../../signals/src";
import { type Getters, withGetters } from "./proxy";

/** What reading each getter gives. */
export type Read<G> = { [K in keyof G]: G[K] extends () => infer Value ? Value : G[K] };

interface Built {
  readonly build: () => unknown;
  readonly read: () => unknown;
  readonly outer: Built | undefined;
}

/** The children that the current owner, or one above it, has built. */
const BuiltContext = createContext<Built>();

/** Children are instances, so reading them twice must not make them twice. */
function oncePerOwner(build: () => unknown): () => unknown {
  return () => {
    if (!getOwner()) return build();
    for (let built = BuiltContext.getValue(); built; built = built.outer) {
      if (built.build === build) return built.read();
    }
    let read: () => unknown;
    if (isListening()) {
      const children = build();
      read = () => children;
    } else {
      // This reader will not run again, but those below it must still hear of a change.
      read = createMemo(() => build());
    }
    const children = read();
    BuiltContext.populate({ build, read, outer: BuiltContext.getValue() });
    return children;
  };
}

/** A props object: reading a key of `getters` calls it. Both tables become part of it. */
export function props<C extends object, G extends Getters = Record<never, never>>(
  constants: C,
  getters?: G,
): C & Read<G> {
  const lazy: Partial<Getters> | undefined = getters;
  if (lazy?.Children) lazy.Children = oncePerOwner(lazy.Children);
  return withGetters(constants, getters) as C & Read<G>;
}
