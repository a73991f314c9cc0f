/** Holds back writes until `body` ends. Reads inside see the old values; `set` sees the new. */
export const batch: <T>(body: () => T) => T;

/** Runs `body` without subscribing to what it reads. */
export const untrack: <T, Args extends unknown[] = []>(
  body: (...args: Args) => T,
  ...args: Args
) => T;

/** Whether effects are waiting for a batch or a computation to end. */
export const isBatching: () => boolean;

/** Whether a read here would subscribe. */
export const isListening: () => boolean;
