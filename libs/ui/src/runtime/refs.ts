import React from "@rbxts/react";

/** A ref object or a ref callback. */
export type AnyRef<T> = React.Ref<T> | React.ForwardedRef<T> | undefined;

type RefCallback = (value: unknown) => void;

// React detaches and attaches a callback whenever it changes, so each pair keeps its callback.
// Luau has no ephemerons: the callback names both refs, so it must be held weakly too.
const joined = new WeakMap<object, Map<object, RefCallback>>();

export function setRef<T>(ref: AnyRef<T>, value: T | undefined): void {
  if (typeIs(ref, "function")) (ref as RefCallback)(value);
  else if (ref !== undefined) (ref as { current: T | undefined }).current = value;
}

function join(first: object, second: object): RefCallback {
  const partners =
    joined.get(first) ?? setmetatable(new Map<object, RefCallback>(), { __mode: "kv" });
  const callback =
    partners.get(second) ??
    ((value: unknown) => {
      setRef(first as AnyRef<unknown>, value);
      setRef(second as AnyRef<unknown>, value);
    });
  joined.set(first, partners.set(second, callback));
  return callback;
}

/** One ref that fills them all. The same refs give the same result, so it needs no memo. */
export function composeRefs<T>(...refs: Array<AnyRef<T>>): React.Ref<T> | undefined {
  let composed: object | undefined;
  for (const [, ref] of pairs(refs as unknown as Map<number, object>)) {
    composed = composed === undefined ? ref : join(composed, ref);
  }
  return composed as React.Ref<T> | undefined;
}

/** A ref to the value of the latest render, for handlers that outlive the render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = React.useRef(value);
  ref.current = value;
  return ref;
}
