import { getOwner, onCleanup } from "../../../signals/src";
import { type Getters, withGetters } from "./proxy";

/** What reading each getter gives. */
export type Read<G> = { [K in keyof G]: G[K] extends () => infer Value ? Value : G[K] };

/** Children are instances, so reading them twice must not make them twice. */
function oncePerOwner(build: () => unknown): () => unknown {
  const built = new Map<object, { children: unknown }>();
  return () => {
    const owner = getOwner();
    if (owner === undefined) return build();
    const known = built.get(owner);
    if (known) return known.children;
    const children = build();
    built.set(owner, { children });
    onCleanup(() => built.delete(owner));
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
