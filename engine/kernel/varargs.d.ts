/** Values with their count, as `table.pack` keeps them. Indexing starts at 0, as for any array. */
export type Args = ReadonlyArray<unknown> & { readonly n: number };

export const pack: (...values: unknown[]) => Args;

/** Return this to return every value. `from` counts from 1. */
export const spread: (args: Args, from?: number) => LuaTuple<unknown[]>;

/** A function that hands all its arguments to `callback`, packed. */
export const variadic: (callback: (args: Args) => unknown) => Callback;

/** A function that calls the overload for its count of arguments, or else `callback` with them packed. */
export const byCount: (
  overloads: Record<number, Callback>,
  callback: (args: Args) => unknown,
) => Callback;

/** A function that hands `callback` its first argument, and the rest packed. */
export const variadicAfter: <First>(callback: (first: First, args: Args) => unknown) => Callback;

/** `callback` with its first argument converted, and all else passed through. */
export const mapFirst: (convert: (first: unknown) => unknown, callback: Callback) => Callback;

/** The function that `find` gives at the first call. */
export const lazily: (find: () => Callback) => Callback;

/** Calls `callback` and packs what it returns. */
export const apply: (callback: Callback, args: Args) => Args;

/** Calls `callback` with `first`, unless that is nil, and then `args`. */
export const callWith: (callback: Callback, first: unknown, args: Args) => void;

export const resumeWith: (thread: thread, args: Args) => LuaTuple<[boolean, unknown]>;

/** Yields, and packs what the thread is resumed with. */
export const yieldPacked: () => Args;

export const mapArgs: (args: Args, convert: (value: unknown) => unknown) => Args;

export const prepend: (value: unknown, args: Args) => Args;

export const dropFirst: (args: Args) => Args;
