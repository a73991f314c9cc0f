import type { Args } from "../../../shared/varargs";

/** `callback` with two arguments given. The third is all that the result is called with. */
export const packingAfter: <First, Second>(
  callback: (first: First, second: Second, args: Args) => void,
  first: First,
  second: Second,
) => Callback;

/** `callback` with its first argument given. */
export const withInstance: (callback: Callback, instance: Instance) => Callback;

export const callWithInstance: (callback: Callback, instance: Instance, args: object) => void;
