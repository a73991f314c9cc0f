import type { Args } from "../../shared/varargs";

/** A method that hands everything after the action to `method`, packed. */
export const withPayload: (
  method: (depot: unknown, action: string, payload: Args) => unknown,
) => Callback;

export const callMutator: (mutator: Callback, state: unknown, payload: Args) => unknown;

export const callMiddleware: (
  middleware: Callback,
  action: string,
  newState: unknown,
  oldState: unknown,
  payload: Args,
) => unknown;
