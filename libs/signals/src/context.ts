import { untrack } from "./graph/access";
import { createScope, lookUp, provide } from "./graph/owners";
import { createEffect } from "./graph/primitives";

/** A value that an owner hands down to everything below it. */
export interface Context<T> {
  readonly value: T;
  getValue(): T;
  /** Sets the value on the current owner. */
  populate(value: T): void;
  /** Runs `body` in a scope that has the value. With `tracks`, the scope is an effect. */
  apply<Result>(value: T, body: () => Result, tracks?: boolean): Result;
  /** `apply`, as a component. */
  readonly Provider: <Result>(props: { Value: T; Children: Result }) => Result;
}

export function createContext<T>(defaultValue: T): Context<T>;
export function createContext<T>(): Context<T | undefined>;
export function createContext<T>(defaultValue?: T): Context<T | undefined> {
  const context: Context<T | undefined> = {
    value: defaultValue,
    getValue() {
      return lookUp(context, defaultValue);
    },
    populate(value) {
      provide("populate", context, value);
    },
    apply(value, body, tracks) {
      const provided = () => {
        provide("apply", context, value);
        return body();
      };
      return tracks ? untrack(createEffect(provided)) : createScope(provided);
    },
    Provider: (props) => context.apply(props.Value, () => props.Children),
  };
  return context;
}

export function useContext<T>(context: Context<T>): T {
  return context.getValue();
}
