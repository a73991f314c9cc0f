import { misuse } from "../../../shared/misuse";
import { isCallable } from "../../../shared/values";
import { createMemo, getOwner } from "../../../signals/src";
import { inOrder } from "./in-order";
import {
  type AnyProps,
  createView,
  type Getters,
  isIterable,
  type Keys,
  listKeys,
  withGetters,
} from "./proxy";

type Source = AnyProps | (() => AnyProps | undefined);

/** `Later` over `Earlier`, which shows through wherever `Later` may be undefined. */
type Overlay<Earlier, Later> = Omit<Earlier, keyof Later & keyof Earlier> &
  Omit<Later, keyof Later & keyof Earlier> & {
    [K in keyof Earlier & keyof Later]: undefined extends Later[K]
      ? Exclude<Later[K], undefined> | Earlier[K]
      : Later[K];
  };

type Resolved<S> = S extends () => infer Made ? Resolved<Made> : S extends object ? S : unknown;

export type Spread<Sources> = Sources extends [...infer Rest, infer Last]
  ? Overlay<Spread<Rest>, Resolved<Last>>
  : unknown;

/** A function that returns nothing is taken for a handler in a props object, not a getter. */
type WithGettersRead<S> = S extends Callback
  ? S
  : { [K in keyof S]: S[K] extends () => infer Value ? ReadUnlessVoid<S[K], Value> : S[K] };
type ReadUnlessVoid<Getter, Value> = [Value] extends [void] ? Getter : Value;

export type Merged<Sources> = Spread<{ [I in keyof Sources]: WithGettersRead<Sources[I]> }>;

function overlay(sources: Source[]): AnyProps {
  const read = (key: string): unknown => {
    for (const index of $range(sources.size() - 1, 0, -1)) {
      const source = sources[index];
      const props = typeIs(source, "function") ? (source() as AnyProps | undefined) : source;
      const value = props ? props[key] : undefined;
      if (value !== undefined) return value;
    }
  };
  const list = (keys: Keys): boolean => {
    let isOpen = false;
    for (const source of sources) {
      const props = typeIs(source, "function") ? (source() as AnyProps | undefined) : source;
      if (props && listKeys(props, keys)) isOpen = true;
      if (props !== source) isOpen = true;
    }
    return isOpen;
  };
  return createView(read, list);
}

function combine(given: unknown[], adapt?: (plain: object) => AnyProps): AnyProps {
  const sources: Source[] = [];
  for (const source of inOrder(given)) {
    if (isCallable(source)) {
      const current = getOwner() ? createMemo(() => source()) : source;
      sources.push(() => current() as AnyProps | undefined);
    } else if (isIterable(source)) {
      const isPlain = getmetatable(source) === undefined;
      sources.push(adapt && isPlain ? adapt(source) : (source as AnyProps));
    } else if (source !== false) {
      misuse(`Props come from a table or a function that returns one, not a ${typeOf(source)}`);
    }
  }
  return overlay(sources);
}

function functionsAsGetters(plain: object): AnyProps {
  const constants: Record<string, unknown> = {};
  const getters: Getters = {};
  for (const [key, value] of plain as Map<string, unknown>) {
    if (isCallable(value)) getters[key] = value;
    else constants[key] = value;
  }
  return withGetters(constants, getters);
}

/** Attribute groups and spreads, in JSX order. The last value that is not undefined wins. */
export function spread<Sources extends unknown[]>(...sources: Sources): Spread<Sources> {
  return combine(sources) as Spread<Sources>;
}

/**
 * One props object from several. The last value that is not undefined wins.
 * A function in a plain table is a getter: to pass a function, write `key: () => callback`.
 */
export function mergeProps<Sources extends unknown[]>(...sources: Sources): Merged<Sources> {
  return combine(sources, functionsAsGetters) as Merged<Sources>;
}
