import React from "@rbxts/react";
import { useLatest } from "./refs";

export interface ControllableState<T> {
  value?: T;
  defaultValue: T;
  onChange?: (value: T) => void;
  /** The component to name in a warning, such as "Switch.Root". */
  name?: string;
  /** Whether `undefined` is a value. The state is then controlled from its first `value` on. */
  optional?: boolean;
}

export type SetState<T> = (value: T | ((previous: T) => T)) => void;

/** State that the parent holds if it passes `value`, and the component otherwise. The setter is stable. */
export function useControllableState<T>(options: ControllableState<T>): readonly [T, SetState<T>] {
  const [inner, setInner] = React.useState(() => options.defaultValue);
  const latest = useLatest(options);
  // Ahead of `inner` between a change and its render, so that changes in one frame build on each other.
  const pending = React.useRef(inner);
  const isControlled = React.useRef(false);
  const controlled = options.value !== undefined || (!!options.optional && isControlled.current);
  isControlled.current = controlled;
  const wasControlled = React.useRef(controlled);

  React.useEffect(() => {
    if (wasControlled.current === controlled || options.optional) return;
    wasControlled.current = controlled;
    const change = controlled ? "uncontrolled to controlled" : "controlled to uncontrolled";
    warn(
      `${options.name ?? "A component"} changed from ${change}. Pass a value for its whole life, or only a default`,
    );
  }, [controlled]);

  const setState = React.useCallback<SetState<T>>((update) => {
    const { value, onChange } = latest.current;
    const previous = isControlled.current ? (value as T) : pending.current;
    const changed = typeIs(update, "function")
      ? (update as (previous: T) => T)(previous)
      : (update as T);
    if (changed === previous) return;
    if (!isControlled.current) {
      pending.current = changed;
      setInner(() => changed);
    }
    onChange?.(changed);
  }, []);

  return [controlled ? (options.value as T) : inner, setState];
}
