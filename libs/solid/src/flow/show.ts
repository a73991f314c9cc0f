import { createMemo, untrack } from "../../../signals/src";
import type { Element } from "../elements/element";
import { branch, takesArguments } from "./branch";

type Truthy<T> = Exclude<T, false | undefined>;

export interface ConditionProps<T> {
  /** As in TypeScript, `0`, `""` and NaN count as false. */
  When: T;
  /** Render afresh whenever `When` changes, and not only when it turns true. */
  Keyed?: boolean;
  Children?: Element | ((value: () => Truthy<T>) => Element);
}

export function isTruthy(value: unknown): boolean {
  return value !== undefined && value !== false && value !== 0 && value !== "" && value === value;
}

/** What a branch follows: undefined while the condition fails. */
export function branchKey<T>(props: ConditionProps<T>, value: unknown): unknown {
  return isTruthy(value) ? (props.Keyed ? value : true) : undefined;
}

/** A function child that has a parameter gets the condition's value. One without is dynamic. */
export function renderChildren<T>(props: ConditionProps<T>, when: () => unknown): Element {
  const children = props.Children;
  // The first read was untracked, and a lone child expression may change.
  if (!takesArguments(children)) return () => props.Children as Element;
  // It keeps its last value for cleanups and handlers that run as the branch goes.
  let last = untrack(when);
  return (children as (value: () => unknown) => Element)(() => {
    const value = when();
    if (isTruthy(value)) last = value;
    return last;
  });
}

/** Mounts its children while `When` holds, and `Fallback` otherwise. */
export function Show<T>(props: ConditionProps<T> & { Fallback?: Element }): Element {
  const when = createMemo(() => props.When);
  return branch(
    () => branchKey(props, when()),
    (key) => (key === undefined ? props.Fallback : renderChildren(props, () => when())),
  );
}
