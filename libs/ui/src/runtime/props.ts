import { composeRefs, type AnyRef } from "./refs";

/** Props of any instance, unchecked. */
export type GuiProps = Record<string, unknown>;

export type Handlers = Record<string, Callback>;

export function chain(first: Callback | undefined, second: Callback): Callback {
  if (first === undefined) return second;
  return (...args: unknown[]) => {
    first(...args);
    second(...args);
  };
}

/** Joins `Event` or `Change` tables. Handlers of the same name run in order. */
export function composeEvents(...tables: Array<object | undefined>): Handlers {
  const composed: Handlers = {};
  for (const [, handlers] of pairs(tables as unknown as Map<number, Handlers>)) {
    for (const [name, handler] of pairs(handlers)) composed[name] = chain(composed[name], handler);
  }
  return composed;
}

/** Merges props from left to right. Later values win; `Event`, `Change` and `ref` compose. */
export function mergeGuiProps<Props extends object = GuiProps>(
  ...sources: Array<Partial<NoInfer<Props>> | undefined>
): Props {
  const merged: GuiProps = {};
  for (const [, source] of pairs(sources as unknown as Map<number, GuiProps>)) {
    for (const [key, value] of pairs(source)) {
      if (key === "Event" || key === "Change") {
        merged[key] = composeEvents(merged[key] as Handlers | undefined, value as Handlers);
      } else if (key === "ref") {
        merged.ref = composeRefs(merged.ref as AnyRef<Instance>, value as AnyRef<Instance>);
      } else {
        merged[key] = value;
      }
    }
  }
  return merged as Props;
}

/** A copy of `props` without `keys`. */
export function omit<Props extends object>(
  props: Props,
  keys: ReadonlyArray<keyof Props>,
): GuiProps {
  // table.clone would keep the metatable with which React guards `key` and `ref` in development.
  const rest: GuiProps = {};
  for (const [key, value] of pairs(props as GuiProps)) rest[key] = value;
  for (const key of keys) rest[key as string] = undefined;
  return rest;
}
